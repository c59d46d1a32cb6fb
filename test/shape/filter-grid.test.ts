import { expect, test } from "vitest";
import { filterGrid } from "../../src/shape/index.ts";
import { gridOf } from "../grids.js";
import { rowsOf } from "./rows.ts";

const grid = gridOf(3, 3, (x, y, i) => i, {
  rowLabels: ["a", "b", "a"],
  columnLabels: ["2023", "2024", "2025-01-01"],
});

test("a list keeps the grid's order and every repeat, and ignores a label that is absent", () => {
  const columns = [new Date("2025-01-01"), 2023];
  expect(rowsOf(filterGrid(grid, { rows: ["z", "a"], columns }))).toEqual([
    [0, 2],
    [6, 8],
  ]);
});

test("a function gets each label and index, and may keep nothing", () => {
  expect(rowsOf(filterGrid(grid, { rows: (label, i) => label === "a" && i > 0 }))).toEqual([
    [6, 7, 8],
  ]);
  expect(filterGrid(grid, { rows: () => false })).toMatchObject({
    width: 3,
    height: 0,
    rowLabels: [],
  });
});

test("bins go by their ranges, and plain cells by their index", () => {
  const bins = gridOf(3, 1, (x) => x, { xAxis: { extent: [0, 30] } });
  expect(filterGrid(bins, { columns: ["10–20"] }).xAxis).toEqual({ extent: [10, 20] });
  expect(rowsOf(filterGrid([[5, 6, 7]], { columns: (label, i) => i !== 1 }))).toEqual([[5, 7]]);
  expect(() => filterGrid([[5]], { rows: ["a"] })).toThrow("the rows have no labels");
  expect(() => filterGrid(grid, { rows: "a" })).toThrow(
    "rows must be a list of labels, or a function",
  );
});
