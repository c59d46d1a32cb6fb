// Compiles each AssemblyScript kernel into a TypeScript module that holds its bytes.
import { readdirSync } from "node:fs";
import { generate } from "./build-cache.js";

const KERNEL = "src/kernel";
/** The 64 kB pages that each module's part of layout.ts takes. */
const PAGES = { scale: 7, fold: 17, distances: 1, colors: 2, csv: 16 };

await generate({
  // A kernel may import constants from the modules beside its folder, so those count too.
  inputs: [
    ...readdirSync(KERNEL, { recursive: true })
      .filter((name) => /(?<!generated)\.ts$/.test(name))
      .map((name) => `${KERNEL}/${name}`),
    "scripts/build-wasm.js",
    "package-lock.json",
  ],
  outputs: Object.keys(PAGES).map((name) => `${KERNEL}/${name}.generated.ts`),
  async make() {
    const sources = [];
    for (const [name, pages] of Object.entries(PAGES)) {
      // Hexadecimal is longer than base64, but about a third smaller once gzipped.
      const hex = Buffer.from(await compile(name, pages)).toString("hex");
      sources.push(`export const ${name.toUpperCase()}_MODULE: string =\n  "${hex}";\n`);
    }
    return sources;
  },
});

async function compile(name, pages) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main(
    [
      `assembly/${name}.ts`,
      ["--baseDir", KERNEL],
      ["--outFile", "module.wasm"],
      ["--optimizeLevel", "3"],
      ["--runtime", "stub"],
      ["--enable", "simd"],
      ["--initialMemory", String(pages)],
      "--noAssert",
    ].flat(),
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`assembly/${name}.ts does not compile.\n${stderr}`);
  return binary;
}
