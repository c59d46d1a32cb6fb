// Bundles what a page would import, and fails if it is past its budget, minified and gzipped.
// A budget never justifies obscure code. Where the two conflict, raise the budget and say so.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUDGETS = [
  { names: "linear, log, sqrt, quantile, modulo", from: "fairheat", bytes: 11_700 },
  { names: "colormap", from: "fairheat", bytes: 55_500 },
  { names: "toPixels", from: "fairheat", bytes: 73_000 },
  { names: "mount", from: "fairheat/dom", bytes: 159_000 },
];

for (const { names, from, bytes } of BUDGETS) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from "${from}";`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const { length } = gzipSync(outputFiles[0].contents, { level: 9 });
  console.log(`${names}: ${length} bytes of ${bytes}${length > bytes ? ", OVER BUDGET" : ""}`);
  if (length > bytes) process.exitCode = 1;
}
