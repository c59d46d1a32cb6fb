import { BLANK_LABEL } from "../../grid/date-labels.ts";
import { Clock } from "../../time/clock.ts";
import { findName, MONTHS, WEEKDAYS } from "../../time/names.ts";
import { type DateOrder, parseDate } from "../../time/parse-date.ts";
import { numberOf, periodOf, quantityRanks, versionRanks } from "./label-kinds.ts";

/** What a set of labels stands for, with a number to sort each by. The number of "(blank)" is NaN. */
export interface LabelMeaning {
  /** A date's number is its instant, and a time's its milliseconds. Those of a "rank" give only an order. */
  kind: "number" | "date" | "time" | "period" | "rank";
  ranks: number[];
}

type LabelReader = (labels: string[], clock: Clock) => number[] | undefined;

const GROUPED = /^-?(?:\d{1,3}|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?$/;

/** The first reader that can read every label is used. */
const READERS: [LabelMeaning["kind"], LabelReader][] = [
  ["rank", (labels) => versionRanks(labels, "two parts")],
  ["number", each(numberOf)],
  ["number", each((label) => (GROUPED.test(label) ? Number(label.replaceAll(",", "")) : NaN))],
  ["number", each((label) => (/^-?\d+(?:,\d+)?$/.test(label) ? +label.replace(",", ".") : NaN))],
  ["rank", each((label) => nameRank(MONTHS, label, 0))],
  ["rank", each((label, clock) => nameRank(WEEKDAYS, label, clock.weekStart))],
  ["time", each((label) => parseDate(`1970-01-01 ${label}`)?.time ?? NaN)],
  ["date", (labels, clock) => dateRanks(labels, clock, String)],
  ["rank", (labels, clock) => dateRanks(labels, clock, (ranks) => String(orderBy(ranks)))],
  ["period", each(periodOf)],
  ["rank", quantityRanks],
  ["rank", (labels) => versionRanks(labels, "any")],
];

/** Reads labels that are all numbers, dates, months, versions or such. Other text has no order. */
export function readLabels(labels: readonly string[], clock: Clock): LabelMeaning | undefined {
  const given = labels.filter((label) => label !== BLANK_LABEL).map((label) => label.trim());
  for (const [kind, read] of READERS) {
    const ranks = read(given, clock);
    if (ranks === undefined) continue;
    let next = 0;
    return { kind, ranks: labels.map((label) => (label === BLANK_LABEL ? NaN : ranks[next++])) };
  }
  return undefined;
}

/** The indices of labels in the order that a person would give: by meaning, else by alphabet. */
export function sortLabels(
  labels: readonly string[],
  clock = new Clock("sort", {}),
  sign: 1 | -1 = 1,
): number[] {
  const meaning = readLabels(labels, clock);
  if (meaning) return orderBy(meaning.ranks, sign);
  // A fixed locale gives the same order on every host.
  const { compare } = new Intl.Collator("en", { numeric: true });
  const isBlank = (at: number): number => Number(labels[at] === BLANK_LABEL);
  return Array.from(labels.keys()).sort(
    (a, b) => isBlank(a) - isBlank(b) || sign * compare(labels[a], labels[b]),
  );
}

/** The indices of `ranks`, ascending or descending. NaN comes last, and ties keep their order. */
export function orderBy(ranks: readonly number[], sign: 1 | -1 = 1): number[] {
  const isMissing = (at: number): number => Number(Number.isNaN(ranks[at]));
  return Array.from(ranks.keys()).sort(
    (a, b) => isMissing(a) - isMissing(b) || sign * (ranks[a] - ranks[b]) || 0,
  );
}

function each(rank: (label: string, clock: Clock) => number): LabelReader {
  return (labels, clock) => {
    const ranks: number[] = [];
    return labels.every((label) => !Number.isNaN((ranks[ranks.length] = rank(label, clock))))
      ? ranks
      : undefined;
  };
}

/** Reads dates. If they can be read day first or month first, both ways must give the same `outcome`. */
function dateRanks(
  labels: string[],
  clock: Clock,
  outcome: (ranks: number[]) => string,
): number[] | undefined {
  const read = (order?: DateOrder): number[] | undefined =>
    each((label) => clock.instant(parseDate(label, order)))(labels, clock);
  const plain = read();
  if (plain) return plain;
  const [dayFirst, monthFirst] = [read("dmy"), read("mdy")];
  if (!dayFirst || !monthFirst) return dayFirst ?? monthFirst;
  return outcome(dayFirst) === outcome(monthFirst) ? dayFirst : undefined;
}

function nameRank(names: readonly string[], label: string, first: number): number {
  const index = findName(names, label);
  return index < 0 ? NaN : (index - first + names.length) % names.length;
}
