import type { WrittenDate } from "../../time/parse-date.ts";
import type { EPOCHS } from "../options.ts";

export type Epoch = (typeof EPOCHS)[number];

/** 1970-01-01 as a spreadsheet's day number. */
const EXCEL_1970 = 25_569;

export function countedDate(count: number, epoch: Epoch): WrittenDate {
  // A spreadsheet's fractions of a day are inexact, and 13:00 must not become 12:59:59.999.
  if (epoch === "excel") return { time: Math.round((count - EXCEL_1970) * 86_400) * 1000 };
  return { time: epoch === "seconds" ? count * 1000 : count, offset: 0 };
}

/** In these ranges only one unit gives a date between 1973 and 2286. */
export function likelyEpoch(count: number): Epoch | undefined {
  if (count >= 1e8 && count < 1e10) return "seconds";
  return count >= 1e11 && count < 1e13 ? "milliseconds" : undefined;
}
