import { checkName } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { parseDate, type WrittenDate } from "./parse-date.ts";
import { DAY, timeLabel, WEEKDAYS } from "./names.ts";
import { EARLIEST, LATEST } from "./range.ts";
import { writeTime } from "./write.ts";
import { zoneOffset, type ZoneOffset } from "./zone.ts";

/** How dates fall into days and weeks. */
export interface TimeOptions {
  /**
   * The IANA time zone whose clocks and days count. Default "UTC". Dates, epoch milliseconds and
   * text with an offset are converted to it; text without one is taken as written.
   */
  timeZone?: string;
  /** The first day of the week. Default "monday". */
  weekStart?: (typeof WEEKDAYS)[number];
}

const THURSDAY = 4;

/**
 * Turns dates into wall-clock times: milliseconds whose UTC fields are what a clock in the zone
 * shows. Every day is then equally long, and the host's zone plays no part.
 */
export class Clock {
  /** The first day of the week, where Sunday is 0. */
  readonly weekStart: number;
  readonly timeZone?: string;
  readonly offsetAt: ZoneOffset;

  constructor(owner: string, { timeZone, weekStart = "monday" }: TimeOptions) {
    this.weekStart = WEEKDAYS.indexOf(checkName(`${owner}: weekStart`, weekStart, WEEKDAYS));
    this.timeZone = timeZone;
    this.offsetAt = zoneOffset(owner, timeZone);
  }

  /** The wall-clock time of a Date, epoch milliseconds or text; NaN if it is missing. */
  read(value: unknown): number {
    const { time, offset } = toWritten(value);
    if (offset === undefined) return time;
    return time - offset + this.offsetAt(time - offset);
  }

  /** A Date, epoch milliseconds or text as epoch milliseconds; NaN if it is missing. */
  instant(value: unknown): number {
    const { time, offset } = toWritten(value);
    return offset === undefined ? this.instantOf(time) : time - offset;
  }

  /** The instant at which the clocks first show a time. A time that they skip is read with the old offset. */
  instantOf(wall: number): number {
    const [before, after] = [this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)];
    const holds = (offset: number): boolean => this.offsetAt(wall - offset) === offset;
    return wall - (before === after || holds(before) || !holds(after) ? before : after);
  }

  /** An instant as text that `instant` reads back. The second pass of a repeated hour has its offset. */
  label(instant: number): string {
    const offset = this.offsetAt(instant);
    const wall = instant + offset;
    if (this.instantOf(wall) === instant) return timeLabel(wall);
    const clock = writeTime(Math.abs(offset), ["minutes"]);
    return `${timeLabel(wall).replace(/^.{10}$/, "$& 00:00")}${offset < 0 ? "-" : "+"}${clock}`;
  }

  /** How many days into its week a day is, counting days from 1970-01-01, a Thursday. */
  dayOfWeek(day: number): number {
    const days = day + THURSDAY - this.weekStart;
    return days - 7 * Math.floor(days / 7);
  }
}

/** Whether a number is more likely a time than an amount: whole seconds from 2001 to 2096. */
export function looksLikeEpoch(value: number): boolean {
  return value >= 1e12 && value < 4e12 && value % 1000 === 0;
}

function toWritten(value: unknown): WrittenDate {
  if (value == null || value === "" || Number.isNaN(value)) return { time: NaN };
  const date = parse(value);
  if (date !== undefined && date.time >= EARLIEST && date.time < LATEST) return date;
  throw new FairheatError("data", `${show(value)} is not a date such as 2024-01-31.`);
}

function parse(value: unknown): WrittenDate | undefined {
  if (typeof value === "string") return parseDate(value.trim());
  if (value instanceof Date) return { time: value.getTime(), offset: 0 };
  if (typeof value !== "object") {
    const isTime = typeof value === "number" || typeof value === "bigint";
    return isTime ? { time: Number(value), offset: 0 } : undefined;
  }
  // The file readers know more spellings, and hand over what they have parsed.
  return typeof (value as WrittenDate).time === "number" ? (value as WrittenDate) : undefined;
}
