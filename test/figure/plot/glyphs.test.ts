import { describe, expect, test } from "vitest";
import { toPixels, toSVG } from "../../../src/index.ts";
import { toPNG } from "../../../src/png/index.ts";
import { gridOf, pixelAt } from "../../grids.js";
import { decodePng, rasterizeSvg, textsOf } from "../../pictures.js";

const n = [100, 50, 25, 10, 0];
const grid = gridOf(5, 1, () => 1, { extras: { n } });

/** The opacity in each cell, summed over its pixels. */
function inkByCell({ width, height, data }, cells) {
  const sums = Array(cells).fill(0);
  for (let i = 0; i < width * height; i++)
    sums[Math.floor(((i % width) * cells) / width)] += data[4 * i + 3] / 255;
  return sums;
}

describe.each([
  ["toPixels", toPixels],
  ["SVG", (data, options) => rasterizeSvg(toSVG(data, { ...options, bare: true }))],
  ["PNG", async (data, options) => decodePng(await toPNG(data, { ...options, bare: true }))],
])("in %s", (_, render) => {
  test.each([
    ["square", 40 * 30],
    ["circle", Math.PI * 15 ** 2],
  ])("the area of a %s is in proportion to its extra", async (shape, whole) => {
    const areas = inkByCell(await render(grid, { sizeBy: "n", shape, cellSize: [40, 30] }), 5);
    areas.forEach((area, i) => expect(Math.abs(area / whole - n[i] / 100)).toBeLessThan(0.012));
  });

  test("opacity follows the extra, and never falls to nothing", async () => {
    const options = { opacityBy: { extra: "n", domain: [0, 50] }, cellSize: 2 };
    const opacities = inkByCell(await render(grid, options), 5).map((ink) => +(ink / 4).toFixed(2));
    expect(opacities).toEqual([1, 1, 0.5, 0.2, 0.1]);
  });
});

test("a negative value is as large as its magnitude", () => {
  const [a, b, c] = inkByCell(toPixels([[-8, 8, 2]], { sizeBy: "value", cellSize: 20 }), 3);
  expect([a, b, c].map(Math.round)).toEqual([400, 400, 100]);
});

test("a cell that is too small for a shape is filled, and there is no key of sizes", () => {
  expect(inkByCell(toPixels(grid, { sizeBy: "n", shape: "circle", cellSize: 2 }), 5)).toEqual([
    4, 4, 4, 4, 4,
  ]);
  expect(textsOf(toSVG(grid, { sizeBy: "n", cellSize: 2 }))).not.toContain("n");
});

test("where cells share a pixel, the one that gives the colour gives the opacity", () => {
  const shared = { width: 3, height: 1, values: [1, 9, 5], extras: { n: [10, 4, 2] } };
  const alphaUnder = (reduce) =>
    pixelAt(toPixels(shared, { opacityBy: "n", width: 1, height: 1, reduce }), 0, 0)[3];
  expect(["max", "min", "mean"].map(alphaUnder)).toEqual([102, 255, 51]);
});

test("size and opacity each have a key, under the extra's name", () => {
  const both = { ...grid, extras: { n, trust: [0.2, 0.4, 0.6, 0.8, 1] } };
  const texts = textsOf(
    toSVG(both, { sizeBy: "n", opacityBy: "trust", xAxis: false, yAxis: false, cellSize: 30 }),
  );
  expect(texts).toEqual(expect.arrayContaining(["n", "100", "50", "20", "trust"]));
});

test("a cell's label gets its extras, and diagonal: false is out of the fit", () => {
  expect(textsOf(toSVG(grid, { cellLabels: ({ extras }) => `n${extras.n}` }))).toContain("n25");
  const { data } = toPixels(
    [
      [99, 0],
      [2, 99],
    ],
    { diagonal: false, palette: "channel-red" },
  );
  expect([...data]).toEqual([0, 0, 0, 0, 0, 0, 0, 255, 255, 0, 0, 255, 0, 0, 0, 0]);
});

test.each([
  [grid, { sizeBy: "m" }, 'sizeBy: the grid has no extra "m". Did you mean "n"?'],
  [grid, { opacityBy: { extra: "n", domain: [5, 1] } }, "opacityBy.domain"],
  [[["a"]], { sizeBy: "value" }, "categories have no magnitude"],
  [grid, { shape: "hexagon" }, "shape"],
])("bad input %# is refused with its cause", (data, options, message) => {
  expect(() => toSVG(data, options)).toThrow(message);
});
