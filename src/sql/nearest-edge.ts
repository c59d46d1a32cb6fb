import type { Bins } from "../shape/bin/bin-axis.ts";
import { WARPS, type Spacing } from "../shape/bin/bin-edges.ts";
import { Locator } from "../shape/bin/locator.ts";

/** The pieces of a dialect that {@link binByNearestEdge} is written in. */
export interface Arithmetic {
  double(value: number): string;
  /** A double that is not negative, rounded to the nearest whole number, as an integer. */
  nearest(double: string): string;
  /** The element, counting from 1, of a constant array of doubles. */
  element(array: number[], index: string): string;
  /** A condition as the integer 1 or 0. */
  bit(condition: string): string;
}

/** More than any engine's logarithm is out by, as a share of it. */
const LOG_ERROR = 2 ** -40;

const SQL_WARPS: Record<Spacing, (v: string) => string> = {
  linear: (v) => v,
  time: (v) => v,
  log: (v) => `log10(${v})`,
  symlog: (v) => `(CASE WHEN ${v} < 0 THEN -1 ELSE 1 END * log10(1 + abs(${v})))`,
};

/**
 * A position's bin, for engines with no search of their own. Arithmetic only has to find the
 * nearest edge: comparing with that edge's exact value then tells which side the position is on.
 */
export function binByNearestEdge(position: string, bins: Bins, sql: Arithmetic): string {
  const locator = new Locator(bins);
  const { start, density } = locator;
  const edges = [...locator.edges];
  if (!isGuessable(locator)) return binBySearch(position, edges, 0, bins.count, sql);
  const warped = SQL_WARPS[bins.spacing](position);
  const nearest = sql.nearest(`(${warped} - ${sql.double(start)}) * ${sql.double(density)}`);
  return `${nearest} - ${sql.bit(`${position} < ${sql.element(edges, `${nearest} + 1`)}`)}`;
}

/** Whether arithmetic puts each edge near its place. Not so when bins are a few doubles wide. */
function isGuessable({ bins, start, density, isEven }: Locator): boolean {
  for (let i = 0; i <= bins.count; i++) {
    const warped = WARPS[bins.spacing].to(bins.at(i));
    const doubt = isEven ? 0 : Math.max(1, Math.abs(warped)) * LOG_ERROR * density;
    if (!(Math.abs((warped - start) * density - i) + doubt < 0.25)) return false;
  }
  return true;
}

/** A binary search among the bins from `first` up to `end`. */
function binBySearch(
  position: string,
  edges: number[],
  first: number,
  end: number,
  sql: Arithmetic,
): string {
  if (end - first === 1) return String(first);
  const middle = (first + end) >> 1;
  const below = binBySearch(position, edges, first, middle, sql);
  const above = binBySearch(position, edges, middle, end, sql);
  return `CASE WHEN ${position} < ${sql.double(edges[middle])} THEN ${below} ELSE ${above} END`;
}
