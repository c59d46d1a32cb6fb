import type { Bins } from "../shape/bin/bin-axis.ts";
import type { BinSpacing } from "../shape/bin/bin-edges.ts";
import { Locator } from "../shape/bin/locator.ts";
import type { Dialect } from "./dialect.ts";

const SQL_WARPS: Record<BinSpacing, (v: string) => string> = {
  linear: (v) => v,
  time: (v) => v,
  log: (v) => `log10(${v})`,
  symlog: (v) => `(CASE WHEN ${v} < 0 THEN -1 ELSE 1 END * log10(1 + abs(${v})))`,
};

/** Amounts to try adding to a whole number, so that rounding cannot leave it just below its bin. */
const WHOLE_BIASES = [0, 2 ** -24, 2 ** -12];

/**
 * A position's bin as a {@link Locator} finds it, for engines with no search of their own, and with
 * arrays that count from 1.
 */
export function guessBin(position: string, bins: Bins, sql: Dialect): string {
  const locator = new Locator(bins);
  const edges = [...locator.edges];
  if (locator.sureFrom === Infinity) return searchBins(position, edges, 0, bins.count, sql);

  const [start, density, sure] = [locator.start, locator.density, locator.sureFrom].map(sql.double);
  const guess = `(${SQL_WARPS[bins.spacing](position)} - ${start}) * ${density}`;
  const bin = `floor(${guess})`;
  const edge = `[${edges.map(sql.double).join(",")}][${sql.integer(bin)} + 1]`;
  const corrected = `${bin} - ${sql.integer(`${position} < ${edge}`)}`;
  return `CASE WHEN ${guess} - ${bin} < ${sure} THEN ${corrected} ELSE ${bin} END`;
}

/**
 * The bin of a whole number by arithmetic alone, if there is a formula that is right for all of them.
 * The formula never descends, so it is enough to try the whole numbers on either side of each edge.
 */
export function binOfWhole(position: string, bins: Bins, sql: Dialect): string | undefined {
  const locator = new Locator(bins);
  const { density, isEven } = locator;
  const { lo, hi, count, at } = bins;
  if (!isEven || Math.max(-lo, hi) > Number.MAX_SAFE_INTEGER) return undefined;
  const trials = Array.from({ length: count + 1 }, (_, i) => Math.ceil(at(i)))
    .flatMap((whole) => [whole - 1, whole])
    .filter((whole) => whole >= lo && whole <= hi);
  const isRight = (start: number) => (whole: number) => {
    const bin = Math.min(Math.floor((whole - start) * density), count - 1);
    return bin === locator.correct(bin, whole);
  };
  const start = WHOLE_BIASES.map((bias) => at(0) - bias).find((each) =>
    trials.every(isRight(each)),
  );
  if (start === undefined) return undefined;
  const guess = `(${position} - ${sql.double(start)}) * ${sql.double(density)}`;
  return `least(floor(${guess}), ${sql.double(count - 1)})`;
}

/** A binary search among the bins from `first` up to `end`. */
function searchBins(
  position: string,
  edges: number[],
  first: number,
  end: number,
  sql: Dialect,
): string {
  if (end - first === 1) return String(first);
  const middle = (first + end) >> 1;
  const below = searchBins(position, edges, first, middle, sql);
  const above = searchBins(position, edges, middle, end, sql);
  return `CASE WHEN ${position} < ${sql.double(edges[middle])} THEN ${below} ELSE ${above} END`;
}
