import { expect, test } from "vitest";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { cluster } from "../../../src/index.ts";
import { rasterize } from "../../../src/render/raster.ts";
import { gridOf, labels } from "../../grids.js";
import { faults } from "../faults.ts";
import { textMarks } from "../figures.ts";

const grid = gridOf(12, 80, (x, y) => 50 + 40 * Math.sin(x * y + y) + (y > 60 ? 1000 : 0), {
  rowLabels: labels(80, (i) => `r${i}`),
  columnLabels: labels(12, (i) => `c${i}`),
});
const OFFSETS = [
  [0, 0],
  [7, 11],
  [15, 500],
  [30, 803],
  [1e6, 1e6],
];

/** The whole figure, and a function that gives the frame of it at some offsets. */
function scrolled(data, options) {
  const heatmap = prepare(data, { cellSize: [60, 22], ...options });
  const boxed = { ...heatmap, options: { ...heatmap.options, width: 760, height: 400 } };
  const view = (scroll) => ({ columns: [0, 12], rows: [0, 80], scroll });
  const { composition } = layOut(boxed, { view: view([0, 0]) });
  return {
    whole: layOut(heatmap),
    frameAt: (scroll) => layOut(boxed, { view: view(scroll), composition }),
  };
}

/** What to add to a place in a frame to get the same place in the whole figure. */
function shiftOf(frame, whole) {
  const [{ cells }, { cells: all }] = [frame.panels[0], whole.panels[0]];
  return [
    all.x - cells.x + cells.columns.scroll.offset,
    all.y - cells.y + cells.rows.scroll.offset,
  ];
}

test.each([
  { shape: "circle", sizeBy: "value" },
  { opacityBy: "value", origin: "bottom" },
])("with %j, a frame's cells are a cut-out of the whole figure's", (options) => {
  const { whole, frameAt } = scrolled(grid, options);
  const all = whole.panels[0].cells;
  const pixels = rasterize(all);
  for (const offsets of OFFSETS) {
    const { cells } = frameAt(offsets).panels[0];
    const { columns, rows } = cells;
    const wrong = rasterize(cells).findIndex((color, i) => {
      const [x, y] = [
        (i % columns.size) + columns.scroll.offset,
        Math.floor(i / columns.size) + rows.scroll.offset,
      ];
      return color !== pixels[y * all.columns.size + x];
    });
    expect([offsets, wrong]).toEqual([offsets, -1]);
  }
});

test("text in cells and tracks keeps its place, size and digits, and stays clear", () => {
  const tracks = [
    { side: "right", type: "bars", values: "mean" },
    {
      side: "right",
      type: "text",
      values: labels(80, (i) => (i === 79 ? "the longest" : `t${i}`)),
    },
  ];
  const { whole, frameAt } = scrolled(grid, { tracks, legend: false, xAxis: false });
  const known = new Set(textMarks(whole).map(({ text, y, size }) => String([text, y, size])));
  for (const offsets of OFFSETS) {
    const frame = frameAt(offsets);
    const [, dy] = shiftOf(frame, whole);
    const moving = textMarks(frame).filter(({ text }) => text !== "Mean");
    expect(moving.length).toBeGreaterThan(100);
    expect(moving.filter(({ text, y, size }) => !known.has(String([text, y + dy, size])))).toEqual(
      [],
    );
    expect(faults(frame, { mayCoverPlot: true })).toEqual([]);
  }
  expect(textMarks(frameAt([0, 1e6])).map(({ text }) => text)).toContain("the longest");
});

test("a tree keeps its shape, and is cut off at the plot's ends", () => {
  const { whole, frameAt } = scrolled(cluster(grid, { columns: false }), { legend: false });
  /** Each point of the tree, as its height and its place along the rows. */
  const pointsOf = (figure, dy = 0) => {
    const { y, lines } = figure.marks.find(({ kind }) => kind === "path");
    return lines.flat().map(([away, along]) => [away, y + along + dy]);
  };
  const known = pointsOf(whole);
  for (const offsets of OFFSETS) {
    const frame = frameAt(offsets);
    const [, dy] = shiftOf(frame, whole);
    const { y, rows } = frame.panels[0].cells;
    const points = pointsOf(frame, dy);
    expect(points.filter(([, at]) => at - dy < y - 1 || at - dy > y + rows.size + 1)).toEqual([]);
    const inside = points.filter(([, at]) => at - dy > y + 1 && at - dy < y + rows.size - 1);
    const isKnown = ([away, at]) => known.some((point) => point[0] === away && point[1] === at);
    expect([inside.length > 20, inside.filter((point) => !isKnown(point))]).toEqual([true, []]);
  }
});
