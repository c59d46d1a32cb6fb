import { partitionPoint } from "../../kernel/search.ts";

/**
 * Limits that are nearly never reached. A round takes microseconds, and a move one pass over the
 * values.
 */
const MOST_ROUNDS = 1000;
const MOST_MOVES = 16;

/** The mean of the values from one index up to another. */
type MeanOfRange = (start: number, end: number) => number;

/**
 * Improves some classes of ascending values, until no simple change lowers the sum of the squared
 * distances from each value to its class's mean. `starts` has the index at which each class after
 * the first starts, and so has the result.
 */
export function refineClasses(values: Float64Array, starts: readonly number[]): number[] {
  const sums = new Float64Array(values.length + 1);
  for (let i = 0; i < values.length; i++) sums[i + 1] = sums[i] + values[i];
  const mean: MeanOfRange = (start, end) => (sums[end] - sums[start]) / (end - start);

  let bounds = nearestMeans(values, [0, ...starts, values.length], mean);
  for (let move = 0; move < MOST_MOVES; move++) {
    const moved = withOneMoved(bounds, mean);
    if (!moved) break;
    bounds = nearestMeans(values, moved, mean);
  }
  return bounds.slice(1, -1);
}

/** Lloyd's method: moves each value to the class with the nearest mean, until none moves. */
function nearestMeans(values: Float64Array, bounds: number[], mean: MeanOfRange): number[] {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = bounds.map((bound, k, all) => {
      if (k === 0 || k === all.length - 1) return bound;
      const halfway = (mean(all[k - 1], bound) + mean(bound, all[k + 1])) / 2;
      return partitionPoint(values.length, (i) => values[i] < halfway);
    });
    const hasEmptyClass = next.some((bound, k) => bound <= next[k - 1]);
    if (hasEmptyClass || next.every((bound, k) => bound === bounds[k])) break;
    bounds = next;
  }
  return bounds;
}

/**
 * Adds the break that lowers the sum of squares most, and then drops the break that lowers it
 * least. This can give a single huge value a class of its own, which Lloyd's method never would.
 * Undefined if the break to drop is the one that was just added.
 */
function withOneMoved(bounds: readonly number[], mean: MeanOfRange): number[] | undefined {
  const gain = (start: number, at: number, end: number): number =>
    (((at - start) * (end - at)) / (end - start)) * (mean(start, at) - mean(at, end)) ** 2;
  let added = { at: 0, gain: 0 };
  for (let k = 1; k < bounds.length; k++) {
    for (let at = bounds[k - 1] + 1; at < bounds[k]; at++) {
      const found = gain(bounds[k - 1], at, bounds[k]);
      if (found > added.gain) added = { at, gain: found };
    }
  }
  if (added.gain === 0) return undefined;
  const more = [...bounds, added.at].sort((a, b) => a - b);
  const gains = more.slice(1, -1).map((at, k) => gain(more[k], at, more[k + 2]));
  const least = Math.min(...gains);
  return least < added.gain ? more.toSpliced(gains.indexOf(least) + 1, 1) : undefined;
}
