// Node takes about half a millisecond to load a module, so this bundles what tsc has compiled: the
// command, and the library's entries. Bundlers for the browser still get those module by module.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, parse, relative, sep } from "node:path";
import { build } from "esbuild";
import { licences } from "./licences.js";

const { bin, exports, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const FOLDER = dirname(bin.fairheat);
const SHARED = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };
/** What painting a CSV file needs. The command loads any other package when a file calls for it. */
const INLINED = /^(commander|country-to-currency|d3-|fflate|papaparse)/;

rmSync(FOLDER, { recursive: true, force: true });
await bundleLibrary();
await bundleCommand();

/** All in one go, so that the entries share one FairheatError. */
async function bundleLibrary() {
  const entries = Object.values(exports).filter(({ node }) => node);
  await build({
    ...SHARED,
    entryPoints: entries.map((entry) => ({ in: entry.default, out: parse(entry.node).name })),
    outdir: FOLDER,
    format: "esm",
    splitting: true,
    packages: "external",
    plugins: [ownPlaces("import.meta.url")],
  });
}

/** As CommonJS, which spares Node from starting its loader of ES modules. */
async function bundleCommand() {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: ["dist/cli/main.js"],
    outfile: bin.fairheat,
    format: "cjs",
    minify: true,
    external: [
      ...Object.keys(dependencies).filter((name) => !INLINED.test(name)),
      "./dist/node/page-script.generated.js",
    ],
    // fflate's entry for Node loads worker threads, which the command never uses.
    alias: { fflate: "fflate/browser" },
    plugins: [ownPlaces('require("node:url").pathToFileURL(__filename)')],
    metafile: true,
    write: false,
  });
  const notices = licences(metafile.outputs[bin.fairheat].inputs);
  writeFileSync(bin.fairheat, outputFiles[0].text + notices, { mode: 0o755 });
}

/** Keeps each module's `import.meta.url`, given the code for the bundle's own. */
function ownPlaces(bundleUrl) {
  const setup = ({ onLoad }) =>
    onLoad({ filter: /\.js$/ }, ({ path }) => {
      const place = JSON.stringify(relative(FOLDER, path).replaceAll(sep, "/"));
      const url = `new URL(${place}, ${bundleUrl}).href`;
      return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", url) };
    });
  return { name: "own-places", setup };
}
