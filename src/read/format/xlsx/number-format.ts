import { DAY, timeLabel } from "../../../time/names.ts";
import { durationText } from "../../cell/duration.ts";
import { isDateInRange } from "../../cell/epoch.ts";

// Number formats and date systems are in ECMA-376 part 1, sections 18.8.30, 18.8.31 and 18.17.4.

/** What a cell's format says that its number means. */
export type NumberMeaning = "date" | "clock" | "elapsed" | "percent";

/** The formats that have a number and no code in the file, East Asian and Thai ones included. */
const BUILT_IN: [NumberMeaning, ids: RegExp][] = [
  ["percent", /^(?:9|10|6[78])$/],
  ["elapsed", /^(?:46|79)$/],
  ["clock", /^(?:1[89]|2[01]|3[2-5]|4[57]|5[56]|7[568]|80)$/],
  ["date", /^(?:1[4-7]|2[2789]|3[016]|5[0-478]|7[1-47]|81)$/],
];

export function meaningOf(id: string, code: string | undefined): NumberMeaning | undefined {
  if (code === undefined) return BUILT_IN.find(([, ids]) => ids.test(id))?.[0];
  // Quoted and escaped text, padding, colours, conditions and locales say nothing about the number.
  const [symbols] = code
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general|am\/pm/g, "")
    .split(";");
  if (symbols.includes("[")) return "elapsed";
  if (symbols.includes("%")) return "percent";
  if (/[0#?]/.test(symbols.replace(/s[.,]0+/, ""))) return undefined;
  if (/[dy]/.test(symbols)) return "date";
  return /[hs]/.test(symbols) ? "clock" : symbols.includes("m") ? "date" : undefined;
}

/** A count of days as the text that a CSV file would hold. */
export function timeText(days: number, meaning: NumberMeaning, isFrom1904: boolean): string {
  // Fractions of a day are inexact, and 13:00 must not become 12:59:59.999.
  const nearest = Math.round(days * 86_400) * 1000;
  const time = Math.abs(nearest - days * DAY) <= 1.5 ? nearest : Math.round(days * DAY);
  if (!isDateInRange(time)) return "#NUM!";
  if (meaning === "elapsed") return durationText(time);
  // A time of day has no date, but a whole date may be formatted to show only its time.
  const isClock = meaning === "clock" ? days < 366 : days >= 0 && days < 1 && !isFrom1904;
  if (isClock) return durationText(time % DAY);
  if (isFrom1904) return timeLabel(Date.UTC(1904, 0, 1) + time);
  // The 1900 system counts a 29 February 1900 that never was, so its first 59 days are one off.
  return timeLabel(Date.UTC(1899, 11, days >= 1 && days < 60 ? 31 : 30) + time);
}
