import { expect, test } from "vitest";
import { darkHint } from "../../src/cli/hint.ts";
import { datasetJson } from "../datasets.js";
import { gridOf } from "../grids.js";

const genes = gridOf(6, 300, (x, y) => Math.floor(1.04 ** y * (1 + x / 10)));

test("counts with a long tail get the advice to use auto", () => {
  expect(darkHint(genes, {})).toMatch(/^\d+% of the cells .* Try --scale auto\.$/);
});

test("columns in different units get the advice to scale each", () => {
  const cars = datasetJson("cars.json");
  const fields = ["Miles_per_Gallon", "Cylinders", "Horsepower", "Weight_in_lbs", "Acceleration"];
  const grid = gridOf(5, cars.length, (x, y) => cars[y][fields[x]] ?? NaN);
  expect(darkHint(grid, {})).toContain("--per column");
});

test("a clear picture, a chosen scale, mere zeros and a tiny table get none", () => {
  expect(darkHint(datasetJson("volcano.json"), {})).toBeUndefined();
  for (const flags of [{ scale: "linear" }, { clip: [0, 0.9] }, { per: "row" }])
    expect(darkHint(genes, flags)).toBeUndefined();
  const identity = gridOf(20, 20, (x, y) => +(x === y));
  expect(darkHint(identity, {})).toBeUndefined();
  expect(darkHint({ width: 4, height: 1, values: [1, 2, 3, 1e6] }, {})).toBeUndefined();
});
