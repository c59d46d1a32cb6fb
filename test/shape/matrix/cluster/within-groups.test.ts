import { expect, test } from "vitest";
import { checkGrid } from "../../../../src/grid/check/check-grid.ts";
import { cluster } from "../../../../src/shape/matrix/index.ts";

const values = [0, 1, 100, 50, 3, 101, 7];
const groups = ["b", "a", "b", "", "b", "a", "a"];
const grid = { width: 1, height: 7, values, yAxis: { groups } };

test("each group stays whole, and is clustered as it would be alone", () => {
  const result = checkGrid(cluster(grid, { within: "groups", linkage: "single" }));
  expect(result.yAxis.groups).toEqual(["b", "b", "b", "a", "a", "a", ""]);
  expect([...result.values]).toEqual([0, 3, 100, 1, 7, 101, 50]);
  expect(result.yAxis.tree.map((merge) => merge[2])).toEqual([3, 97, 6, 94, 97, 97]);
});

test("a symmetric matrix keeps its diagonal, even if only its rows have groups", () => {
  const labels = values.map(String);
  const distances = values.flatMap((a) => values.map((b) => Math.abs(a - b)));
  const square = { ...grid, width: 7, values: distances, rowLabels: labels, columnLabels: labels };
  const result = cluster(square, { within: "groups", distance: "precomputed" });
  expect([result.rowLabels, result.columnLabels]).toEqual(
    Array(2).fill(["0", "3", "100", "1", "7", "101", "50"]),
  );
});

test("within needs groups, and excludes cutting the same side", () => {
  expect(() => cluster([[1], [2]], { within: "groups" })).toThrow(
    "needs xAxis.groups or yAxis.groups",
  );
  expect(() => cluster(grid, { within: "groups", groups: 2 })).toThrow(
    "the rows keep their own groups",
  );
});
