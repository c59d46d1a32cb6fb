import { checkName, isRecord, refuse } from "../error/check.ts";
import { partitionPoint } from "../kernel/search.ts";
import { Clock } from "../time/clock.ts";
import { DAY, timeLabel, WEEKDAYS } from "../time/names.ts";
import { parseDate } from "../time/parse-date.ts";
import { CALENDAR_LAYOUTS, type CalendarLayoutName, type CalendarSpan, type Grid } from "./grid.ts";
import { indices } from "./lines.ts";

// In this file a day is a count of days from 1970-01-01.

/** A longer span is cut into years. */
const LONGEST_STRIP = 53 * 7;
/** Seven weekdays, and one cell of padding before the next strip. */
export const STRIP_PITCH = 8;
/** A row of padding for the month's name, and the six weeks that a month can touch. */
export const MONTH_PITCH = 7;
const MONTHS_ACROSS = 4;

/** Consecutive days that are laid out as whole weeks, side by side. */
export interface DayStrip {
  first: number;
  last: number;
  /** The day on which the strip's first week starts. It may be before `first`. */
  origin: number;
  /** The column and the row of the cell that `origin` would have. */
  left: number;
  top: number;
}

/** Where a calendar's days lie. */
export interface CalendarLayout {
  name: CalendarLayoutName;
  /** In the order of their days. In the "months" layout, each is a month. */
  strips: DayStrip[];
  width: number;
  height: number;
}

/** The days of one month that a strip shows. January is month 0. */
export interface MonthDays {
  year: number;
  month: number;
  from: number;
  to: number;
}

/** Checks a calendar's span, and lays out its days. */
export function layOutDays(span: CalendarSpan): CalendarLayout {
  const [first, last] = isRecord(span) ? [dayOfDate(span.first), dayOfDate(span.last)] : [NaN, NaN];
  if (!(Number.isInteger(first) && Number.isInteger(last) && first <= last)) {
    const wanted = 'a first and a last day such as "2024-01-31", in that order';
    refuse("grid", `calendar must have ${wanted}.`, "data");
  }
  const weekStart = checkName("grid: calendar.weekStart", span.weekStart, WEEKDAYS);
  const name = checkName("grid: calendar.layout", span.layout ?? "weeks", CALENDAR_LAYOUTS);
  const clock = new Clock("calendar", { weekStart });
  const strip = (start: number, end: number, left: number, top: number): DayStrip => ({
    first: Math.max(first, start),
    last: Math.min(last, end),
    origin: start - clock.dayOfWeek(start),
    left,
    top,
  });

  if (name === "months") {
    const months = monthsOf({ first, last });
    const across = Math.min(MONTHS_ACROSS, months.length);
    // In a calendar of several years, each January starts a row.
    const skipped = months.length > 12 ? months[0].month % across : 0;
    const strips = months.map(({ year, month, to }, i) => {
      const [column, row] = [(i + skipped) % across, Math.floor((i + skipped) / across)];
      return strip(firstOfMonth(year, month), to, column * STRIP_PITCH, row * MONTH_PITCH + 1);
    });
    const height = strips.at(-1)!.top + MONTH_PITCH - 1;
    return { name, strips, width: across * STRIP_PITCH - 1, height };
  }

  const years = indices(yearOf(last) - yearOf(first) + 1).map((i) => yearOf(first) + i);
  const runs =
    last - first < LONGEST_STRIP
      ? [[first, last]]
      : years.map((year) => [firstOfMonth(year, 0), firstOfMonth(year, 12) - 1]);
  const isVertical = name === "vertical";
  const strips = runs.map(([start, end], i) =>
    isVertical ? strip(start, end, i * STRIP_PITCH, 0) : strip(start, end, 0, i * STRIP_PITCH),
  );
  const weeks = strips.reduce((most, each) => Math.max(most, weekOf(each, each.last) + 1), 0);
  const weekdays = strips.length * STRIP_PITCH - 1;
  const [width, height] = isVertical ? [weekdays, weeks] : [weeks, weekdays];
  return { name, strips, width, height };
}

/** The layout of a grid that is a calendar, and has not been cut or extended since. */
export function calendarOf({ calendar, width, height }: Grid): CalendarLayout | undefined {
  const layout = calendar === undefined ? undefined : layOutDays(calendar);
  return layout?.width === width && layout.height === height ? layout : undefined;
}

/** The cell of a day, if the calendar shows that day. */
export function cellOfDay(
  { name, strips }: CalendarLayout,
  day: number,
): [column: number, row: number] | undefined {
  const strip = strips[partitionPoint(strips.length, (i) => strips[i].last < day)];
  if (!(day >= strip?.first)) return undefined;
  const [week, weekday] = [weekOf(strip, day), (day - strip.origin) % 7];
  const { left, top } = strip;
  return name === "weeks" ? [left + week, top + weekday] : [left + weekday, top + week];
}

/** The day in a cell, unless the cell is padding. */
export function dayAt(
  { name, strips }: CalendarLayout,
  column: number,
  row: number,
): number | undefined {
  for (const { first, last, origin, left, top } of strips) {
    const [week, weekday] =
      name === "weeks" ? [column - left, row - top] : [row - top, column - left];
    const day = origin + week * 7 + weekday;
    if (weekday >= 0 && weekday < 7 && day >= first && day <= last) return day;
  }
  return undefined;
}

/** The date of a calendar's cell, as "2024-07-19". For many cells, use `calendarOf` and `dayAt`. */
export function dateAt(grid: Grid, column: number, row: number): string | undefined {
  const layout = calendarOf(grid);
  const day = layout && dayAt(layout, column, row);
  return day === undefined ? undefined : dateOfDay(day);
}

export function monthsOf({ first, last }: Pick<DayStrip, "first" | "last">): MonthDays[] {
  const year = yearOf(first);
  const months = [];
  for (let month = 0; firstOfMonth(year, month) <= last; month++) {
    const from = Math.max(first, firstOfMonth(year, month));
    const to = Math.min(last, firstOfMonth(year, month + 1) - 1);
    if (from <= to)
      months.push({ year: year + Math.floor(month / 12), month: month % 12, from, to });
  }
  return months;
}

/** Which week of a strip a day is in, from 0. */
export function weekOf({ origin }: Pick<DayStrip, "origin">, day: number): number {
  return Math.floor((day - origin) / 7);
}

/** The day of a date such as "2024-07-19". Other text gives NaN, and a time of day a fraction. */
export function dayOfDate(date: string): number {
  return (parseDate(String(date))?.time ?? NaN) / DAY;
}

export function dateOfDay(day: number): string {
  return timeLabel(day * DAY);
}

export function yearOf(day: number): number {
  return new Date(day * DAY).getUTCFullYear();
}

export function firstOfMonth(year: number, month: number): number {
  return new Date(0).setUTCFullYear(year, month, 1) / DAY;
}
