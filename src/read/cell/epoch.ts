import type { WrittenDate } from "../../time/parse-date.ts";
import type { EPOCHS } from "../options.ts";

export type Epoch = (typeof EPOCHS)[number];

/** 1970-01-01 as a spreadsheet's day number. */
const EXCEL_1970 = 25_569;

export function countedDate(count: number, epoch: Epoch): WrittenDate {
  // Fractions of a day are inexact, so round to seconds: 13:00 must not become 12:59:59.999.
  if (epoch === "excel") return { time: Math.round((count - EXCEL_1970) * 86_400) * 1000 };
  return { time: epoch === "seconds" ? count * 1000 : count, offset: 0 };
}

/** Whether a time in milliseconds is within about 8,000 years of today, and so can be written. */
export function isDateInRange(time: number): boolean {
  return Math.abs(time) < 2.5e14;
}

/** The unit of a Unix time. In these ranges only one unit gives a date between 1973 and 2286. */
export function likelyEpoch(count: number): Epoch | undefined {
  if (count >= 1e8 && count < 1e10) return "seconds";
  return count >= 1e11 && count < 1e13 ? "milliseconds" : undefined;
}
