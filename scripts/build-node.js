// Node takes about half a millisecond to load a module, so this bundles what tsc has compiled:
// the library's entries, which bundlers for the browser still get module by module, and the command.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse, relative, sep } from "node:path";
import { build } from "esbuild";
import { BUNDLE, BYTECODE, loadBundle } from "../dist/cli/bundle.js";
import { licences } from "./licences.js";

/** What painting a CSV file needs. The command loads any other package from where npm put it. */
const INLINED = /^(commander|country-to-currency|d3-|fflate|internmap|papaparse)/;
const FOLDER = dirname(BUNDLE);
const SHARED = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

rmSync(FOLDER, { recursive: true, force: true });
await bundleLibrary();
await bundleCommand();
await saveBytecode();

/** All in one go, so that the entries share one FairheatError. */
async function bundleLibrary() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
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

async function bundleCommand() {
  const { outputFiles, metafile } = await build({
    ...SHARED,
    entryPoints: ["dist/cli/run.js"],
    format: "cjs",
    minify: true,
    supported: { "dynamic-import": false },
    // fflate's entry for Node loads worker threads, which the command never uses.
    alias: { fflate: "fflate/browser" },
    plugins: [ownPlaces("BUNDLE_URL"), { name: "leave-out", setup: leaveOut }],
    metafile: true,
    write: false,
  });
  const notices = licences(Object.values(metafile.outputs)[0].inputs);
  writeFileSync(
    BUNDLE,
    `(function (module, require, BUNDLE_URL) {${outputFiles[0].text}})\n${notices}`,
  );
}

function leaveOut({ onResolve, onLoad }) {
  // commander loads this at once, but needs it only to run other programs.
  onResolve({ filter: /^node:child_process$/, namespace: "file" }, ({ path }) => ({
    path,
    namespace: "lazy",
  }));
  onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
    contents: `module.exports = new Proxy({}, { get: (_, key) => require("${path}")[key] });`,
  }));
  onResolve({ filter: /page-script\.generated/ }, () => ({
    path: "../node/page-script.generated.js",
    external: true,
  }));
  onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
    kind === "entry-point" || INLINED.test(path) ? undefined : { external: true },
  );
}

/** Keeps each module's `import.meta.url`, given code for a URL one folder down in dist/. */
function ownPlaces(base) {
  const setup = ({ onLoad }) =>
    onLoad({ filter: /\.js$/ }, ({ path }) => {
      const place = JSON.stringify(relative(FOLDER, path).replaceAll(sep, "/"));
      const url = `new URL(${place}, ${base}).href`;
      return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", url) };
    });
  return { name: "own-places", setup };
}

/** V8 compiles a function when it is first called, so the command has to run first. */
async function saveBytecode() {
  const { run, script } = loadBundle();
  const folder = mkdtempSync(join(tmpdir(), "fairheat-build-"));
  const [csv, svg] = [join(folder, "sample.csv"), join(folder, "sample.svg")];
  writeFileSync(csv, "city,Jan,Feb\nOslo,-4.3,\nRome,7,8.5\n");
  const code = await run([csv, "-o", svg, "--quiet"], process);
  rmSync(folder, { recursive: true });
  if (code !== 0) throw new Error("The bundled command does not work.");
  writeFileSync(BYTECODE, script.createCachedData());
}
