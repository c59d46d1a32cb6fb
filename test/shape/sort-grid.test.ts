import { expect, test } from "vitest";
import { bin, sortGrid } from "../../src/shape/index.ts";
import { rowsOf } from "./rows.ts";

const grid = Object.freeze({
  width: 2,
  height: 4,
  values: Object.freeze([1, 2, null, null, 9, -20, 5, null]),
  rowLabels: ["item 10", "Zug", "item 2", "Århus"],
  columnLabels: ["Feb", "Jan"],
});

test("totals skip missing cells, and a row with none comes last either way", () => {
  expect(sortGrid(grid, { rows: "total" }).rowLabels).toEqual([
    "item 2",
    "item 10",
    "Århus",
    "Zug",
  ]);
  expect(sortGrid(grid, { rows: "-total" }).rowLabels).toEqual([
    "Århus",
    "item 10",
    "item 2",
    "Zug",
  ]);
});

test("labels sort naturally, and the cells move with them", () => {
  const sorted = sortGrid(grid, { rows: "label", columns: "label" });
  expect(sorted.rowLabels).toEqual(["Århus", "item 2", "item 10", "Zug"]);
  expect(sorted.columnLabels).toEqual(["Jan", "Feb"]);
  expect(rowsOf(sorted).flat()).toEqual([null, 5, -20, 9, 2, 1, null, null]);
});

test("padding moves with its cell", () => {
  expect(sortGrid({ ...grid, padding: [7] }, { rows: "label", columns: "label" }).padding).toEqual([
    0,
  ]);
});

test("integers beyond 2^53 keep every digit", () => {
  const values = BigInt64Array.of(2n ** 60n + 1n, 3n);
  const sorted = sortGrid({ width: 2, height: 1, values }, { columns: "total" });
  expect(rowsOf(sorted)).toEqual([[3n, 2n ** 60n + 1n]]);
});

test("what has no order to change is refused", () => {
  const binned = bin({ x: [1, 2] }, { x: "x", y: "x" });
  expect(() => sortGrid(binned, { rows: "total" })).toThrow("lie along an axis");
  expect(() => sortGrid([[1]], { rows: "label" })).toThrow("no labels");
  expect(() => sortGrid(grid, { rows: "totals" as never })).toThrow('Did you mean "total"?');
});

const scores = {
  width: 3,
  height: 4,
  values: [NaN, NaN, NaN, 4, 4, 4, 5, NaN, NaN, 1, 1, 6],
  rowLabels: ["none", "even", "lone", "peak"],
  columnLabels: ["x", "y", "z"],
};

test.each([
  ["mean", "peak even lone none"],
  ["-mean", "lone even peak none"],
  ["-max", "peak lone even none"],
  [{ by: "z" }, "even peak none lone"],
  [{ by: "z", descending: true }, "peak even none lone"],
])("rows in the order %j are %s", (rows, labels) => {
  expect(sortGrid(scores, { rows }).rowLabels.join(" ")).toBe(labels);
});

test("columns sort by a row, which goes by its index where there are no labels", () => {
  expect(sortGrid(scores, { columns: { by: "peak", descending: true } }).columnLabels).toEqual([
    "z",
    "x",
    "y",
  ]);
  expect([
    ...sortGrid(
      [
        [1, 2],
        [9, 3],
      ],
      { columns: { by: 1 } },
    ).values,
  ]).toEqual([2, 1, 3, 9]);
  expect(() => sortGrid(scores, { rows: { by: "w" } })).toThrow('no column has the label "w"');
});

test("in a grid of counts, an empty cell is a 0 in the mean", () => {
  const counts = { ...scores, measure: { statistic: "count" } };
  expect(sortGrid(counts, { rows: "mean" }).rowLabels.join(" ")).toBe("lone peak even none");
});
