import { expect, test } from "vitest";
import { bin, calendar, cluster, difference, pivot } from "../../../src/index.ts";

const column = (labels, values) => ({
  width: 1,
  height: values.length,
  values,
  rowLabels: [...labels],
});
const valuesOf = (...args) => [...difference(...args).values];

test("cells are matched by label, and a label on one side only gives missing cells", () => {
  const square = (rowLabels, columnLabels, values) => ({
    width: 2,
    height: 2,
    values,
    rowLabels,
    columnLabels,
  });
  const grid = difference(
    square(["a", "b"], ["x", "y"], [1, 2, 3, 4]),
    square(["c", "a"], ["y", "x"], [10, 20, 30, 40]),
  );
  expect(grid).toMatchObject({
    rowLabels: ["a", "b", "c"],
    columnLabels: ["x", "y"],
    measure: { statistic: "difference" },
  });
  expect([...grid.values]).toEqual([39, 28, NaN, NaN, NaN, NaN]);
});

test("within the tolerance, as decimals, the difference is exactly 0", () => {
  expect(valuesOf([[0.3, 1]], [[0.1 + 0.2, 3]])).toEqual([0, 2]);
  expect(valuesOf([[1, 1]], [[1.1, 1.25]], { tolerance: 0.1 })).toEqual([0, 0.25]);
  expect(valuesOf([[0.3]], [[0.1 + 0.2]], { tolerance: 0 })).toEqual([2 ** -54]);
});

test("missing, infinite and 64-bit values are subtracted as they should be", () => {
  const [before, after] = [
    [null, 1, Infinity, 1, 2n ** 60n],
    [null, null, Infinity, Infinity, 2n ** 60n + 1n],
  ];
  expect(valuesOf([before], [after])).toEqual([NaN, NaN, 0, Infinity, 1]);
});

test("an empty cell in a grid of counts is a count of 0", () => {
  const counts = (values) => ({ ...column("ab", values), measure: { statistic: "count" } });
  expect(valuesOf(counts([NaN, 2]), counts([5, NaN]))).toEqual([5, -2]);
});

test("repeated labels are refused only where they make the match ambiguous", () => {
  expect(valuesOf(column("aa", [1, 2]), column("aa", [5, 5]))).toEqual([4, 3]);
  expect(valuesOf(column("aab", [1, 2, 3]), column("b", [5]))).toEqual([NaN, NaN, 2]);
  const [twice, once] = [column("aa", [1, 2]), column("a", [1])];
  expect(() => difference(twice, once)).toThrow('the row label "a" is repeated');
  expect(() => difference(once, twice)).toThrow('the row label "a" is repeated');
});

test("grids with no labels must have the same size and lie along the same axis", () => {
  expect(() => difference([[1, 2]], [[1]])).toThrow("before has 2 columns and after has 1");
  const over = (end) => ({ width: 1, height: 1, values: [1], xAxis: { extent: [0, end] } });
  expect(() => difference(over(1), over(2))).toThrow("cover different values");
  expect(difference(over(1), over(1)).xAxis).toEqual({ extent: [0, 1] });
});

test("bins that share only their ends or their labels are not subtracted", () => {
  const points = { v: [1, 5, 20, 100] };
  const binned = (type) =>
    bin(points, { x: { field: "v", type, bins: 2 }, y: { field: "v", bins: 1 } });
  expect(() => difference(binned("linear"), binned("log"))).toThrow(
    "columns of the two grids cover different values",
  );
  const stepped = (step) => pivot(points, { x: { field: "v", step }, y: "v" });
  expect(() => difference(stepped(10), stepped(20))).toThrow("cover different values");
});

test("bins are matched when one grid runs the other way, or has been clustered", () => {
  const bins = (values, extent) => ({ width: 3, height: 1, values, xAxis: { extent } });
  expect(valuesOf(bins([1, 9, 2], [0, 3]), bins([2, 9, 1], [3, 0]))).toEqual([0, 0, 0]);
  expect(valuesOf(bins([1, 9, 2], [0, 3]), cluster(bins([1, 9, 2], [0, 3])))).toEqual([0, 0, 0]);
});

test("a row that only after has keeps its group and its tracks, and extras are those of after", () => {
  const described = (labels, groups, owners, n) => ({
    ...column(labels, n),
    extras: { n },
    yAxis: { groups },
    tracks: [
      { side: "left", type: "text", title: "Owner", values: owners },
      { side: "left", type: "text", values: { [labels[1]]: labels[1] } },
    ],
  });
  expect(
    difference(
      described("ab", ["g", "h"], ["A", "B"], [1, 2]),
      described("bc", ["h", "k"], ["B", "C"], [3, 4]),
    ),
  ).toMatchObject({
    yAxis: { groups: ["g", "h", "k"] },
    tracks: [{ values: ["A", "B", "C"] }, { values: { b: "b", c: "c" } }],
    extras: { n: Float64Array.of(1, 3, 4) },
  });
});

test("two calendars give a calendar, matched by day whatever their spans and layouts", () => {
  const days = (on, options) => calendar({ on }, { date: "on", ...options });
  const before = days(["2024-01-01", "2024-01-09"]);
  expect(difference(before, before)).toMatchObject({
    calendar: before.calendar,
    padding: before.padding,
  });
  const after = days(["2024-01-08", "2024-01-08", "2024-01-16"], {
    weekStart: "sunday",
    layout: "months",
  });
  const change = difference(before, after);
  expect(change.calendar).toEqual({ first: "2024-01-01", last: "2024-01-16", weekStart: "monday" });
  expect([...change.values.subarray(0, 6)]).toEqual([NaN, 2, NaN, NaN, -1, NaN]);
});
