import { expect, test } from "vitest";
import { correlate } from "../../../src/shape/matrix/index.ts";
import { answers, expectClose, numbered } from "./answers.ts";

test.each(["pearson", "spearman"])(
  "%s equals pandas', with holes, ties and constants",
  (method) => {
    const { values } = correlate(answers.frame.rows, { method });
    expectClose(values, answers.frame[method].flat());
    expect([values[0], values[1]]).toEqual([1, values[9]]);
  },
);

test("the columns' labels, groups and tracks go with them, and the rows' do not", () => {
  const track = { side: "top", type: "colors", values: ["x", "y"] };
  const grid = correlate({
    ...numbered([
      [1, 2],
      [2, 1],
      [3, 0],
    ]),
    xAxis: { groups: ["a", "b"], position: "top" },
    yAxis: { title: "Gene" },
    tracks: [track, { ...track, side: "left", values: [1, 2, 3] }, { ...track, values: "sum" }],
  });
  expect(grid).toMatchObject({ rowLabels: ["0", "1"], tracks: [track] });
  expect([grid.yAxis, grid.measure]).toEqual([
    { groups: ["a", "b"] },
    { statistic: "correlation" },
  ]);
});

test("an infinite value, and more columns than a grid has room for, are refused", () => {
  expect(() => correlate([[1, Infinity]])).toThrow("correlate: row 0, column 1 is infinite");
  expect(() => correlate([new Uint8Array(20_000)])).toThrow("20000 x 20000 cells, over the limit");
});
