// Bundles the two scripts that run with no imports: `fairheat/browser`, and that of an HTML page.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const page = JSON.stringify(bundle("src/bindings/page.ts", "iife"));
writeFileSync("src/node/page-script.generated.ts", `export const PAGE_SCRIPT: string = ${page};\n`);
mkdirSync("dist", { recursive: true });
writeFileSync("dist/browser.js", bundle("src/bindings/browser.ts", "esm"));

function bundle(entry, format) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    format,
    bundle: true,
    minify: true,
    target: "es2022",
    metafile: true,
    write: false,
  });
  return outputFiles[0].text + licences(Object.values(metafile.outputs)[0].inputs);
}

/** A copy of another package's code must carry its licence. Each text is given once. */
function licences(inputs) {
  const folders = Object.keys(inputs).flatMap(
    (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const holders = new Map();
  for (const folder of new Set(folders)) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = readFileSync(`${folder}/${file}`, "utf8").trim();
    holders.set(text, [...(holders.get(text) ?? []), folder.split("node_modules/").at(-1)]);
  }
  return [...holders].map(([text, names]) => `/*! ${names.join(", ")}\n${text}\n*/\n`).join("");
}
