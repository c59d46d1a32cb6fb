import { findName, MONTHS } from "../../time/names.ts";
import { looksLikeDate } from "../cell/cell.ts";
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

/** Whether a column of this name says which or where a row is, and so is seldom meant to be painted. */
export function isDescriptive(name: string): boolean {
  return isKeyName(name) || isPlaceName(name);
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

/** The first of a run of columns that are named by times, and whether those are whole dates. */
export function findSeries(
  names: readonly string[],
): { start: number; isDaily: boolean } | undefined {
  const isMonth = (name: string): boolean => findName(MONTHS, name) >= 0;
  const isDate = (name: string): boolean =>
    /\d/.test(name) && looksLikeDate(name.replace(/^X/, ""));
  const isPeriod = (name: string): boolean => PERIOD.test(name);
  // A table with so many columns before its series is not of this kind.
  for (let start = 0; start < Math.min(names.length - 1, 40); start++) {
    const kind = [isPeriod, isMonth, isDate].find((test) => test(names[start]));
    if (kind)
      return names.slice(start + 1, start + 4).some(kind)
        ? { start, isDaily: kind === isDate }
        : undefined;
  }
  return undefined;
}
