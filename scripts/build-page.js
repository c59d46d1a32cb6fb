// Bundles the script of a self-contained HTML page into a module that holds it as text.
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  entryPoints: ["src/bindings/page.ts"],
  bundle: true,
  minify: true,
  target: "es2022",
  write: false,
});
const script = JSON.stringify(outputFiles[0].text);
writeFileSync(
  "src/node/page-script.generated.ts",
  `export const PAGE_SCRIPT: string = ${script};\n`,
);
