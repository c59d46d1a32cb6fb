import { DAY } from "./names.ts";

/** The start of the year 0, in epoch milliseconds. No earlier date is read. */
export const EARLIEST = -719_528 * DAY;

/** The end of the year 9999. No later date is read. */
export const LATEST = 2_932_897 * DAY;

/** The longest step of dates: a century. A bin that holds the last date may end this long after it. */
export const LONGEST_BIN = 100 * 366 * DAY;

/** Whether a time axis can reach this time. A larger number is probably micro- or nanoseconds. */
export function isAxisTime(time: number): boolean {
  return Math.abs(time) <= LATEST + LONGEST_BIN;
}
