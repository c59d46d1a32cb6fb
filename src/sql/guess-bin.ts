import type { Bins } from "../shape/bin/bin-axis.ts";
import { WARPS, type Spacing } from "../shape/bin/bin-edges.ts";
import { Locator } from "../shape/bin/locator.ts";
import type { Dialect } from "./dialect.ts";

/** More than any engine's logarithm is out by, as a share of it. */
const LOG_ERROR = 2 ** -40;

const SQL_WARPS: Record<Spacing, (v: string) => string> = {
  linear: (v) => v,
  time: (v) => v,
  log: (v) => `log10(${v})`,
  symlog: (v) => `(CASE WHEN ${v} < 0 THEN -1 ELSE 1 END * log10(1 + abs(${v})))`,
};

/** How far to lean a guess upwards, in bins. The least that outweighs rounding is used. */
const LEANS = [2 ** -20, 2 ** -10, 2 ** -3];
/** The same for whole numbers, in their own units. */
const WHOLE_LEANS = [0, 2 ** -24, 2 ** -12];

/**
 * A position's bin, for engines with no search of their own, and with arrays that count from 1.
 * Arithmetic that leans upwards can only be wrong just past a whole number, so only there is the
 * position compared with the exact edge.
 */
export function guessBin(position: string, bins: Bins, sql: Dialect): string {
  const locator = new Locator(bins);
  const edges = [...locator.edges];
  const lean = LEANS.find((each) => outweighsRounding(each, locator));
  if (lean === undefined) return searchBins(position, edges, 0, bins.count, sql);

  const [start, density] = [leanedStart(lean, locator), locator.density].map(sql.double);
  const guess = `(${SQL_WARPS[bins.spacing](position)} - ${start}) * ${density}`;
  const bin = `floor(${guess})`;
  const edge = `[${edges.map(sql.double).join(",")}][${sql.integer(bin)} + 1]`;
  const corrected = `${bin} - ${sql.integer(`${position} < ${edge}`)}`;
  return `CASE WHEN ${guess} - ${bin} < ${sql.double(2 * lean)} THEN ${corrected} ELSE ${bin} END`;
}

/**
 * The bin of a whole number by arithmetic alone, if some is right for all of them. As it never
 * descends, it is enough to try the whole numbers on either side of each edge.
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
  const start = WHOLE_LEANS.map((lean) => locator.start - lean).find((each) =>
    trials.every(isRight(each)),
  );
  if (start === undefined) return undefined;
  const guess = `(${position} - ${sql.double(start)}) * ${sql.double(density)}`;
  return `least(floor(${guess}), ${sql.double(count - 1)})`;
}

function leanedStart(lean: number, { start, density }: Locator): number {
  return start - lean / density;
}

/** Whether each edge's guess is just past its number. Not so when bins are a few doubles wide. */
function outweighsRounding(lean: number, locator: Locator): boolean {
  const { bins, density, isEven } = locator;
  const start = leanedStart(lean, locator);
  for (let i = 0; i <= bins.count; i++) {
    const warped = WARPS[bins.spacing].to(bins.at(i));
    const doubt = isEven ? 0 : Math.max(1, Math.abs(warped)) * LOG_ERROR * density;
    if (!(Math.abs((warped - start) * density - i - lean) + doubt < lean / 2)) return false;
  }
  return true;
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
