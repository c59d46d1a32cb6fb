import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertPixels, PROJECT, requireInProject, run, runTool } from "../project.js";

const NO_REQUIRED_MODULES = "--no-experimental-require-module";
const evaluate = (script, ...flags) =>
  JSON.parse(run(process.execPath, [...flags, "-e", script]).stdout);

test("Jest, with no configuration, tests toSVG, toPNG and <Heatmap>", () => {
  assert.match(String(runTool("jest").stderr), /Tests: +6 passed, 6 total/);
  for (const name of ["png", "node", "jsdom"]) {
    assertPixels(readFileSync(join(PROJECT, `jest-${name}.png`)));
  }
});

test("where require cannot load ES modules, each entry has the same exports as when imported", () => {
  const { exports } = requireInProject("fairheat/package.json");
  const entries = Object.keys(exports).filter((path) => !/browser|\.json/.test(path));
  for (const entry of entries.map((path) => `fairheat${path.slice(1)}`)) {
    const [required, imported] = evaluate(
      `import("${entry}").then((imported) => console.log(JSON.stringify(
        [require("${entry}"), imported].map((module) => Object.keys(module).sort()))))`,
      NO_REQUIRED_MODULES,
    );
    assert.ok(imported.length > 0);
    assert.deepEqual(required, imported);
  }
});

test("a process that both imports and requires fairheat has one FairheatError", () => {
  const script = `import("fairheat").then(async ({ FairheatError }) => {
    const error = await require("fairheat/png").toPNG([[1]], { width: -1 }).catch((thrown) => thrown);
    const isSameClass = FairheatError === require("fairheat").FairheatError;
    console.log(JSON.stringify([isSameClass, error instanceof FairheatError]));
  })`;
  assert.deepEqual(evaluate(script), [true, true]);
  assert.deepEqual(evaluate(script, NO_REQUIRED_MODULES), [false, true]);
});
