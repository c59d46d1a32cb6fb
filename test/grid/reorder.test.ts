import { expect, test } from "vitest";
import { reorder } from "../../src/grid/reorder.ts";
import { sortGrid } from "../../src/shape/index.ts";

const grid = {
  width: 2,
  height: 3,
  values: Uint8Array.of(0, 1, 1, 0, 1, 1),
  rowLabels: ["a", "b", "c"],
  categories: ["up", "down"],
  measure: { field: "state" },
  xAxis: { extent: [0, 10] },
  yAxis: {
    title: "Host",
    groups: ["x", "x", "y"],
    tree: [
      [0, 1, 1],
      [2, 3, 2],
    ],
    starts: [1, 2, 9],
  },
  tracks: [
    { side: "right", type: "bars", values: Float32Array.of(10, 20, 30) },
    { side: "left", type: "text", values: { a: 1 } },
    { side: "top", type: "colors", values: ["p", "q"] },
  ],
};

test("what belongs to a row moves with it, and what held for the old order is dropped", () => {
  expect(reorder(grid, { rows: [2, 0, 1] })).toEqual({
    ...grid,
    values: Uint8Array.of(1, 1, 0, 1, 1, 0),
    rowLabels: ["c", "a", "b"],
    yAxis: { title: "Host", groups: ["y", "x", "x"] },
    tracks: [{ ...grid.tracks[0], values: [30, 10, 20] }, grid.tracks[1], grid.tracks[2]],
  });
});

test("an axis that is turned round keeps its places", () => {
  const { xAxis, yAxis } = reorder(grid, { rows: [2, 1, 0], columns: [1, 0] });
  expect([xAxis.extent, yAxis.starts, yAxis.tree]).toEqual([[10, 0], [9, 2, 1], undefined]);
});

test("a list adds an absent label as an empty row, even among integers", () => {
  expect(sortGrid(grid, { rows: ["c", "new"] })).toMatchObject({
    values: Float64Array.of(1, 1, NaN, NaN, 0, 1, 1, 0),
    rowLabels: ["c", "new", "a", "b"],
    yAxis: { groups: ["y", "", "x", "x"] },
    tracks: [{ values: [30, null, 10, 20] }, {}, {}],
  });
});
