import { expect, test } from "vitest";
import { difference } from "../../../src/shape/matrix/index.ts";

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
