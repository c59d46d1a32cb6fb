import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { pivot } from "../../../src/shape/index.ts";
import { rowsOf, totalOf } from "../rows.ts";

const visits = [
  { city: "Oslo", month: "Mar", n: 1 },
  { city: "Bern", month: "Jan", n: 2 },
  { city: "Oslo", month: "Mar", n: 5 },
  { city: "Oslo", month: "Mar", n: null },
  { city: "Oslo", month: "Jan", n: null },
];
const fields = { x: "month", y: "city", value: "n" };
const columnsOf = (keys: unknown[], options = {}) =>
  pivot(keys, { x: (key) => key, y: () => "all", ...options }).columnLabels;

afterEach(() => vi.unstubAllEnvs());

describe("cells", () => {
  test.each([
    ["sum", [null, 6], [2, null]],
    ["mean", [null, 3], [2, null]],
    ["count", [0, 2], [1, null]],
    ["min", [null, 1], [2, null]],
    ["max", [null, 5], [2, null]],
  ] as const)("%s skips missing values and leaves absent pairs missing", (aggregate, ...rows) => {
    expect(rowsOf(pivot(visits, { ...fields, aggregate }))).toEqual(rows);
  });

  test("without a value, records are counted", () => {
    expect(rowsOf(pivot(visits, { x: "month", y: "city" })).flat()).toEqual([1, 3, 1, null]);
  });

  test("ten times 0.1 is 1", () => {
    const tenths = Array.from({ length: 10 }, () => ({ k: "a", v: 0.1 }));
    expect(rowsOf(pivot(tenths, { x: "k", y: "k", value: "v" }))).toEqual([[1]]);
  });

  test("opposite infinities have no sum, whatever follows", () => {
    const columns = { k: ["a", "a", "a"], v: [Infinity, -Infinity, 1] };
    expect(rowsOf(pivot(columns, { x: "k", y: "k", value: "v" }))).toEqual([[null]]);
  });

  test("any iterable will do, with numbers as text", () => {
    const records = new Set([{ k: "a", v: " 1.5" }]);
    expect(rowsOf(pivot(records, { x: "k", y: "k", value: "v" }))).toEqual([[1.5]]);
  });

  test("no records make an empty grid", () => {
    expect(pivot([], fields)).toMatchObject({ width: 0, height: 0 });
  });

  test("each cell is the sum of the records with its keys", () => {
    const key = fc.integer({ min: 0, max: 20 });
    const records = fc.array(fc.record({ x: key, y: key, v: fc.integer() }), { size: "large" });
    const property = fc.property(records, (all) => {
      const grid = pivot(all, { x: "x", y: "y", value: "v" });
      const expected = grid.rowLabels!.map((y) =>
        grid.columnLabels!.map((x) => {
          const inCell = all.filter((record) => record.x === +x && record.y === +y);
          return inCell.length ? inCell.reduce((sum, { v }) => sum + v, 0) : null;
        }),
      );
      expect(rowsOf(grid)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("a grid of many pages keeps every cell", () => {
    const cells = Array.from({ length: 400 * 400 }, (_, i) => i);
    const grid = pivot(cells, {
      x: (i) => i % 400,
      y: (i) => Math.floor(i / 400),
      value: (i) => i,
    });
    expect(cells.every((i) => grid.values[i] === i)).toBe(true);
  });
});

describe("order", () => {
  test.each([
    ["numbers", ["-3", "1", "2", "10"]],
    ["numbers with thousands", ["200", "1,000", "12,000"]],
    ["numbers with decimal commas", ["1,25", "1,5", "10"]],
    ["months", ["january", "Feb", "Sept.", "DEC"]],
    ["weekdays", ["Monday", "Tue", "Thurs", "Sun"]],
    ["times of day", ["12 am", "9:30", "10:00", "1 pm"]],
    ["dates", ["2023-12-31", "2024-01-02", "2024-10-01"]],
    ["dates with the day first", ["31/12/2023", "2/1/2024", "1/10/2024"]],
  ])("%s are put in their natural order", (_, keys) => {
    expect(columnsOf(keys.toReversed())).toEqual(keys);
  });

  test("weekdays start at weekStart", () => {
    expect(columnsOf(["Sat", "Mon", "Sun"], { weekStart: "sunday" })).toEqual([
      "Sun",
      "Mon",
      "Sat",
    ]);
  });

  test("other text stays as it first appears, with blank keys last", () => {
    expect(columnsOf(["b", null, "10", "", "__proto__"])).toEqual([
      "b",
      "10",
      "__proto__",
      "(blank)",
    ]);
  });

  test("Date keys are labelled in the time zone", () => {
    const keys = [new Date("2024-01-02T15:30Z"), new Date("2024-01-01T15:00Z")];
    expect(columnsOf(keys, { timeZone: "Asia/Tokyo" })).toEqual(["2024-01-02", "2024-01-03 00:30"]);
  });
});

describe("time parts", () => {
  const card = { x: { field: "t", part: "hour" }, y: { field: "t", part: "weekday" } } as const;

  test.each(["UTC", "Pacific/Kiritimati"])("a punch card is the same on a host in %s", (host) => {
    vi.stubEnv("TZ", host);
    const t = ["2024-01-01T02:30:00Z", Date.UTC(2024, 0, 1, 2), "2023-12-31 21:15"];
    const grid = pivot({ t }, { ...card, timeZone: "America/New_York" });
    expect([grid.width, grid.height, grid.rowLabels![6]]).toEqual([24, 7, "Sun"]);
    expect(rowsOf(grid)[6][21]).toBe(3);
  });

  test("the hour that a clock change skips is missing, and the repeated one counts twice", () => {
    const hours = (start: string) =>
      Array.from({ length: 4 }, (_, i) => Date.parse(start) + i * 36e5);
    const sunday = (t: number[]) =>
      rowsOf(pivot({ t }, { ...card, timeZone: "America/New_York" }))[6];
    expect(sunday(hours("2023-03-12T05:00Z")).slice(0, 5)).toEqual([1, 1, null, 1, 1]);
    expect(sunday(hours("2023-11-05T04:00Z")).slice(0, 4)).toEqual([1, 2, 1, null]);
  });

  test.each([
    ["year", ["2023", "2024"]],
    ["quarter", ["Q1", "Q2", "Q3", "Q4"]],
    ["year-month", ["2023-12", "2024-01"]],
    ["week", ["2023-12-25", "2024-01-01"]],
    ["date", ["2023-12-30", "2023-12-31", "2024-01-01"]],
  ] as const)("the part %s leaves no gap in its labels", (part, labels) => {
    const grid = pivot({ t: ["2024-01-01", "2023-12-30"] }, { ...card, x: { field: "t", part } });
    expect([grid.columnLabels, totalOf(grid)]).toEqual([labels, 2]);
  });

  test("day by month places a date before 1970, and a missing one apart", () => {
    const options = { x: { field: "t", part: "day" }, y: { field: "t", part: "month" } } as const;
    const rows = rowsOf(pivot({ t: ["1968-02-29 23:59", null] }, options));
    expect([rows[1][28], rows[12][31]]).toEqual([1, 1]);
  });
});

describe("errors", () => {
  test.each([
    [{ x: "mnth" }, /no field "mnth". Did you mean "month"/],
    [{ y: undefined }, /y must be a field's name or a function/],
    [{ agregate: "sum" }, /Did you mean "aggregate"/],
    [{ value: undefined, aggregate: "mean" }, /value must be given for "mean"/],
    [{ value: "city" }, /record 0: "Oslo" is not a number/],
    [{ timeZone: "Mars/Olympus" }, /IANA time zone/],
    [{ x: { field: "month", part: "hours" } }, /Did you mean "hour"/],
    [{ x: { field: "month", part: "hour" } }, /record 0: "Mar" is not a date/],
  ])("%j is refused with its cause", (options, message) => {
    expect(() => pivot(visits, { ...fields, ...options } as never)).toThrow(message);
  });

  test("unique keys are refused as soon as they pass the cell limit", () => {
    const k = Uint32Array.from({ length: 20_000 }, (_, i) => i);
    expect(() => pivot({ k }, { x: "k", y: "k" })).toThrow(/record 16384: .*16385 x 16385 cells/);
  });
});
