import fc from "fast-check";
import { expect, test } from "vitest";
import { BinTable } from "../../../src/shape/bin/bin.ts";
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
  expect(along([1e308])).toMatchObject({ counts: [1], extent: [5e307, 1e308] });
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

test("the grid says what its values are", () => {
  const [points, axes] = [[{ a: 1, v: 2 }], { x: "a", y: "a" }];
  expect(bin(points, axes).measure).toEqual({ statistic: "count" });
  const { measure } = bin(points, { ...axes, value: "v", aggregate: "max" });
  expect(measure).toEqual({ field: "v", statistic: "max" });
});

test.each([
  ["median", 4],
  ["first", 9],
  ["last", 4],
] as const)("the %s of a bin is taken in the order of the records", (aggregate, expected) => {
  const columns = { a: new Float64Array(4), v: Float64Array.of(9, 1, NaN, 4) };
  expect([...bin(columns, { x: "a", y: "a", value: "v", aggregate }).values]).toEqual([expected]);
});

test("typed columns, plain columns and records all give the counts of whole-number arithmetic", () => {
  const x = Int32Array.from(range(0, 20_000), (i) => (i * i) % 1000);
  const y = Float64Array.from(x, (_, i) => (i % 11 === 0 ? NaN : i % 3));
  const expected = Array(30).fill(0);
  for (const [i, at] of x.entries()) if (y[i] >= 0) expected[(2 - y[i]) * 10 + ~~(at / 100)]++;
  const records = Array.from(x, (at, i) => ({ x: at, y: y[i] }));
  for (const points of [{ x, y }, { x: [...x], y: [...y] }, records]) {
    for (const domain of [[0, 2] as const, undefined]) {
      const grid = bin(points, {
        x: { field: "x", bins: 10, domain: [0, 1000] },
        y: { field: "y", bins: 3, domain },
      });
      expect([...grid.values]).toEqual(expected);
    }
  }
});

test("a point that one axis leaves out does not widen the other", () => {
  const columns = { x: Float64Array.of(1, 2, 50, 90), y: Float64Array.of(1, 2, NaN, 9) };
  const grid = bin(columns, { x: { field: "x", bins: 2 }, y: { field: "y", domain: [0, 5] } });
  expect(grid.xAxis!.extent).toEqual([1, 2]);
});

test("typed times follow the time zone, and one that is no date names its record", () => {
  const t = Float64Array.of(0, 36e5);
  const options = { x: { field: "t", type: "time", bins: 1 }, y: "t" } as const;
  expect(bin({ t }, { ...options, timeZone: "Asia/Tokyo" }).xAxis!.extent).toEqual([324e5, 360e5]);
  expect(() => bin({ t: t.map((ms) => ms * 1e12) }, options)).toThrow(/record 1: .* not a date/);
});

test("a table keeps the order of single points and runs, and not the runs' arrays", () => {
  const axis = { field: "a", step: 1 };
  const table = new BinTable("", { x: axis, y: axis, value: "v", aggregate: "first" }, 99);
  const [at, values] = [Float64Array.of(0, 1), Float64Array.of(6, 7)];
  table.add(0, 0, 5);
  table.addColumns(at, at, values);
  values.fill(0);
  expect(rowsOf(table.finish()).flat()).toEqual([null, 7, 5, null]);
});
