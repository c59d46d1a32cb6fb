import { expect, test } from "vitest";
import { calendar, pivot } from "../../../src/shape/index.ts";
import { rowsOf } from "../rows.ts";

/** A column for each list, holding the aggregate of its values. */
const tally = (aggregate, ...lists) => {
  const records = lists.flatMap((list, x) => list.map((v) => ({ x, y: "all", v })));
  return pivot(records, { x: "x", y: "y", value: "v", aggregate });
};

test.each([
  ["median", [10, 3, null, 1.7e308]],
  ["first", [100, 4, null, 1.7e308]],
  ["last", [10, 2, null, 1.7e308]],
])("%s leaves out missing values", (aggregate, expected) => {
  const grid = tally(aggregate, [100, 9, 10], [null, "4", 2, NaN], [null], [1.7e308, 1.7e308]);
  expect([...rowsOf(grid), grid.categories]).toEqual([expected, undefined]);
});

test.each([
  ["first", ["ok", "200", null]],
  ["last", ["down", "1.10", null]],
])("%s of text gives categories, and only those in use", (aggregate, expected) => {
  const grid = tally(aggregate, ["ok", "slow", "down", ""], ["200", "1.10"], [null]);
  expect(rowsOf(grid)[0].map((at) => grid.categories[at] ?? null)).toEqual(expected);
  expect(grid.categories).toHaveLength(2);
});

test("a word among numbers is refused, and so is a word to be summed", () => {
  expect(() => tally("last", [1], ["n/a"])).toThrow('record 1: "n/a" is not a number');
  expect(() => tally("median", ["ok"])).toThrow('"ok" is not a number');
});

test("a sum is called one only where it merged records", () => {
  expect(tally(undefined, [20.5, 21]).measure).toEqual({ field: "v", statistic: "sum" });
  expect(tally(undefined, [20.5, null], [21]).measure).toEqual({ field: "v" });
  expect(tally("max", [1]).measure).toEqual({ field: "v", statistic: "max" });
});

test("counts say that they are counts, and their empty cells stay missing", () => {
  const days = { on: ["2024-01-01", "2024-01-03"] };
  for (const grid of [pivot(days, { x: "on", y: "on" }), calendar(days, { date: "on" })]) {
    expect([grid.measure, grid.values[1]]).toEqual([{ statistic: "count" }, NaN]);
  }
});

test("records from a generator are not held, so one object may be reused", () => {
  function* readings() {
    const record = { k: "a", v: 0 };
    for (record.v = 1; record.v <= 3; record.v++) yield record;
  }
  expect(rowsOf(pivot(readings(), { x: "k", y: "k", value: "v" }))).toEqual([[6]]);
});
