import { DAY, HOUR, timeLabel } from "../../../time/names.ts";
import { isDateInRange } from "../../cell/epoch.ts";

// pandas describes its metadata in the "Developer" page of its manual.

/** An index of evenly spaced numbers, which pandas keeps in its metadata and in no column. */
export interface RangeIndex {
  name: string | null;
  start: number;
  stop: number;
  step: number;
}

export interface PandasMetadata {
  /** The names of the columns that hold the index. */
  index: string[];
  range?: RangeIndex;
  /** Whether the columns' names have several levels, and so are written as Python tuples. */
  hasLevels: boolean;
}

export function pandasMetadata(json = ""): PandasMetadata {
  try {
    const { index_columns: index, column_indexes: levels } = JSON.parse(json);
    return {
      index: index.filter((each: unknown) => typeof each === "string"),
      range: index.find((each: unknown) => Object(each).kind === "range"),
      hasLevels: levels?.length > 1,
    };
  } catch {
    return { index: [], hasLevels: false };
  }
}

/** The levels in a name such as "('sold', '2020')". A name that is no tuple is one level. */
export function levelsOf(name: string): string[] {
  if (!/^\(.*\)$/s.test(name)) return [name];
  const items = name.slice(1, -1).matchAll(/'([^']*)'|"([^"]*)"|([^,\s][^,]*)/g);
  return Array.from(items, ([, single, double, bare]) => single ?? double ?? bare).filter(Boolean);
}

const WEEKDAY_CODES = "SUN MON TUE WED THU FRI SAT".split(" ");
const LENGTHS = new Map(
  Object.entries({ D: DAY, H: HOUR, T: 60_000, MIN: 60_000, S: 1000, L: 1, MS: 1 }),
);

/** Writes a period, which is stored as a count of its `frequency` since 1970. A week gives its first day. */
export function periodWriter(frequency: string): ((count: number) => string) | undefined {
  const [unit, anchor = "SUN"] = frequency.replace(/^\d+/, "").toUpperCase().split("-");
  const dated = (time: number): string => (isDateInRange(time) ? timeLabel(time) : "");
  const year = (count: number, parts: number): number => 1970 + Math.floor(count / parts);
  const part = (count: number, parts: number): number =>
    count - parts * Math.floor(count / parts) + 1;
  if (unit === "A" || unit === "Y") return (count) => String(year(count, 1));
  if (unit === "Q") return (count) => `${year(count, 4)}Q${part(count, 4)}`;
  if (unit === "M")
    return (count) => `${year(count, 12)}-${String(part(count, 12)).padStart(2, "0")}`;
  if (unit === "W") return (count) => dated((7 * count + WEEKDAY_CODES.indexOf(anchor) - 10) * DAY);
  if (unit === "B") return (count) => dated((count + 2 * Math.floor((count + 3) / 5)) * DAY);
  return LENGTHS.has(unit) ? (count) => dated(count * LENGTHS.get(unit)!) : undefined;
}
