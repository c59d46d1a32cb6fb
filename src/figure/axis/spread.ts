import { clamp } from "../../numeric/clamp.ts";
import type { Span } from "./bands.ts";

/** Labels that touch one another, and so move as one. */
interface LabelRun {
  count: number;
  length: number;
  /** The sum, over its labels, of where the run would start if that label were in its place. */
  wantedStarts: number;
}

/**
 * Positions for labels such that none overlap, all lie within `bounds`, and the sum of the squares
 * of their moves is least. This is the "pool adjacent violators" algorithm.
 *
 * @param wanted The middle of each label, in ascending order.
 * @param extents The length of each label. Together they must fit in `bounds`.
 */
export function spread(
  wanted: readonly number[],
  extents: readonly number[],
  bounds: Span,
): number[] {
  const startOf = ({ count, length, wantedStarts }: LabelRun): number =>
    clamp(wantedStarts / count, bounds[0], bounds[1] - length);
  const runs: LabelRun[] = [];
  for (const [i, length] of extents.entries()) {
    let run: LabelRun = { count: 1, length, wantedStarts: wanted[i] - length / 2 };
    for (let last; (last = runs.at(-1)) && startOf(last) + last.length > startOf(run); runs.pop()) {
      run = {
        count: last.count + run.count,
        length: last.length + run.length,
        wantedStarts: last.wantedStarts + run.wantedStarts - run.count * last.length,
      };
    }
    runs.push(run);
  }

  const middles: number[] = [];
  for (const run of runs) {
    let start = startOf(run);
    for (const extent of extents.slice(middles.length, middles.length + run.count)) {
      middles.push(start + extent / 2);
      start += extent;
    }
  }
  return middles;
}
