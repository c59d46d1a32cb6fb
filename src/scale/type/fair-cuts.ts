// The edges of a quantile scale. They are found in four steps:
//
// 1. Find the "heavy" values, which are repeated more often than a level's share of the sample.
// 2. Cut the sorted sample into stretches: one for each heavy value, and one for each gap between.
// 3. Give each heavy stretch one level, and share the other levels among the other stretches.
// 4. Cut each stretch into its levels, as evenly as its equal values allow.
import type { Order, ValueRun } from "../../kernel/order/order.ts";

/** A stretch of the sorted sample, by its ranks, and the number of levels that it gets. */
interface RankRange {
  start: number;
  end: number;
  isHeavy: boolean;
  levels: number;
}

/**
 * The value at which each level after the first starts. The sample must have two distinct values.
 */
export function fairCuts(sample: Order, levels: number): number[] {
  const few = cutsOfFew(sample, levels);
  if (few) return few;
  const { heavy, share } = findHeavy(sample, levels);
  const stretches = stretchesAround(heavy, sample.size);
  apportion(stretches, levels, share);
  // The result is not used. Asking for these ranks together orders the sample around all of them in
  // one pass, so that the many single questions in `cutEvenly` need no pass of their own.
  sample.runsAt(stretches.flatMap(evenRanks));
  const cuts = stretches.flatMap((stretch) => cutEvenly(sample, stretch)).slice(1);
  return sample.runsAt(cuts).map(({ value }) => value);
}

/** If there are no more distinct values than levels, edges that give each value its own level. */
export function cutsOfFew(sample: Order, levels: number): number[] | undefined {
  const runs = fewRuns(sample, levels);
  return runs && spread(runs, levels);
}

/** The run of each distinct value, or undefined if there are more of those than levels. */
function fewRuns(sample: Order, levels: number): ValueRun[] | undefined {
  if (sample.leastDistinct > levels) return undefined;
  const runs = sample.runsAt([0]);
  for (let end; (end = runs.at(-1)!.end) < sample.size;) {
    if (runs.push(...sample.runsAt([end])) > levels) return undefined;
  }
  return runs;
}

/** Gives the distinct values levels that are evenly spaced from the first level to the last. */
function spread(runs: readonly ValueRun[], levels: number): number[] {
  const edges: number[] = [];
  for (const [index, { value }] of runs.entries()) {
    const level = Math.round((index * (levels - 1)) / (runs.length - 1));
    while (edges.length < level) edges.push(value);
  }
  return edges;
}

/**
 * The heavy values, and how many of the other values each remaining level should hold. Setting a
 * heavy value aside makes that share smaller, which can make more values heavy, so it repeats until
 * no more are found.
 */
function findHeavy(sample: Order, levels: number): { heavy: ValueRun[]; share: number } {
  for (let heavy: ValueRun[] = []; ;) {
    const rest = heavy.reduce((left, { start, end }) => left - (end - start), sample.size);
    const share = rest / (levels - heavy.length);
    const found = sample.runsOver(share);
    if (found.length === heavy.length) return { heavy, share };
    heavy = found;
  }
}

function stretchesAround(heavy: readonly ValueRun[], size: number): RankRange[] {
  const bounds = [0, ...heavy.flatMap(({ start, end }) => [start, end]), size];
  return bounds
    .slice(1)
    .map((end, i) => ({ start: bounds[i], end, isHeavy: i % 2 === 1, levels: i % 2 }))
    .filter(({ start, end }) => start < end);
}

/**
 * Hands out the levels that heavy values have not taken, one at a time, each to the stretch that
 * has the most values for each of its levels. A stretch with no level yet counts as having two
 * shares more than it has. So even a very short one gets a level, unless that would leave others
 * with over twice their share.
 */
function apportion(stretches: readonly RankRange[], total: number, share: number): void {
  const takers = stretches.filter(({ isHeavy }) => !isHeavy);
  const need = ({ start, end, levels }: RankRange): number =>
    levels ? (end - start) / levels : end - start + 2 * share;
  for (let given = stretches.length - takers.length; given < total; given++) {
    takers.reduce((neediest, next) => (need(next) > need(neediest) ? next : neediest)).levels++;
  }
}

/** The ranks at which a stretch's levels would start if no two values were equal. */
function evenRanks({ start, end, levels }: RankRange): number[] {
  return Array.from({ length: levels }, (_, k) => start + Math.floor((k * (end - start)) / levels));
}

/**
 * The ranks at which a stretch's levels do start: each even rank, moved to the nearest change of
 * value.
 */
function cutEvenly(sample: Order, stretch: RankRange): number[] {
  const cuts = evenRanks(stretch);
  for (let k = 1; k < cuts.length; k++) {
    const [{ start, end }] = sample.runsAt([
      Math.min(Math.max(cuts[k], cuts[k - 1]), stretch.end - 1),
    ]);
    cuts[k] = start > cuts[k - 1] && cuts[k] - start <= end - cuts[k] ? start : end;
  }
  // Runs of equal values can push the last cuts past the end of the stretch. Those are moved back,
  // from the last to the first, until each level has a value.
  for (let k = cuts.length - 1, next = stretch.end; k > 0; next = cuts[k--]) {
    if (cuts[k] >= next) cuts[k] = sample.runsAt([next - 1])[0].start;
  }
  return cuts;
}
