import { findName, MONTHS } from "../../time/names.ts";
import { looksLikeDate } from "../cell/cell.ts";
import { columnsNamed } from "../cell/names.ts";
import { isEvenlySpaced, isYears, numbersIn, standsApart } from "../cell/series.ts";

const KEY =
  /^(?:#|no\.?|unnamed: 0|id|key|index|row|name|label|code|zip|year|quarter|month|week|weekday|day|date|time|hour|minute)$|[ _]id$|\\/i;
const IDENTIFIER = /^(?:uid|fips|rank|entrez\w*)$|(?:^|[ _])code\d?(?:$| \()/i;
const PLACE =
  /^(?:lat|latitude|lon|long_?|lng|longitude|elev|elevation|altitude|chr|chrom|chromosome|start|end|strand|length)$/i;
const REMARKS = /remark|note|comment|flag|status|source/i;
/** "2020", and as R, the FAO, the World Bank and Eurostat write periods: "X2020", "2020 [YR2020]", "POP_2020". */
const PERIOD = /^(?:[XYF]|YR|FY|[A-Za-z]{3,16}_?)?(?:1[89]|20)\d\d(?: \[\w+\]|[ -]?[QSMW]\d\d?)?$/;

/** Whether a column of this name may tell rows apart, though it holds numbers. */
export function isKeyName(name: string): boolean {
  return KEY.test(name) || IDENTIFIER.test(name);
}

/** Whether a column's name says which or where a row is, so that it is seldom meant to be painted. */
export function isDescriptive(names: readonly string[], at: number): boolean {
  const isAnswer = /^no$/i.test(names[at]) && columnsNamed(names, "yes").length > 0;
  return !isAnswer && (isKeyName(names[at]) || isPlaceName(names[at]));
}

export function isRemarksName(name: string): boolean {
  return REMARKS.test(name);
}

export function isPlaceName(name: string): boolean {
  return PLACE.test(name);
}

/** Whether the columns end with the twelve months, as in a table with a row for each year. */
export function endsWithMonths(names: readonly string[]): boolean {
  return names.length > 12 && names.slice(-12).every((name, at) => findName(MONTHS, name) === at);
}

/** Whether a first column of numbers names the rows, going by its own name and the other columns'. */
export function isKeyColumn(name: string, others: readonly string[], cells: unknown[]): boolean {
  if (others.length === 0) return false;
  if (KEY.test(name) || standsApart(name, others)) return true;
  return isYears(numbersIn(cells)) && isEvenlySpaced(numbersIn(cells));
}

/** A time of day or a stretch of one, such as "00:30", "1:00 PM" or "00:30-01:00". */
const CLOCK = /^\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?(?: ?[-–] ?\d\d?:\d\d)?$/i;
/** A table with more columns than these before its series is of another kind. */
const LATEST_START = 40;

/** A run of columns that are named by times. */
export interface ColumnSeries {
  start: number;
  /** Whether they are dates or times of day. Years and months often have a baseline beside them. */
  isFine: boolean;
}

export function findSeries(names: readonly string[]): ColumnSeries | undefined {
  const isPeriod = (name: string): boolean => PERIOD.test(name);
  const isMonth = (name: string): boolean => findName(MONTHS, name) >= 0;
  const isTime = (name: string): boolean =>
    /\d/.test(name) && (CLOCK.test(name) || looksLikeDate(name.replace(/^X/, "")));
  for (let start = 0; start < Math.min(names.length - 1, LATEST_START); start++) {
    const kind = [isPeriod, isMonth, isTime].find((test) => test(names[start]));
    if (!kind) continue;
    const goesOn = names.slice(start + 1, start + 4).some(kind);
    return goesOn ? { start, isFine: kind === isTime } : undefined;
  }
  return undefined;
}
