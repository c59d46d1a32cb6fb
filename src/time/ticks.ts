import { scaleLinear } from "d3-scale";
import { DAY, HOUR, MONTHS, shortName } from "./names.ts";
import { zoneOffset } from "./zone.ts";

const [SECOND, MINUTE, WEEK, MONTH] = [1000, 60_000, 7 * DAY, 30 * DAY];
/** 1970-01-05, from which weeks are counted. */
const A_MONDAY = 4 * DAY;

const times = (unit: number, counts: number[]): number[] => counts.map((count) => count * unit);
const STEPS = [
  ...times(1, [1, 5, 10, 50, 100, 500]),
  ...times(SECOND, [1, 5, 15, 30]),
  ...times(MINUTE, [1, 5, 15, 30]),
  ...times(HOUR, [1, 2, 3, 6, 12]),
  ...times(DAY, [1, 2, 7, 14]),
  ...times(MONTH, [1, 2, 3, 6]),
];

/**
 * About `count` round times on the clocks of a zone. d3's time scales know only UTC and the
 * host's zone, and a picture must not depend on its host.
 */
export function timeTicks(
  [lo, hi]: readonly [number, number],
  count: number,
  timeZone?: string,
): { value: number; label: string }[] {
  const offset = zoneOffset("axis", timeZone);
  const walls = roundTimes(lo + offset(lo), hi + offset(hi), Math.max(count, 2));
  return walls
    .map((wall) => ({ wall, value: wall - offset(wall - offset(wall)) }))
    .filter(({ wall, value }) => value + offset(value) === wall)
    .map(({ wall, value }) => ({ value, label: tickLabel(wall, walls) }));
}

function roundTimes(from: number, to: number, count: number): number[] {
  const step = STEPS.find((size) => (to - from) / size <= count * 1.25);
  const [first, last] = [new Date(from), new Date(to)];
  const startOf = (month: number): number => new Date(0).setUTCFullYear(0, month, 1);
  const monthOf = (date: Date): number => date.getUTCFullYear() * 12 + date.getUTCMonth();
  let found: number[];
  if (step === undefined) {
    const years = scaleLinear()
      .domain([monthOf(first) / 12, monthOf(last) / 12])
      .ticks(count);
    found = years.filter(Number.isInteger).map((year) => startOf(year * 12));
  } else if (step >= MONTH) {
    found = multiples(monthOf(first), monthOf(last), step / MONTH).map(startOf);
  } else {
    const origin = step >= WEEK ? A_MONDAY : 0;
    found = multiples(from - origin, to - origin, step).map((time) => time + origin);
  }
  return found.filter((time) => time >= from && time <= to);
}

function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The largest unit that begins at this time: "2024", "Mar", "Mar 5" or "09:30". */
function tickLabel(wall: number, all: readonly number[]): string {
  const date = new Date(wall);
  const month = shortName(MONTHS[date.getUTCMonth()]);
  if (wall % DAY !== 0) {
    const end = all.some((time) => time % SECOND)
      ? 23
      : all.some((time) => time % MINUTE)
        ? 19
        : 16;
    return date.toISOString().slice(11, end);
  }
  const isMonthly = all.every((time) => time % DAY === 0 && new Date(time).getUTCDate() === 1);
  if (!isMonthly) return `${month} ${date.getUTCDate()}`;
  return date.getUTCMonth() === 0 ? String(date.getUTCFullYear()) : month;
}
