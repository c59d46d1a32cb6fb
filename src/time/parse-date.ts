import { findName, MONTHS } from "./names.ts";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;

/** The order of the day, month and year in a date such as 01/02/03. */
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date as it was written. */
export interface WrittenDate {
  /** Milliseconds whose UTC fields are the written ones. */
  time: number;
  /** The written offset from UTC in milliseconds, if there was one. */
  offset?: number;
}

const CLOCK =
  String.raw`(?:(?:T|,? +)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?)?` +
  String.raw`(?: ?(?<half>[ap])\.?m\.?)?` +
  String.raw` ?(?<zone>Z|UTC|GMT)?(?<offset>[+-]\d\d(?::?\d\d)?)?(?: \([^)]*\))?)?$`;
const WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const ORDINAL = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const NAME = String.raw`(?<name>[a-z]{3,9})\.?`;

const FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`(?<year>\d{4})[-/](?<month>\d\d)`,
  String.raw`(?<a>\d\d?)[-/.](?<b>\d\d?)[-/.](?<c>\d{4}|\d\d)`,
  `${WEEKDAY}${ORDINAL}[ /-]${NAME},?[ /-]${YEAR}`,
  `${WEEKDAY}${NAME}[ /-]${ORDINAL},?[ /-]${YEAR}`,
  String.raw`${NAME}[ -](?<year>\d{4})`,
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
].map((form) => new RegExp(`^${form}${CLOCK}`, "i"));

/** The one form that `Date` reads alike on every host, and several times faster than `FORMS`. */
const UTC_STAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;

/** As in POSIX strptime, two-digit years run from 1969 to 2068. */
const FIRST_SHORT_YEAR = 69;

/**
 * Reads the common spellings of a date, with or without a time. `Date.parse` will not do: it takes
 * the host's time zone, and guesses. Without an `order`, 01/02/2024 is not read.
 */
export function parseDate(text: string, order?: DateOrder): WrittenDate | undefined {
  const stamp = UTC_STAMP.test(text) ? new Date(text) : undefined;
  // `Date` lets February 30 run over into March.
  if (stamp?.getUTCDate() === Number(text.slice(8, 10)))
    return { time: stamp.getTime(), offset: 0 };
  for (const form of FORMS) {
    const parts = form.exec(text)?.groups;
    if (parts === undefined) continue;
    const time = readDay(parts, order) + readClock(parts);
    return Number.isNaN(time) ? undefined : { time, offset: readOffset(parts) };
  }
  return undefined;
}

type DateFields = Partial<Record<string, string>>;

function readDay(parts: DateFields, order?: DateOrder): number {
  if (parts.a !== undefined) {
    if (order === undefined) return NaN;
    const [day, month, year] = [..."dmy"].map((part) => parts["abc"[order.indexOf(part)]]);
    return day!.length > 2 || year!.length < 2 ? NaN : readDay({ day, month, year });
  }
  const day = Number(parts.day ?? 1);
  const month = parts.name ? findName(MONTHS, parts.name) : Number(parts.month) - 1;
  let year = Number(parts.year);
  if (parts.year?.length === 2) year += year < FIRST_SHORT_YEAR ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  return date.getUTCMonth() === month ? date.getTime() : NaN;
}

function readClock({ hour, minute, second, half }: DateFields): number {
  if (hour === undefined) return 0;
  let hours = Number(hour);
  const minutes = Number(minute ?? 0);
  const seconds = Number(second?.replace(",", ".") ?? 0);
  if (half !== undefined) {
    if (hours > 12) return NaN;
    hours = (hours % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  }
  const isInDay = hours < 24 || (hours === 24 && minutes + seconds === 0);
  if (!isInDay || minutes > 59 || seconds >= 61) return NaN;
  // A leap second, or a fraction that would round up, stays in its own minute.
  return (hours * 60 + minutes) * 60_000 + Math.min(Math.round(seconds * 1000), 59_999);
}

function readOffset({ zone, offset }: DateFields): number | undefined {
  if (offset === undefined) return zone === undefined ? undefined : 0;
  const minutes = Number(offset.slice(1, 3)) * 60 + Number(offset.slice(3).replace(":", ""));
  return (offset[0] === "-" ? -minutes : minutes) * 60_000;
}
