import { checkName } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { parseDate, type WrittenDate } from "./parse-date.ts";
import { DAY, WEEKDAYS } from "./names.ts";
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

/** The years 0 to 9999. */
const [EARLIEST, LATEST] = [-719_528 * DAY, 2_932_897 * DAY];
const THURSDAY = 4;

/**
 * Turns dates into wall-clock times: milliseconds whose UTC fields are what a clock in the zone
 * shows. Every day is then equally long, and the host's zone plays no part.
 */
export class Clock {
  /** The first day of the week, where Sunday is 0. */
  readonly weekStart: number;
  readonly #offsetAt: ZoneOffset;

  constructor(owner: string, { timeZone, weekStart = "monday" }: TimeOptions) {
    this.weekStart = WEEKDAYS.indexOf(checkName(`${owner}: weekStart`, weekStart, WEEKDAYS));
    this.#offsetAt = zoneOffset(owner, timeZone);
  }

  /** The wall-clock time of a Date, epoch milliseconds or text; NaN if it is missing. */
  read(value: unknown): number {
    if (value == null || value === "" || Number.isNaN(value)) return NaN;
    const date = toWritten(value);
    if (date === undefined || !(date.time >= EARLIEST && date.time < LATEST)) {
      throw new FairheatError("data", `${show(value)} is not a date such as 2024-01-31.`);
    }
    if (date.offset === undefined) return date.time;
    const instant = date.time - date.offset;
    return instant + this.#offsetAt(instant);
  }

  /** How many days into its week a day is, counting days from 1970-01-01, a Thursday. */
  dayOfWeek(day: number): number {
    return (((day + THURSDAY - this.weekStart) % 7) + 7) % 7;
  }
}

function toWritten(value: unknown): WrittenDate | undefined {
  if (typeof value === "string") return parseDate(value.trim());
  if (value instanceof Date || typeof value === "number" || typeof value === "bigint") {
    return { time: Number(value), offset: 0 };
  }
  // The file readers know more spellings, and hand over what they have parsed.
  return typeof (value as WrittenDate).time === "number" ? (value as WrittenDate) : undefined;
}
