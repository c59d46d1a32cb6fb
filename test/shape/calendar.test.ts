import { afterEach, expect, test, vi } from "vitest";
import { dateAt } from "../../src/grid/calendar.ts";
import { calendar } from "../../src/shape/index.ts";
import { rowsOf, totalOf } from "./rows.ts";

afterEach(() => vi.unstubAllEnvs());

test("weeks are columns, days outside the span are padding, and days inside it may be missing", () => {
  const days = { day: ["2024-01-03", "2024-01-09", null], n: [3, 9, 1] };
  const grid = calendar(days, { date: "day", value: "n" });
  expect(rowsOf(grid).slice(0, 3).flat()).toEqual([null, null, null, 9, 3, null]);
  expect(grid.padding).toEqual([0, 2, 5, 7, 9, 11, 13]);
  expect(grid.columnLabels).toEqual(["Week of 2024-01-01", "Week of 2024-01-08"]);
  expect(grid.rowLabels).toEqual(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]);
});

test("weekStart sets the top row", () => {
  const grid = calendar({ day: ["2024-01-07"] }, { date: "day", weekStart: "sunday" });
  expect([grid.rowLabels![0], grid.values[0]]).toEqual(["Sun", 1]);
});

test.each(["UTC", "Asia/Kolkata", "America/Los_Angeles"])(
  "a year in New York has one cell a day through both clock changes, on a host in %s",
  (host) => {
    vi.stubEnv("TZ", host);
    const t = Array.from({ length: 8760 }, (_, i) => Date.parse("2023-01-01T05:00Z") + i * 36e5);
    const grid = calendar({ t }, { date: "t", timeZone: "America/New_York" });
    const sundays = rowsOf(grid)[6];
    const week = (monday: string) => grid.columnLabels!.indexOf(`Week of ${monday}`);
    expect([sundays[week("2023-03-06")], sundays[week("2023-10-30")]]).toEqual([23, 25]);
    expect([...grid.values].filter((hours) => hours === 24)).toHaveLength(363);
    expect(totalOf(grid)).toBe(8760);
  },
);

test("a date without a time is that day in every zone", () => {
  const grid = calendar({ day: ["2024-01-01"] }, { date: "day", timeZone: "Pacific/Honolulu" });
  expect(grid.values[0]).toBe(1);
});

test("twelve months across a new year make one strip, with the months named in order", () => {
  const grid = calendar({ day: ["2023-07-01", "2024-06-30"] }, { date: "day" });
  const months = grid.xAxis!.ticks!.map(({ label }) => label).join(" ");
  expect([grid.height, months]).toEqual([7, "Jul Aug Sep Oct Nov Dec Jan Feb Mar Apr May Jun"]);
});

test("years are stacked with a row of padding between, and a leap year may need 54 weeks", () => {
  const grid = calendar({ day: ["2012-01-01", "2012-12-31", "2013-12-31"] }, { date: "day" });
  const rows = rowsOf(grid);
  expect([grid.width, grid.height]).toEqual([54, 15]);
  expect([rows[6][0], rows[0][53], rows[9][52]]).toEqual([1, 1, 1]);
  expect(54 * 15 - grid.padding!.length).toBe(366 + 365);
  expect(grid.yAxis!.ticks).toContainEqual({ at: 8.5, label: "Mon" });
  expect(grid.yAxis!.groups!.slice(6, 9)).toEqual(["2012", "", "2013"]);
  expect(grid.rowLabels![9]).toBe("Tue 2013");
});

test("no dates make an empty grid, and an impossible one is an error", () => {
  expect(calendar([], { date: "day" })).toMatchObject({ width: 0, height: 0 });
  expect(() => calendar({ day: ["2023-02-29"] }, { date: "day" })).toThrow(
    'calendar: record 0: "2023-02-29" is not a date',
  );
});

test("a sliver of a month is named too, and the years are a group", () => {
  const { xAxis, yAxis } = calendar({ day: ["2024-12-28", "2025-01-20"] }, { date: "day" });
  expect([xAxis.ticks.map(({ label }) => label), yAxis.groups[0]]).toEqual([
    ["Dec", "Jan"],
    "2024–25",
  ]);
});

test("a domain sets the span, with both ends, and leaves out the records beyond it", () => {
  const domain = ["2024-01-01", new Date("2024-01-14T12:00Z")];
  const day = ["2023-12-31", "2024-01-14 23:59", "2024-01-15"];
  const grid = calendar({ day }, { date: "day", domain });
  expect([grid.width, grid.padding, grid.values[13], totalOf(grid)]).toEqual([2, [], 1, 1]);
  expect(calendar([], { date: "day", domain }).width).toBe(2);
});

test.each([[["2024-02-01", "2024-01-01"]], [["2024-01-01", "soon"]], [[null, 0]], [2024]])(
  "the domain %j is refused",
  (domain) => {
    expect(() => calendar([], { date: "day", domain })).toThrow("domain must be two dates");
  },
);

test.each([20, 371, 372, 1500])("each cell of %i days knows its date, also after JSON", (count) => {
  const n = Array.from({ length: count }, (_, i) => i);
  const day = n.map((i) => new Date(Date.UTC(2011, 11, 30 + i)).toISOString().slice(0, 10));
  const grid = calendar({ day, n }, { date: "day", value: "n", weekStart: "saturday" });
  const saved = JSON.parse(JSON.stringify(grid));
  const dates = rowsOf(grid).map((row, y) => row.map((_, x) => dateAt(saved, x, y)));
  expect(dates).toEqual(rowsOf(grid).map((row) => row.map((i) => day[i])));
});
