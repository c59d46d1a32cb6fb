import { expect, test } from "vitest";
import { pivot, toPixels } from "../../../src/index.ts";
import { gridOf } from "../../grids.js";
import { figureOf } from "../figures.ts";

const years = pivot(
  [2000, 2001, 2019].map((year, n) => ({ year, town: "a", n })),
  { x: "year", y: "town", value: "n" },
);

/** The first pixel and the length of each band that has a cell. */
function cellsOf({ cells, starts, ends }) {
  return [...starts.keys()]
    .filter((band) => cells[band] < cells[band + 1])
    .map((band) => [starts[band], ends[band] - starts[band]]);
}

test("a bare picture with a cell size is the grid enlarged, with no holes", () => {
  const { width, data } = toPixels(years, {
    bare: true,
    cellSize: [10, 1],
    palette: "channel-red",
  });
  const reds = data.filter((_, i) => i % 4 === 0);
  expect(width).toBe(30);
  expect([...reds]).toEqual([0, 128, 255].flatMap((red) => Array(10).fill(red)));
});

test("in a figure, each cell has the size asked for, and a hole the room of the cells it lacks", () => {
  const { columns } = figureOf(years, { cellSize: 10 }).panels[0].cells;
  expect(cellsOf(columns)).toEqual([
    [0, 10],
    [10, 10],
    [190, 10],
  ]);
});

test.each([
  [
    "months",
    ["2023-01", "2023-02", "2023-03", "2025-07"].map((month) => new Date(month)),
    31 * 864e5,
  ],
  ["a far outlier", [0, 1, 2, 1e9], 1],
  ["descending starts", [90, 50, 20, 10], 10],
])("rows of %s keep their size too, with gaps and groups", (_, starts, step) => {
  const yAxis = { starts, step, groups: ["a", "b", "b", "b"] };
  const { rows } = figureOf(
    gridOf(2, 4, () => 1),
    { cellSize: 12, gap: 2, yAxis },
  ).panels[0].cells;
  expect(cellsOf(rows).map(([, length]) => length)).toEqual([12, 12, 12, 12]);
  expect([rows.hasHoles, rows.size < 5000]).toEqual([true, true]);
});

test("cells keep their size where there are too many groups for gaps between them", () => {
  const xAxis = { groups: Array.from({ length: 50 }, (_, i) => `g${i}`) };
  expect(
    figureOf(
      gridOf(50, 2, () => 1),
      { cellSize: 4, xAxis },
    ).panels[0].cells.columns.size,
  ).toBe(200);
});
