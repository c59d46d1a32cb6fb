import { checkName, isRecord } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { Clock } from "../time/clock.ts";
import { DAY, timeLabel, WEEKDAYS } from "../time/names.ts";
import { parseDate } from "../time/parse-date.ts";
import type { CalendarSpan, Grid } from "./grid.ts";

const LONGEST_STRIP = 53 * 7;
/** Seven days and a row of padding. */
export const STRIP_ROWS = 8;

/** A run of days, counted from 1970-01-01. Column 0 starts on the day `origin`. */
export interface Strip {
  origin: number;
  first: number;
  last: number;
}

/** Where a calendar's days lie. Up to 53 weeks make one strip, and more a strip for each year. */
export interface CalendarLayout {
  strips: Strip[];
  width: number;
  height: number;
}

export function layOutDays(span: CalendarSpan): CalendarLayout {
  const [first, last] = (["first", "last"] as const).map((end) =>
    isRecord(span) ? (parseDate(String(span[end]))?.time ?? NaN) / DAY : NaN,
  );
  if (!(Number.isInteger(first) && Number.isInteger(last) && first <= last)) {
    const wanted = 'a first and a last day such as "2024-01-31", in that order';
    throw new FairheatError("data", `grid: calendar must have ${wanted}.`);
  }
  const weekStart = checkName("grid: calendar.weekStart", span.weekStart, WEEKDAYS);
  const clock = new Clock("calendar", { weekStart });
  const strip = (start: number, end: number): Strip => ({
    origin: start - clock.dayOfWeek(start),
    first: Math.max(first, start),
    last: Math.min(last, end),
  });
  const strips =
    last - first < LONGEST_STRIP
      ? [strip(first, last)]
      : Array.from({ length: yearOf(last) - yearOf(first) + 1 }, (_, i) =>
          strip(firstOfMonth(yearOf(first) + i, 0), firstOfMonth(yearOf(first) + i, 12) - 1),
        );
  const width = strips.reduce((most, each) => Math.max(most, weekOf(each, each.last) + 1), 0);
  return { strips, width, height: strips.length * STRIP_ROWS - 1 };
}

/** The layout of a grid that is a calendar, and has not been cut or extended since. */
export function calendarOf({ calendar, width, height }: Grid): CalendarLayout | undefined {
  const layout = calendar === undefined ? undefined : layOutDays(calendar);
  return layout?.width === width && layout.height === height ? layout : undefined;
}

/** The day in a cell, unless the cell is padding. */
export function dayAt({ strips }: CalendarLayout, column: number, row: number): number | undefined {
  const { origin, first, last } = strips[Math.floor(row / STRIP_ROWS)];
  const day = origin + column * 7 + (row % STRIP_ROWS);
  return row % STRIP_ROWS < 7 && day >= first && day <= last ? day : undefined;
}

/** The date of a calendar's cell, as "2024-07-19". */
export function dateAt(grid: Grid, column: number, row: number): string | undefined {
  const layout = calendarOf(grid);
  const day = layout && dayAt(layout, column, row);
  return day === undefined ? undefined : timeLabel(day * DAY);
}

/** The days of each month that a strip shows. January is month 0. */
export function monthsOf({ first, last }: Strip): { month: number; from: number; to: number }[] {
  const year = yearOf(first);
  const months = [];
  for (let month = 0; firstOfMonth(year, month) <= last; month++) {
    const from = Math.max(first, firstOfMonth(year, month));
    const to = Math.min(last, firstOfMonth(year, month + 1) - 1);
    if (from <= to) months.push({ month: month % 12, from, to });
  }
  return months;
}

export function weekOf({ origin }: Strip, day: number): number {
  return Math.floor((day - origin) / 7);
}

export function yearOf(day: number): number {
  return new Date(day * DAY).getUTCFullYear();
}

export function firstOfMonth(year: number, month: number): number {
  return new Date(0).setUTCFullYear(year, month, 1) / DAY;
}
