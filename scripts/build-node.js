// Bundles what tsc has compiled, for programs that load fairheat with no bundler of their own. Node
// takes nearly a millisecond to load a module, and CommonJS cannot load the many dependencies that
// are only ES modules, so every package that the source imports goes in, with its licence.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import { rolldown } from "rolldown";
import { licences } from "./licences.js";

const { bin, exports, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = Object.values(exports).filter((entry) => entry.require);
const ES_FOLDER = "dist/bundle";
const COMMONJS_FOLDER = "dist/cjs";

const INPUT = {
  platform: "node",
  external: [/^node:/, ...Object.keys(peerDependencies)],
  // Packages' builds for Node load streams or worker threads, which the source never asks for.
  resolve: { mainFields: ["browser", "module", "main"], alias: { fflate: "fflate/browser" } },
  // It warns that "use client" may be lost, but an entry keeps it. The Next.js test holds it to that.
  checks: { moduleLevelDirective: false },
};
const OUTPUT = { postFooter: ({ moduleIds }) => licences(moduleIds), comments: { jsdoc: false } };
const COMMONJS = {
  ...OUTPUT,
  format: "cjs",
  // Jest cannot run `import()` unless it is started with a flag.
  dynamicImportInCjs: false,
};

for (const folder of [ES_FOLDER, COMMONJS_FOLDER]) {
  rmSync(folder, { recursive: true, force: true });
}
await bundleLibrary();
await bundleCommand();
copyTypes();

/** All the entries in one go, so that they share one copy of each module. */
async function bundleLibrary() {
  const input = Object.fromEntries(ENTRIES.map((entry) => [parse(entry.node).name, entry.default]));
  const library = await rolldown({ ...INPUT, input });
  await library.write({ ...OUTPUT, dir: ES_FOLDER, format: "esm" });
  await library.write({ ...COMMONJS, dir: COMMONJS_FOLDER });
  writeFileSync(join(COMMONJS_FOLDER, "package.json"), '{ "type": "commonjs" }\n');
}

/** As CommonJS, which spares Node from starting its loader of ES modules. */
async function bundleCommand() {
  const command = await rolldown({ ...INPUT, input: "dist/cli/main.js" });
  await command.write({
    ...COMMONJS,
    dir: dirname(bin.fairheat),
    entryFileNames: basename(bin.fairheat),
    chunkFileNames: "command/[name].cjs",
    minify: true,
  });
  chmodSync(bin.fairheat, 0o755);
}

/**
 * TypeScript tells CommonJS from ES modules by the nearest package.json, so the declarations that
 * the entries reach are copied under the one that says CommonJS.
 */
function copyTypes() {
  const reached = new Set(ENTRIES.map((entry) => join(entry.types)));
  for (const path of reached) {
    const text = readFileSync(path, "utf8");
    const copy = path.replace("dist", join(COMMONJS_FOLDER, "types"));
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
    for (const [, module] of text.matchAll(/(?:from |import ?\(?)"(\.[^"]*)\.ts"/g)) {
      reached.add(join(dirname(path), `${module}.d.ts`));
    }
  }
}
