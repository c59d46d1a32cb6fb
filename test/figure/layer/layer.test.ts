import { expect, test } from "vitest";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { toSVG } from "../../../src/index.ts";
import { toPNG } from "../../../src/png/index.ts";
import { gridOf, labels } from "../../grids.js";
import { decodePng, rasterizeSvg, textsOf } from "../../pictures.js";
import { figureOf } from "../figures.ts";

const grid = gridOf(10, 5, (x, y) => x + y, {
  xAxis: { extent: [0, 100] },
  rowLabels: labels(5, (i) => `r${i}`),
});
const PLAIN = { cellSize: 20, gap: 0, palette: "blues", legend: false, cellLabels: false };

/** The box around the pure red pixels, from the plot's corner, in CSS pixels. */
function redBox({ width, data }, options) {
  const { x, y } = figureOf(grid, options).panels[0].cells;
  const red = [...Array(data.length / 4).keys()].filter(
    (i) => data[4 * i] > 240 && data[4 * i + 1] < 60,
  );
  const [xs, ys] = [red.map((i) => (i % width) - x), red.map((i) => Math.floor(i / width) - y)];
  const ends = [Math.min(...xs), Math.max(...xs) + 1, Math.min(...ys), Math.max(...ys) + 1];
  return ends.map((end) => end / (options.pixelRatio ?? 1));
}

test.each([
  ["a cell", (plot) => ({ kind: "rect", ...plot.cell(1, 2) }), [40, 60, 20, 40]],
  [
    "a box between values",
    ({ x, y }) => ({ kind: "rect", x: x(25), y: y("r2"), width: x(50) - x(25), height: 4 }),
    [50, 100, 50, 54],
  ],
  [
    "a box that is too large",
    () => ({ kind: "rect", x: -50, y: 90, width: 1e300, height: 99 }),
    [0, 200, 90, 100],
  ],
  [
    "a line that is too long",
    () => ({
      kind: "path",
      lines: [
        [
          [100, -70],
          [100, Infinity],
        ],
      ],
      stroke: 4,
    }),
    [98, 102, 0, 100],
  ],
  [
    "a polygon that is too large",
    () => ({
      kind: "path",
      lines: [
        [
          [150, 60],
          [900, 60],
          [900, 900],
          [150, 900],
        ],
      ],
      stroke: 0,
    }),
    [150, 200, 60, 100],
  ],
])("%s is painted in its place and within the plot, in SVG and PNG", async (_, markOf, box) => {
  const options = { ...PLAIN, layers: [(plot) => [{ ...markOf(plot), color: "red" }]] };
  expect(redBox(rasterizeSvg(toSVG(grid, options)), options)).toEqual(box);
  const sharp = { ...options, pixelRatio: 2 };
  expect(redBox(decodePng(await toPNG(grid, sharp)), sharp)).toEqual(box);
});

test("a layer follows zoom, and gets the grid and its colours", () => {
  let seen;
  const layers = [(plot) => ((seen = plot), [])];
  layOut(prepare(grid, { ...PLAIN, layers }), { view: { columns: [5, 10], rows: [0, 5] } });
  expect([seen.x(50), seen.x(100), seen.cell(0, 4).x, seen.cell(0, 5).width]).toEqual([
    0, 200, -40, 40,
  ]);
  expect([seen.grid.values[11], seen.colormap(13)]).toEqual([2, "#08306b"]);
});

test("a layer's text stays text, and is left out if it is outside the plot", () => {
  const at = (x, text) => ({ kind: "text", x, y: 0, text });
  const texts = textsOf(toSVG(grid, { ...PLAIN, layers: [() => [at(0, "<b>&"), at(-5, "gone")]] }));
  expect([texts.includes("&lt;b&gt;&amp;"), texts.includes("gone")]).toEqual([true, false]);
});

test.each([
  ["right", [206, 216, 20, 40]],
  ["top", [20, 40, -36, -26]],
])("a track's function paints a strip on the %s from its top left corner", (side, box) => {
  const type = ({ cell, values }) => {
    const length = values[1];
    return [
      { kind: "rect", ...cell(1, 1), [side === "top" ? "height" : "width"]: length, color: "red" },
    ];
  };
  const values = Array(side === "top" ? 10 : 5).fill(10);
  const options = {
    ...PLAIN,
    tracks: [
      { side, type, values, size: 30 },
      { side, type: () => [] },
    ],
  };
  expect(redBox(rasterizeSvg(toSVG(grid, options)), options)).toEqual(box);
});

test.each([
  [() => "marks", "What layers[0] returns must be an array of marks"],
  [() => [null], "layers[0]: marks[0] must be an object"],
  [() => [{ kind: "circle" }], 'unknown name "circle"'],
  [() => [{ kind: "rect", x: 0, y: 0, width: 1 }], "marks[0].height must be given"],
  [() => [{ kind: "path", lines: [[1, 2]] }], "a list of [x, y] points"],
  [() => [{ kind: "text", x: 0, y: 0, text: "a", color: "nocolor" }], '"nocolor"'],
  [(plot) => plot.cell(5, 0), "the row of plot.cell must be a whole number from 0 to 4"],
  ["arrows", "layers[0] must be a function"],
])("a bad layer %# is refused with its name", (layer, message) => {
  expect(() => toSVG(grid, { layers: [layer] })).toThrow(
    expect.objectContaining({ name: "FairheatError", message: expect.stringContaining(message) }),
  );
});
