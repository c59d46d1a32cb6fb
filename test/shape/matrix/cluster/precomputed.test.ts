import { expect, test } from "vitest";
import { cluster } from "../../../../src/shape/matrix/index.ts";
import { gridOf, labels, seeded } from "../../../grids.js";

const random = seeded(5);
const points = gridOf(3, 40, () => random(), { rowLabels: labels(40, String) });
const apart = (a, b) =>
  Math.hypot(...[0, 1, 2].map((i) => points.values[3 * a + i] - points.values[3 * b + i]));
const names = { rowLabels: points.rowLabels, columnLabels: points.rowLabels };

test.each(["average", "complete", "single", "ward"])(
  "by %s linkage, the distances of points, or one triangle of them, cluster as the points do",
  (linkage) => {
    const expected = cluster(points, { linkage, columns: false });
    for (const valueAt of [apart, (a, b) => (a < b ? apart(a, b) : NaN)]) {
      const result = cluster(gridOf(40, 40, valueAt, names), { linkage, distance: "precomputed" });
      expect([result.rowLabels, result.columnLabels]).toEqual([
        expected.rowLabels,
        expected.rowLabels,
      ]);
      expect(result.yAxis.tree).toEqual(
        expected.yAxis.tree.map(([a, b, height]) => [a, b, expect.closeTo(height, 12)]),
      );
    }
  },
);

test.each([
  [[[0, 1]], "must be square, not 2 x 1"],
  [
    [
      [0, -1],
      [-1, 0],
    ],
    "a distance cannot be negative",
  ],
  [
    [
      [0, 1],
      [2, 0],
    ],
    "row 1, column 0 is 2, but the cell across the diagonal is 1",
  ],
  [
    gridOf(2, 2, () => 1, { rowLabels: ["a", "b"], columnLabels: ["b", "a"] }),
    "Give both one order",
  ],
])("%j holds no distances", (grid, message) => {
  expect(() => cluster(grid, { distance: "precomputed" })).toThrow(message);
});
