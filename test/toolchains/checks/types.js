import assert from "node:assert/strict";
import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { emptyFolder, PROJECT, run, runTool } from "../project.js";

const STRICT = "--strict --noEmit --skipDefaultLibCheck --target es2022".split(" ");

for (const [module, resolution, extension] of [
  ["commonjs", "node10", "ts"],
  ["node16", "node16", "cts"],
  ["node16", "node16", "mts"],
  ["preserve", "bundler", "ts"],
]) {
  test(`every entry has its types under ${resolution}, in a .${extension} file`, () => {
    const file = `types/copy.${extension}`;
    copyFileSync(join(PROJECT, "types/entries.ts"), join(PROJECT, file));
    const flags = ["--module", module, "--moduleResolution", resolution, "--types", "node"];
    runTool("tsc", file, ...STRICT, ...flags);
  });
}

test("React's JSX knows <fair-heatmap>", () => {
  const flags = "--module preserve --jsx react-jsx --types node --skipLibCheck".split(" ");
  runTool("tsc", "types/element.tsx", ...STRICT, ...flags);
});

test("Vue's templates know <fair-heatmap>", () => {
  runTool("vue-tsc", "-p", "types");
});

test("Svelte's templates know <fair-heatmap>", () => {
  const check = () => runTool("svelte-check", "--workspace", "types", "--output", "machine");
  assert.throws(
    check,
    /Element\.svelte" 1?\d:\d+ "Type '\\"logg\\"' is not assignable.* 1 ERRORS/s,
  );
});

test("the element's types hold in a project that has none of those frameworks", () => {
  const folder = emptyFolder();
  const installed = "node_modules/fairheat";
  cpSync(join(PROJECT, installed), join(folder, installed), { recursive: true });
  copyFileSync(join(PROJECT, "types/no-framework.ts"), join(folder, "main.ts"));
  const tsc = join(PROJECT, "node_modules/.bin/tsc");
  run(tsc, ["main.ts", ...STRICT, "--module", "preserve"], folder);
});
