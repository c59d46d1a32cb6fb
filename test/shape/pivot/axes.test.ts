import { describe, expect, test } from "vitest";
import { pivot, sortGrid } from "../../../src/shape/index.ts";
import { rowsOf } from "../rows.ts";

const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];
const across = (keys, x = {}, options = {}) =>
  pivot(keys, { x: { field: (key) => key, ...x }, y: () => "all", ...options });
const times = (...texts) => texts.map(Date.parse);

describe("holes", () => {
  test("missing years show through the axis, and add no cells", () => {
    const grid = across([2019, 2000, 2001, 2002, 2020]);
    expect(grid.width).toBe(5);
    expect(grid.xAxis).toMatchObject({ starts: [2000, 2001, 2002, 2019, 2020], step: 1 });
  });

  test.each([
    ["ISO text", (time) => new Date(time).toISOString()],
    ["Dates", (time) => new Date(time)],
    ["epoch milliseconds", (time) => time],
  ])("minutes with an outage, as %s, make a time axis", (_, key) => {
    const starts = [0, 1, 2, 103, 104].map((minute) => Date.UTC(2024, 0, 1) + minute * MINUTE);
    expect(across(starts.map(key)).xAxis).toMatchObject({ type: "time", starts, step: MINUTE });
  });

  test.each([
    [[1, 10, 100]],
    [[1, 2, 4, 8, 16]],
    [[1, 2, 3, 4, 9999]],
    [[0.1, 0.2, 0.3, 0.4]],
    [[1, 2, 3, 7, Infinity]],
    [["2024-01", "2024-02", "2024-03", "2024-04"]],
    [["2023-01-31", "2023-02-28", "2023-03-31"]],
    [["Q4 2023", "Q1 2024"]],
    [["01/02/2024", "01/03/2024", "01/09/2024"]],
  ])("%j stay evenly spaced", (keys) => {
    expect(across(keys).xAxis).toEqual({});
  });

  test.each([
    [[0.1, 0.2, 0.3, 0.7], 0.1],
    [["2024-01", "2024-02", "2024-03", "2024-06"], 31 * DAY],
    [["2024-01-04", "2024-01-05", "2024-01-08"], DAY],
    [["09:00", "09:30", "14:00"], 30 * MINUTE],
    [["Q3 2023", "Q4 2023", "Q3 2024"], 0.25],
  ])("%j have a hole, and cells of %d", (keys, step) => {
    expect(across(keys).xAxis.step).toBe(step);
  });

  test("a blank key does not close a hole", () => {
    expect(across([1, 2, 3, null, 9]).xAxis).toMatchObject({ starts: [1, 2, 3, 9, 10], step: 1 });
  });

  test("a day of 25 hours is no hole", () => {
    const days = ["2024-10-26", "2024-10-27", "2024-10-28"];
    expect(across(days, {}, { timeZone: "Europe/Paris" }).xAxis).toEqual({});
  });

  test("an hour that the clocks repeat makes two columns", () => {
    const starts = times("2024-10-27T00:30Z", "2024-10-27T01:30Z", "2024-10-27T02:30Z");
    const grid = across(
      starts.map((t) => new Date(t)),
      {},
      { timeZone: "Europe/Paris" },
    );
    expect(grid.columnLabels.map((label) => label.slice(11))).toEqual([
      "02:30",
      "02:30+01:00",
      "03:30",
    ]);
    expect(grid.xAxis).toMatchObject({ starts, step: HOUR, timeZone: "Europe/Paris" });
  });

  test("holes stay when the order is turned round, and go when it is mixed", () => {
    const grid = across([1, 2, 2, 3, 9]);
    expect(sortGrid(grid, { columns: "-label" }).xAxis).toMatchObject({
      starts: [9, 3, 2, 1],
      step: 1,
    });
    expect(sortGrid(grid, { columns: "-total" }).xAxis).toEqual({});
  });
});

