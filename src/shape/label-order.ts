import { parseDate, type DateOrder } from "../time/parse-date.ts";
import { findName, MONTHS, WEEKDAYS } from "../time/names.ts";
import { PLAIN_NUMBER } from "./records/to-number.ts";

/** The label of the records whose key is missing. It sorts last. */
export const BLANK_LABEL = "(blank)";

const GROUPED = /^-?(?:\d{1,3}|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?$/;

/**
 * A number to sort each label by, if all are numbers, months, weekdays, times of day or dates.
 * Other text has no natural order.
 */
export function naturalRanks(labels: readonly string[], weekStart: number): number[] | undefined {
  const ranksBy = (rank: (label: string) => number): number[] | undefined => {
    const ranks: number[] = [];
    for (const label of labels) {
      ranks.push(label === BLANK_LABEL ? Infinity : rank(label.trim()));
      if (Number.isNaN(ranks.at(-1))) return undefined;
    }
    return ranks;
  };
  const dateRanks = (order: DateOrder): number[] | undefined =>
    ranksBy((label) => {
      const date = parseDate(label, order);
      return date ? date.time - (date.offset ?? 0) : NaN;
    });
  const ranks =
    ranksBy((label) => (PLAIN_NUMBER.test(label) ? Number(label) : NaN)) ??
    ranksBy((label) => (GROUPED.test(label) ? Number(label.replaceAll(",", "")) : NaN)) ??
    ranksBy((label) => (/^-?\d+(?:,\d+)?$/.test(label) ? Number(label.replace(",", ".")) : NaN)) ??
    ranksBy((label) => nameRank(MONTHS, label, 0)) ??
    ranksBy((label) => nameRank(WEEKDAYS, label, weekStart)) ??
    ranksBy((label) => parseDate(`1970-01-01 ${label}`)?.time ?? NaN);
  if (ranks) return ranks;
  const [dayFirst, monthFirst] = [dateRanks("dmy"), dateRanks("mdy")];
  if (!dayFirst || !monthFirst) return dayFirst ?? monthFirst;
  const isAgreed = String(orderBy(dayFirst)) === String(orderBy(monthFirst));
  return isAgreed ? dayFirst : undefined;
}

/** The indices of `ranks` from the lowest rank to the highest. Ties keep their order. */
export function orderBy(ranks: readonly (number | string)[]): number[] {
  const indices = Array.from(ranks.keys());
  return indices.sort((a, b) => (ranks[a] < ranks[b] ? -1 : ranks[a] > ranks[b] ? 1 : 0));
}

function nameRank(names: readonly string[], label: string, first: number): number {
  const index = findName(names, label);
  return index < 0 ? NaN : (index - first + names.length) % names.length;
}
