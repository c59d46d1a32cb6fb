import { expect, test } from "vitest";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { coarseCells } from "../../../src/figure/plot/cells.ts";
import { Pyramid } from "../../../src/kernel/reduce/pyramid.ts";
import { rasterize } from "../../../src/render/raster.ts";

const SIDE = 256;
const values = Float64Array.from({ length: SIDE * SIDE }, (_, i) =>
  i % 1500 < 600 ? NaN : (i * 7919) % 1000,
);
const starts = Array.from({ length: SIDE }, (_, i) => (i < 128 ? i : i + 256));

test.each([
  ["a plain grid", {}],
  ["a mask", { mask: "upper", missing: "red" }],
  ["holes", { xAxis: { starts, step: 1 }, yAxis: { starts, step: 1 }, missing: "red" }],
  ["a scale for each row", { scale: { type: "linear", per: "row" }, origin: "bottom" }],
])("where pixels lie on tiles, a draft of %s is the exact picture", (_, options) => {
  const size = { bare: true, width: 32, height: 32 };
  const heatmap = prepare({ width: SIDE, height: SIDE, values }, { ...size, ...options });
  const { cells } = layOut(heatmap).panels[0];
  const { values: cellValues, coloring, pivot } = heatmap.colored;
  const pyramid = new Pyramid(cellValues, [SIDE, SIDE], coloring.reduce, pivot);
  expect(rasterize(coarseCells(cells, heatmap, pyramid))).toEqual(rasterize(cells));
});
