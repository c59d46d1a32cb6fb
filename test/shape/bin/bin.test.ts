import fc from "fast-check";
import { expect, test } from "vitest";
import { bin, type BinAxis } from "../../../src/shape/index.ts";
import { rowsOf, totalOf } from "../rows.ts";

/** A histogram of one variable. */
function along(x: ArrayLike<unknown>, axis: Partial<BinAxis<unknown>> = {}) {
  const grid = bin({ x, y: new Uint8Array(x.length) }, { x: { field: "x", ...axis }, y: "y" });
  return { counts: rowsOf(grid)[0], ...grid.xAxis };
}
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);

test("the highest y is on top, empty bins are missing, and the axes say so", () => {
  const points = [
    { a: 0, b: 0, v: 1 },
    { a: 10, b: 4, v: 2 },
    { a: 9, b: 3, v: 4 },
  ];
  const options = { x: { field: "a", bins: 2 }, y: { field: "b", bins: 2 }, value: "v" };
  const grid = bin(points, { ...options, aggregate: "mean" });
  expect(rowsOf(grid).flat()).toEqual([null, 3, 1, null]);
  expect(grid.xAxis).toEqual({ title: "a", type: "linear", extent: [0, 10] });
  expect(grid.yAxis).toEqual({ title: "b", type: "linear", extent: [4, 0] });
});

test("a point on a decimal edge goes to the upper bin", () => {
  const tenths = range(42, 62).map((i) => i / 10);
  expect(along(tenths, { domain: [4.2, 6.2], bins: 20 }).counts).toEqual(Array(20).fill(1));
  expect(along(tenths, { step: 0.1 }).counts).toEqual(Array(20).fill(1));
});

test("a power of ten goes to the upper log bin", () => {
  const { counts, type } = along([1, 10, 100, 999, 1000], {
    type: "log",
    domain: [1, 1e4],
    bins: 4,
  });
  expect([type, counts]).toEqual(["log", [1, 1, 2, 1]]);
});

test("log bins that must hold zero or less are symmetric", () => {
  const { counts, type } = along([-99, -5, 0, 9, 99], { type: "log", bins: 4 });
  expect([type, counts]).toEqual(["symlog", [1, 1, 1, 2]]);
});

test("a domain includes both ends and leaves out the rest, as it does points with no position", () => {
  const points = [-1, 0, 10, 11, NaN, null, Infinity];
  expect(along(points, { domain: [0, 10], step: 5 }).counts).toEqual([1, 1]);
});

test("default bins have round edges", () => {
  const { extent, counts } = along(range(0, 400).map((i) => 3.14159 + i * Math.E * 0.088));
  expect([extent, counts.length]).toEqual([[0, 100], 10]);
});

test("default bins hold equally many of the values that the data can take", () => {
  const spans = fc.tuple(fc.integer({ min: -500, max: 500 }), fc.integer({ min: 3, max: 900 }));
  const property = fc.property(spans, fc.constantFrom(1, 10, 30, 70), ([from, count], tenths) => {
    const values = range(0, 8 * count).map((i) => ((from + (i % count)) * tenths) / 10);
    expect(new Set(along(values).counts.slice(1, -1)).size).toBe(1);
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
});

test.each([0, 1, 7])("default log bins leave no stripe in whole numbers from %i", (from) => {
  expect(along(range(from, 30_000), { type: "log" }).counts).not.toContain(null);
});

test("every finite point is counted once, inside the extent", () => {
  const values = fc.array(fc.double({ min: -1e300, max: 1e300, noNaN: true }), { minLength: 1 });
  const property = fc.property(values, fc.constantFrom("linear", "log"), (x, type) => {
    const grid = bin({ x }, { x: { field: "x", type }, y: "x" });
    const [lo, hi] = grid.xAxis!.extent!;
    expect(totalOf(grid)).toBe(x.length);
    expect(x.every((value) => value >= +lo && value <= +hi) && lo < hi).toBe(true);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each([1, 1000, Math.PI])("long columns in units of 1/%d are held without loss", (per) => {
  const v = Float64Array.from(range(0, 40_000), (i) => (i * 37 - 9000) / per);
  const x = Uint16Array.from(range(0, v.length));
  const grid = bin(
    { x, v },
    { x: { field: "x", step: 1 }, y: { field: "x", bins: 1 }, value: "v" },
  );
  expect(v.every((value, i) => value === grid.values[i])).toBe(true);
});

test("dates give a time axis whose days are those of the time zone", () => {
  const t = range(0, 71).map((hour) => new Date(Date.parse("2023-03-11T05:00Z") + hour * 36e5));
  const x = { field: "t", step: 864e5 };
  const grid = bin({ t }, { x, y: { field: "t", bins: 1 }, timeZone: "America/New_York" });
  expect(rowsOf(grid)).toEqual([[24, 23, 24]]);
  const extent = [Date.UTC(2023, 2, 11), Date.UTC(2023, 2, 14)];
  expect(grid.xAxis).toMatchObject({ type: "time", extent });
});

test("one value makes one bin, and none makes an empty grid", () => {
  expect(along([5, 5])).toMatchObject({ counts: [2], extent: [5, 6] });
  expect(bin([], { x: "x", y: "y" })).toMatchObject({ width: 0, height: 0 });
});

test.each([
  [{ bins: 0 }, /x.bins must be a whole number above 0/],
  [{ bins: 2, step: 1 }, /x.step must be left out/],
  [{ domain: [2, 1] }, /x.domain must be two finite numbers or dates, the lower first/],
  [{ type: "logg" }, /Did you mean "log"/],
  [{ bins: 2 ** 29 }, /over the limit/],
  [{ step: 1e-9 }, /over the limit/],
])("the axis %j is refused with its cause", (axis, message) => {
  expect(() => along([1, 2], axis as never)).toThrow(message);
});

test("columns of unequal length are refused", () => {
  expect(() => bin({ x: [1, 2], y: [1] }, { x: "x", y: "y" })).toThrow('"y" has 1 values, not 2');
});
