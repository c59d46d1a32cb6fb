// Bundles the two scripts that run with no imports: `fairheat/browser`, and that of an HTML page.
import { mkdirSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { licences } from "./licences.js";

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
  return outputFiles[0].text + licences(Object.keys(Object.values(metafile.outputs)[0].inputs));
}