describe("step", () => {
  test("a number on an edge goes to the upper bin, and empty bins keep their place", () => {
    const grid = across([-0.05, 0.3, 0.39, 0.1, 0.29999999999999993], { step: 0.1 });
    expect(grid.xAxis.edges).toEqual([-0.1, 0, 0.1, 0.2, 0.3, 0.4]);
    expect(rowsOf(grid)).toEqual([[1, null, 1, 1, 2]]);
  });

  test("times are binned against labels", () => {
    const log = { at: ["2024-01-01T10:04Z", "2024-01-01T10:11Z"], host: ["b", "a"] };
    const grid = pivot(log, { x: { field: "at", step: 5 * MINUTE }, y: "host" });
    expect(grid.columnLabels).toEqual(["00", "05", "10"].map((m) => `2024-01-01 10:${m}`));
    expect([grid.xAxis.type, grid.rowLabels]).toEqual(["time", ["b", "a"]]);
    expect(rowsOf(grid).flat()).toEqual([1, null, null, null, null, 1]);
  });

  test("hours follow real time, and days the clocks", () => {
    const hours = Array.from({ length: 49 }, (_, i) => Date.parse("2024-10-25T22:00Z") + i * HOUR);
    const binned = (step) => across(hours, { step }, { timeZone: "Europe/Paris" });
    expect(rowsOf(binned(HOUR))).toEqual([hours.map(() => 1)]);
    expect(rowsOf(binned(DAY))).toEqual([[24, 25]]);
    expect(binned(DAY).xAxis.edges).toEqual(
      times("2024-10-25T22:00Z", "2024-10-26T22:00Z", "2024-10-27T23:00Z"),
    );
  });

  test("hours begin on the zone's hour, and weeks on weekStart", () => {
    const label = (step, options) => across(["2024-01-03T10:00Z"], { step }, options).columnLabels;
    expect(label(HOUR, { timeZone: "Asia/Kolkata" })).toEqual(["2024-01-03 15:00"]);
    expect(label(7 * DAY, { weekStart: "sunday" })).toEqual(["2023-12-31"]);
  });

  test("a record with no position is kept apart", () => {
    expect(across([1, null], { step: 5 }).columnLabels).toEqual(["0", "(blank)"]);
    const days = across(["2024-01-01", null], { step: DAY }, { timeZone: "Europe/Paris" });
    expect([days.width, days.xAxis.edges]).toEqual([2, undefined]);
  });

  test.each([
    [[1], { step: 0 }, "x.step must be a number above 0"],
    [[1], { step: 1, part: "hour" }, "only one of part, step and cumulative"],
    [["tall"], { step: 1 }, 'record 0: "tall" is not a number'],
    [[Infinity], { step: 1 }, "cannot be put in a step"],
    [[0, 1e12], { step: 1 }, "over the limit"],
    [["slow"], { cumulative: true }, 'a cumulative key must be a number or "+Inf"'],
  ])("%j with %j is refused", (keys, x, message) => {
    expect(() => across(keys, x, { value: () => 1 })).toThrow(message);
  });
});

test("cumulative keys give each bucket's own amount between edges, along either side", () => {
  const data = {
    le: ["+Inf", "0.5", "0.1", "0.1", "+Inf"],
    t: [1, 1, 1, 2, 2],
    n: [9, 7, 3, 4, 3],
  };
  const le = { field: "le", cumulative: true };
  const grid = pivot(data, { x: "t", y: le, value: "n" });
  expect(grid.yAxis.edges).toEqual([0, 0.1, 0.5, Infinity]);
  expect(rowsOf(grid).flat()).toEqual([3, 4, 4, null, 2, 0]);
  expect(() => pivot(data, { x: "t", y: le })).toThrow("value must be given for cumulative");
  const turned = pivot(data, { x: { ...le, order: "-label" }, y: "t", value: "n" });
  expect(turned.xAxis.edges).toEqual([Infinity, 0.5, 0.1, 0]);
  expect(rowsOf(turned).flat()).toEqual([2, 4, 3, 0, null, 4]);
});

test("the fields' names title the axes", () => {
  const grid = pivot({ at: [0], city: ["Oslo"] }, { x: { field: "at", part: "hour" }, y: "city" });
  expect([grid.xAxis.title, grid.yAxis.title]).toEqual(["at", "city"]);
});

test("two parts of one field are titled by the parts", () => {
  const [x, y] = ["hour", "weekday"].map((part) => ({ field: "at", part }));
  const { xAxis, yAxis } = pivot([{ at: "2024-03-05T14:30Z" }], { x, y });
  expect([xAxis.title, yAxis.title]).toEqual(["hour", "weekday"]);
});

test.each([
  [["1900-01-01", "2024-03-01", "2024-03-02", "2024-03-03"]],
  [["2024-03-01 09:00", "2024-03-01 09:01", "9999-12-31"]],
  [["2024-03-01 09:00", "9999-12-31"]],
  [["00:00:01", "00:00:02", "23:00:00"]],
])("the times %j would fill little of an axis, or outrun it, and stay evenly spaced", (keys) => {
  expect(across(keys).xAxis).toEqual({});
});
