// Bundles what a page would import, and reports it against its budget, minified and gzipped.
// A budget never justifies obscure code, so only the ceiling, a little over today's size, fails.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUDGETS = [
  { names: "mount", from: "fairheat/dom", bytes: 90_000, ceiling: 115_000 },
  {
    names: "linear, log, sqrt, quantile, modulo",
    from: "fairheat",
    bytes: 10_000,
    ceiling: 10_600,
  },
];

for (const { names, from, bytes, ceiling } of BUDGETS) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from "${from}";`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const { length } = gzipSync(outputFiles[0].contents, { level: 9 });
  console.log(`${names}: ${length} bytes of ${bytes}${length > bytes ? ", OVER BUDGET" : ""}`);
  if (length > ceiling) process.exitCode = 1;
}
