import { expect, test } from "vitest";
import { transpose } from "../../src/shape/index.ts";

const grid = {
  width: 3,
  height: 2,
  values: Float32Array.of(1, 2, NaN, 4, 5, 6),
  extras: { n: Uint8Array.of(10, 20, 30, 40, 50, 60) },
  padding: [2],
  rowLabels: ["a", "b"],
  xAxis: { extent: [0, 3], title: "Hour", position: "top" },
  yAxis: { groups: ["g", "h"], tree: [[0, 1, 2]] },
  tracks: [{ side: "right", type: "bars", values: [7, 8] }],
  title: "Load",
};

test("all that belongs to the rows goes to the columns", () => {
  expect(transpose(grid)).toEqual({
    width: 2,
    height: 3,
    values: Float32Array.of(1, 4, 2, 5, NaN, 6),
    extras: { n: Uint8Array.of(10, 40, 20, 50, 30, 60) },
    padding: [4],
    columnLabels: ["a", "b"],
    yAxis: { extent: [0, 3], title: "Hour", position: "left" },
    xAxis: grid.yAxis,
    tracks: [{ side: "bottom", type: "bars", values: [7, 8] }],
    title: "Load",
  });
  expect(transpose(transpose(grid))).toEqual(grid);
});

test("64-bit integers and words are kept", () => {
  expect(
    transpose([
      [2n ** 60n + 1n, 1],
      [2, 3],
    ]).values,
  ).toEqual([2n ** 60n + 1n, 2, 1, 3]);
  expect(transpose([["up", "down"]])).toMatchObject({ height: 2, categories: ["up", "down"] });
});
