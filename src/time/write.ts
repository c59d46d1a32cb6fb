import { withOwnDirection } from "./direction.ts";
import { DAY, MONTHS, shortName, WEEKDAYS } from "./names.ts";

/** A way to write a wall-clock time: in our own English, and as the fields that `Intl` shows. */
type FormWriters = [english: (date: Date) => string, fields: Intl.DateTimeFormatOptions];

const year = (date: Date): string => String(date.getUTCFullYear());
const month = (date: Date): string => shortName(MONTHS[date.getUTCMonth()]);
const iso = (date: Date): string[] => date.toISOString().split("T");
const MINUTES = { hour: "numeric", minute: "2-digit" } as const;
const SECONDS = { ...MINUTES, second: "2-digit" } as const;

const FORMS = {
  year: [year, { year: "numeric" }],
  month: [month, { month: "short" }],
  weekday: [(date) => shortName(WEEKDAYS[date.getUTCDay()]), { weekday: "short" }],
  monthYear: [(date) => `${month(date)} ${year(date)}`, { month: "short", year: "numeric" }],
  monthDay: [(date) => `${month(date)} ${date.getUTCDate()}`, { month: "short", day: "numeric" }],
  date: [(date) => iso(date)[0], { year: "numeric", month: "short", day: "numeric" }],
  minutes: [(date) => iso(date)[1].slice(0, 5), MINUTES],
  seconds: [(date) => iso(date)[1].slice(0, 8), SECONDS],
  milliseconds: [(date) => iso(date)[1].slice(0, 12), { ...SECONDS, fractionalSecondDigits: 3 }],
} satisfies Record<string, FormWriters>;

export type TimeForm = keyof typeof FORMS;

/** Formats are kept, since making one takes as long as using it hundreds of times. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** A wall-clock time in a locale, or without one in English. Several forms make one phrase. */
export function writeTime(wall: number, forms: readonly TimeForm[], tag?: string): string {
  if (tag === undefined) return forms.map((form) => FORMS[form][0](new Date(wall))).join(" ");
  const key = `${tag} ${forms.join()}`;
  if (!formats.has(key)) {
    const fields = Object.assign({}, ...forms.map((form) => FORMS[form][1]));
    // Cells and ticks begin at Gregorian months, so the month names of another calendar would be wrong.
    const fixed = { timeZone: "UTC", calendar: "gregory" };
    formats.set(key, new Intl.DateTimeFormat([tag, "en"], { ...fields, ...fixed }));
  }
  // Engines differ in the space before "AM", and many fonts lack the narrow one.
  return withOwnDirection(formats.get(key)!.format(wall).replaceAll("\u202f", " "));
}

/** The shortest time of day that loses nothing of these times. There is none if all are midnight. */
export function clockForm(walls: readonly number[]): TimeForm[] {
  const areWhole = (unit: number): boolean => walls.every((wall) => wall % unit === 0);
  if (areWhole(DAY)) return [];
  return [areWhole(60_000) ? "minutes" : areWhole(1000) ? "seconds" : "milliseconds"];
}

/** "UTC+2" or "UTC−3:30". */
export function writeOffset(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / 60_000);
  const rest = minutes % 60 === 0 ? "" : `:${String(minutes % 60).padStart(2, "0")}`;
  return `UTC${offset < 0 ? "−" : "+"}${Math.floor(minutes / 60)}${rest}`;
}
