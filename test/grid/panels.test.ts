import { expect, test } from "vitest";
import { checkPanels, isPanels } from "../../src/grid/panels.ts";
import {
  cluster,
  correlate,
  difference,
  filterGrid,
  normalize,
  sortGrid,
  toCSV,
  transpose,
} from "../../src/index.ts";

const panel = (title, values) => ({
  width: 2,
  height: 3,
  values,
  rowLabels: ["a", "b", "c"],
  title,
});
const data = {
  panels: [panel("One", [1, 2, 9, 9, 4, 3]), panel("Two", [50, 70, 1, 1, 3, 9])],
  columns: 1,
};

test("a grid with a key named panels is still a grid", () => {
  expect(
    [data, { panels: [] }, { ...data.panels[0], panels: 3 }, [[1]], null].map(isPanels),
  ).toEqual([true, true, false, false, false]);
});

test.each([
  [{ panels: 3 }, "data", "must be an array of grids, not 3"],
  [{ panels: [], columns: 0 }, "option", "columns must be a whole number above 0"],
  [{ panels: [panel("Oslo", [1])] }, "data", 'panels[0] ("Oslo"): grid: 2 x 3 cells need 6'],
  [{ panels: [data] }, "data", "panels[0]: grid: a grid is"],
  [{ panels: Array(501).fill([[1]]) }, "limit", "501 panels are over the limit of 500"],
  [
    { panels: Array(300).fill({ width: 1e3, height: 1e3, values: new Uint8Array(1e6) }) },
    "limit",
    "2^28",
  ],
])("bad panels are refused, case %#", (panels, code, message) => {
  expect(() => checkPanels(panels)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test.each([
  ["transpose", transpose],
  ["normalize", (input) => normalize(input)],
  ["correlate", (input) => correlate(input)],
  ["cluster", (input) => cluster(input)],
  ["filterGrid", (input) => filterGrid(input, { rows: ["b"] })],
])("%s changes each panel as it would that grid", (_, transform) => {
  const result = transform(data);
  expect(result).toEqual({ panels: data.panels.map((each) => transform(each)), columns: 1 });
  expect(result.panels.map(({ title }) => title)).toEqual(["One", "Two"]);
});

test("panels with the same labels are sorted alike, by all their values", () => {
  const { panels } = sortGrid(data, { rows: "-total" });
  expect(panels.map(({ rowLabels }) => rowLabels.join(""))).toEqual(["abc", "abc"]);
});

test("panels are subtracted by title, and refused where that has no meaning", () => {
  const { panels } = difference(data, { panels: data.panels.toReversed() });
  expect(panels.map(({ title, values }) => [title, Math.max(...values.map(Math.abs))])).toEqual([
    ["One", 0],
    ["Two", 0],
  ]);
  expect(() => difference(data, { panels: [data.panels[0]] })).toThrow(
    'only one side has the panel "Two"',
  );
  expect(() => difference(data, data.panels[0])).toThrow("Give two of a kind");
  expect(() => toCSV(data)).toThrow("not { panels }. Give one panel");
});
