import { describe, expect, test } from "vitest";
import { calendarOf, cellOfDay, dateAt, dayOfDate } from "../../src/grid/calendar.ts";
import { calendar, toSVG, transpose } from "../../src/index.ts";

/** Each day's value is its count from 1970-01-01. */
function days(first, count, options) {
  const day = Array.from({ length: count }, (_, i) => Date.parse(first) / 864e5 + i);
  return calendar(
    { day, date: day.map((each) => each * 864e5) },
    { date: "date", value: "day", ...options },
  );
}

describe.each(["weeks", "vertical", "months"])("%s", (layout) => {
  test.each([
    ["2024-02-29", 1, "monday"],
    ["2023-11-20", 200, "sunday"],
    ["1968-07-04", 900, "saturday"],
  ])("from %s, each of %i days has one cell, under its weekday", (first, count, weekStart) => {
    const grid = days(first, count, { layout, weekStart });
    const { width, values, padding, rowLabels, columnLabels } = grid;
    expect(values.length - padding.length).toBe(count);
    for (const [cell, day] of values.entries()) {
      const [column, row] = [cell % width, Math.floor(cell / width)];
      const date = new Date(day * 864e5);
      expect(dateAt(grid, column, row)).toBe(date.toJSON()?.slice(0, 10));
      if (Number.isNaN(day)) continue;
      expect(cellOfDay(calendarOf(grid), day)).toEqual([column, row]);
      const label = layout === "weeks" ? rowLabels[row] : columnLabels[column];
      expect(label.slice(0, 3)).toBe(date.toUTCString().slice(0, 3));
    }
    expect([-1, count].map((i) => cellOfDay(calendarOf(grid), dayOfDate(first) + i))).toEqual([
      undefined,
      undefined,
    ]);
    expect(toSVG(grid)).toContain("<svg");
  });
});

test("month blocks are laid out as a wall calendar is, four to a row", () => {
  const grid = days("2024-01-01", 366, { layout: "months" });
  expect([grid.width, grid.height]).toEqual([31, 21]);
  // 1 February 2024 was a Thursday, and 30 September a Monday in the month's sixth week.
  expect([dateAt(grid, 8 + 3, 1), dateAt(grid, 0, 14 + 6)]).toEqual(["2024-02-01", "2024-09-30"]);
});

test("a transposed calendar is the vertical one, and the other way round", () => {
  const [weeks, vertical] = [
    days("2023-03-01", 500),
    days("2023-03-01", 500, { layout: "vertical" }),
  ];
  expect([transpose(weeks), transpose(vertical)]).toEqual([vertical, weeks]);
});
