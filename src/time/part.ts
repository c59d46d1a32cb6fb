import type { Clock } from "./clock.ts";
import { DAY, HOUR, MONTHS, shortName, timeLabel, WEEKDAYS } from "./names.ts";

export const TIME_PARTS = [
  "minute",
  "hour",
  "weekday",
  "day",
  "month",
  "quarter",
  "year",
  "date",
  "week",
  "year-month",
] as const;

/**
 * A part of a date to group by. "day" is the day of the month, and "date" the whole day. "week" is
 * labelled by the date on which it starts.
 */
export type TimePart = (typeof TIME_PARTS)[number];

/** Numbers the values of a time part consecutively. */
export interface PartRule {
  index(time: number): number;
  label(index: number): string;
  /** For a part that repeats, how many values it has. All are shown, with data or without. */
  cycle?: number;
}

export function partRule(part: TimePart, clock: Clock): PartRule {
  const day = (time: number): number => Math.floor(time / DAY);
  const dateOf = dates();
  const month = (time: number): number => dateOf(day(time)).month;
  const year = (time: number): number => dateOf(day(time)).year;
  const sinceMidnight = (time: number): number => time - day(time) * DAY;
  const firstWeek = -clock.dayOfWeek(0);
  const rules: Record<TimePart, PartRule> = {
    minute: { cycle: 60, index: (t) => Math.floor(sinceMidnight(t) / 60_000) % 60, label: String },
    hour: { cycle: 24, index: (t) => Math.floor(sinceMidnight(t) / HOUR), label: String },
    weekday: {
      cycle: 7,
      index: (t) => clock.dayOfWeek(day(t)),
      label: (i) => shortName(WEEKDAYS[(i + clock.weekStart) % 7]),
    },
    day: { cycle: 31, index: (t) => dateOf(day(t)).date - 1, label: (i) => String(i + 1) },
    month: { cycle: 12, index: month, label: (i) => shortName(MONTHS[i]) },
    quarter: { cycle: 4, index: (t) => Math.floor(month(t) / 3), label: (i) => `Q${i + 1}` },
    year: { index: year, label: String },
    date: { index: day, label: (i) => timeLabel(i * DAY) },
    week: {
      index: (t) => Math.floor((day(t) - firstWeek) / 7),
      label: (i) => timeLabel((firstWeek + i * 7) * DAY),
    },
    "year-month": {
      index: (t) => year(t) * 12 + month(t),
      label: (i) => `${Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, "0")}`,
    },
  };
  return rules[part];
}

/** The fields of a day. Records mostly come in order, so the last day asked for is remembered. */
function dates(): (day: number) => { year: number; month: number; date: number } {
  let last = { day: NaN, year: NaN, month: NaN, date: NaN };
  return (day) => {
    if (day === last.day) return last;
    const at = new Date(day * DAY);
    last = { day, year: at.getUTCFullYear(), month: at.getUTCMonth(), date: at.getUTCDate() };
    return last;
  };
}
