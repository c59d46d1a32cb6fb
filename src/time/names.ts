export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export const WEEKDAYS = [
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
] as const;

export const MONTHS = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
] as const;

/** "Mon" for "monday". */
export function shortName(name: string): string {
  return name[0].toUpperCase() + name.slice(1, 3);
}

/** The index of a name written in full or cut short ("Sept.", "TUE"), or -1. */
export function findName(names: readonly string[], text: string): number {
  const start = text.toLowerCase().replace(/\.$/, "");
  return start.length < 3 ? -1 : names.findIndex((name) => name.startsWith(start));
}

/** A wall-clock time as ISO 8601 text, without the parts at its end that are zero. */
export function timeLabel(time: number): string {
  return new Date(time)
    .toISOString()
    .replace(/T00:00:00\.000Z|(:00)?\.000Z|Z/, "")
    .replace("T", " ");
}
