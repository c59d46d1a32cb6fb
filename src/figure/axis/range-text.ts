import type { Locale } from "../../text/locale.ts";
import { timeLabels } from "../../time/labels.ts";
import { DAY } from "../../time/names.ts";
import { writeTime } from "../../time/write.ts";
import { zoneOffset } from "../../time/zone.ts";
import type { Span } from "./bands.ts";
import { type ResolvedAxis, valuesOfCells } from "./resolved-axis.ts";

/** A label that `pivot` gives to a whole year, month or day. */
const WHOLE_PERIOD = /^\d{4}(?:-\d\d){0,2}$/;

/**
 * What a run of rows or columns stands for, in words: their labels, their values, or the caller's
 * ticks that lie in them. It is undefined if only their indices are known.
 */
export function cellsText(resolved: ResolvedAxis, span: Span, locale: Locale): string | undefined {
  const { axis, keys, labels } = resolved;
  const ends = [...new Set([span[0], span[1] - 1])];
  // Other labels of a time axis name only the start of a cell, in whatever form the data had.
  const namesPeriods =
    axis.dateLabels && ends.every((cell) => WHOLE_PERIOD.test(keys?.[cell] ?? ""));
  const goesByValues = !labels || (axis.type === "time" && !namesPeriods);
  const values = goesByValues ? valuesOfCells(resolved, span) : undefined;
  if (values) return valuesText(resolved, values, locale);
  if (labels)
    return fromTo(
      locale,
      ends.map((cell) => labels[cell]),
    );
  if (!axis.ticks) return undefined;
  // Ticks say that the cells stand for something, so a cell with none must not show its index.
  const named = ends.map(
    (cell) => axis.ticks!.find(({ at }) => at > cell && at < cell + 1)?.label ?? "",
  );
  return named.every(Boolean) ? fromTo(locale, named) : "";
}

/** The values between two edges of an axis, in words. */
export function valuesText({ axis, format }: ResolvedAxis, [a, b]: Span, locale: Locale): string {
  const ends = [Math.min(a, b), Math.max(a, b)].filter(Number.isFinite);
  const isTime = axis.type === "time" && !format;
  const days = isTime && ends.length === 2 && wholeDays(ends, axis.timeZone, locale);
  if (days) return days;
  const texts = isTime
    ? timeLabels(ends, axis.timeZone, locale.tag)
    : locale.tickLabels(ends, format);
  if (ends.length !== 1) return fromTo(locale, texts);
  return `${Math.max(a, b) === Infinity ? ">" : "≤"} ${texts[0]}`;
}

/** "A to B", or with one text just that. */
export function fromTo({ say }: Locale, [from = "", to]: readonly string[]): string {
  return to === undefined ? from : say("fromTo", { from, to });
}

/** A stretch from one midnight to another, named by the days that it holds: not by the day after. */
function wholeDays(
  ends: readonly number[],
  timeZone: string | undefined,
  locale: Locale,
): string | undefined {
  const offset = zoneOffset("axis", timeZone);
  const dayOf = (instant: number): number => Math.floor((instant + offset(instant)) / DAY) * DAY;
  const instants = ends.map(Math.round);
  if (instants.some((instant) => dayOf(instant - 1) === dayOf(instant))) return undefined;
  const [first, after] = instants.map((instant) => new Date(dayOf(instant)));
  const areMonths = first.getUTCDate() === 1 && after.getUTCDate() === 1;
  const areYears = areMonths && first.getUTCMonth() === 0 && after.getUTCMonth() === 0;
  const form = areYears ? "year" : areMonths ? "monthYear" : "date";
  const texts = [+first, +after - DAY].map((day) => writeTime(day, [form], locale.tag));
  return fromTo(locale, [...new Set(texts)]);
}
