// Compiles each AssemblyScript kernel into a TypeScript module that holds its bytes.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const KERNEL = new URL("../src/kernel/", import.meta.url);
/** The 64 kB pages that each module's part of layout.ts takes. */
const PAGES = { scale: 7, fold: 17, distances: 1, csv: 16 };

for (const [name, pages] of Object.entries(PAGES)) {
  let binary;
  const { error, stderr } = await asc.main(
    [
      `assembly/${name}.ts`,
      ["--baseDir", fileURLToPath(KERNEL)],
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
  // Hexadecimal is longer than base64, but about a third smaller once gzipped.
  const source = [
    `// Generated from assembly/${name}.ts by scripts/build-wasm.js.`,
    `export const ${name.toUpperCase()}_MODULE: string =`,
    `  "${Buffer.from(binary).toString("hex")}";\n`,
  ];
  writeFileSync(new URL(`${name}.generated.ts`, KERNEL), source.join("\n"));
}
