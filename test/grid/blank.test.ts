import { expect, test } from "vitest";
import { toPixels, toSVG } from "../../src/index.ts";
import { gridOf, LEVELS_IN_RED, reds } from "../grids.js";
import { textsOf } from "../pictures.js";

const painted = ({ data }) => [...data].filter((_, i) => i % 4 === 3).map((alpha) => alpha / 255);

test.each([
  ["upper", 3, 3, [1, 0, 0, 1, 1, 0, 1, 1, 1]],
  ["lower", 3, 3, [1, 1, 1, 0, 1, 1, 0, 0, 1]],
  ["upper", 2, 4, [1, 0, 1, 1, 1, 1, 1, 1]],
  ["lower", 2, 4, [1, 1, 0, 1, 0, 0, 0, 0]],
])("mask %s of %d x %d leaves that triangle unpainted", (mask, width, height, expected) => {
  expect(
    painted(
      toPixels(
        gridOf(width, height, () => 1),
        { mask, missing: "red" },
      ),
    ),
  ).toEqual(expected);
});

test("masked cells are out of the fit, unlabelled and unkeyed, and the caller's values stay", () => {
  const grid = { width: 2, height: 2, values: Float64Array.of(0, 1e9, 5, 10) };
  expect(reds(toPixels(grid, { ...LEVELS_IN_RED, mask: "upper" }))).toEqual([0, 0, 128, 255]);
  expect(textsOf(toSVG(grid, { mask: "upper" })).join()).not.toMatch(/B|000|No data/);
  expect(grid.values[1]).toBe(1e9);
});

test("a masked spike does not show through where cells share a pixel", () => {
  const grid = gridOf(40, 40, (x, y) => (x === y + 1 ? 255 : 0));
  const options = {
    ...LEVELS_IN_RED,
    scale: { domain: [0, 255] },
    mask: "upper",
    missing: "red",
    width: 2,
    height: 2,
  };
  const pixels = toPixels(grid, options);
  expect([reds(pixels), painted(pixels)]).toEqual([
    [0, 0, 0, 0],
    [1, 0, 1, 1],
  ]);
});
