import { expect, test } from "vitest";
import { denseGrid } from "../../src/grid/dense-grid.ts";
import { pivot, sortGrid, toSVG, transpose } from "../../src/index.ts";

const years = pivot({ year: [2000, 2001, 2019], town: ["a", "a", "a"] }, { x: "year", y: "town" });
const mine = ["one", "two", "three"];

test("places that were worked out from labels hold while the labels do, through JSON and transforms", () => {
  const copy = JSON.parse(JSON.stringify({ ...years, values: [1, 1, 1] }));
  expect(denseGrid(copy).xAxis.starts).toEqual([2000, 2001, 2019]);
  expect(denseGrid(transpose(sortGrid(copy, { columns: "-label" }))).yAxis.starts).toEqual([
    2019, 2001, 2000,
  ]);
});

test.each([
  ["new labels", { ...years, columnLabels: mine }],
  ["no labels", { ...years, columnLabels: undefined }],
  [
    "labels that are changed after a sort",
    { ...sortGrid(years, { columns: "-label" }), columnLabels: mine },
  ],
  [
    "more columns",
    { ...years, width: 4, values: [1, 1, 1, 1], columnLabels: [...years.columnLabels, "2020"] },
  ],
])("they give way to %s", (_, grid) => {
  expect(denseGrid(grid).xAxis).toEqual({ title: "year" });
});

test("places that a program has set itself hold under any labels", () => {
  const grid = { ...years, columnLabels: mine, xAxis: { ...years.xAxis, starts: [1, 2, 7] } };
  expect(denseGrid(grid).xAxis).toEqual({ title: "year", starts: [1, 2, 7], step: 1 });
});

test("a program's own names for months are written as they are", () => {
  const months = pivot({ on: ["2024-06-01"] }, { x: { field: "on", part: "quarter" }, y: "on" });
  expect(toSVG({ ...months, columnLabels: ["JAN", "April", "July", "Oct."] })).toContain(">July<");
});
