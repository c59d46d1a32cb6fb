import { expect, test } from "vitest";
import { checkGrid } from "../../../src/grid/check/check-grid.ts";
import { FairheatError } from "../../../src/index.ts";

const GRID = { width: 3, height: 2, values: [0, 1, 2, 0, 1, 2], rowLabels: ["a", "b"] };
const track = (values) => ({ tracks: [{ side: "right", type: "bars", values }] });

test.each([
  [{ xAxis: { edges: [0, 1, 2] } }, "xAxis.edges needs 4 values for 3 cells, not 3."],
  [
    { xAxis: { edges: [0, 5, 2, 9] } },
    "xAxis.edges must ascend or descend with no repeat, but 2 at index 2 follows 5.",
  ],
  [{ xAxis: { edges: [0, 1, 1, 9] } }, "1 at index 2 follows 1"],
  [{ xAxis: { edges: [0, NaN, 2, 9] } }, "xAxis.edges[1] must be a number or a date, not NaN."],
  [{ xAxis: { edges: [0, 1, 2, 3], type: "log" } }, "xAxis.edges must be above 0 on a log axis"],
  [{ xAxis: { edges: [1, 2, 3, Infinity], type: "log" } }, 'or use type "ordinal"'],
  [{ xAxis: { edges: [0, 1, 2, 3], extent: [0, 1] } }, "xAxis: give extent or edges, not both."],
  [{ yAxis: { starts: [1] } }, "yAxis.starts needs 2 values"],
  [{ yAxis: { starts: [1, 2], step: 0 } }, "yAxis.step must be a number above 0"],
  [{ yAxis: { step: 1 } }, "yAxis.starts must be given with a step"],
  [{ yAxis: { groups: ["a"] } }, "yAxis.groups needs 2 values"],
  [{ yAxis: { position: "top" } }, 'yAxis.position: unknown name "top".'],
  [{ xAxis: { extent: [0, 1], type: "time", timeZone: "Mars/Olympus" } }, "IANA"],
  [track([1, 2, 3]), "grid.tracks[0].values needs one value for each of the 2 rows, not 3."],
  [track({ c: 1 }), 'keyed by labels such as "c", and no row has any of them'],
  [track([1, {}]), "that of row 1 is an object"],
  [{ tracks: [{ side: "top", values: "sum" }] }, "grid.tracks[0].type must be given"],
  [{ ...track("sum"), categories: ["x", "y", "z"] }, "categories, which have no sum"],
  [{ categories: ["x", "y"] }, "row 0, column 2: 2 is not the index of one of the 2 categories."],
  [{ categories: ["x", "y", "x"] }, 'categories lists "x" twice.'],
  [
    { categories: ["x"], values: ["x", "x", "x", "x", "x", "z"] },
    '"z" is not one of the categories.',
  ],
  [{ measure: { statistic: "meen" } }, 'Did you mean "mean"?'],
])("%j is refused", (keys, message) => {
  expect(() => checkGrid({ ...GRID, ...keys })).toThrow(message);
  expect(() => checkGrid({ ...GRID, ...keys })).toThrow(FairheatError);
});

test("rows of words become categories as first seen, and blanks are missing", () => {
  const { categories, values } = checkGrid([
    ["ok", "down"],
    [null, ""],
    ["slow", "ok"],
  ]);
  expect([categories, [...values]]).toEqual([
    ["ok", "down", "slow"],
    [0, 1, NaN, NaN, 2, 0],
  ]);
});

test.each([[[[1, "n/a"]]], [[["ok", 1]]], [[["1", "2"]]], [[["12", "n/a"]]]])(
  "%j is no grid of categories, and stays an error",
  (rows) => expect(() => checkGrid(rows)).toThrow("is not a number"),
);

test("words that spell numbers are categories when the grid lists them", () => {
  const grid = checkGrid({
    width: 2,
    height: 1,
    values: ["500", "200"],
    categories: ["200", "500"],
  });
  expect([...grid.values]).toEqual([1, 0]);
});
