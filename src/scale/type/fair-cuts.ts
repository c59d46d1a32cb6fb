import type { Order, Run } from "../../kernel/order/order.ts";

/** Consecutive ranks: the copies of one heavy value, or the lighter values between two such. */
interface RankRange {
  start: number;
  end: number;
  isHeavy: boolean;
  levels: number;
}

/** The value at which each level after the first starts, in a sample of two or more values. */
export function fairCuts(sample: Order, levels: number): number[] {
  const few = cutsOfFew(sample, levels);
  if (few) return few;
  const { heavy, share } = findHeavy(sample, levels);
  const stretches = stretchesAround(heavy, sample.size);
  apportion(stretches, levels, share);
  // Asked all at once, these take one pass over the sample, and the calls that follow take none.
  sample.runsAt(stretches.flatMap(evenRanks));
  const cuts = stretches.flatMap((stretch) => cutEvenly(sample, stretch)).slice(1);
  return sample.runsAt(cuts).map(({ value }) => value);
}

/** If there are no more distinct values than levels, edges that give each value its own level. */
export function cutsOfFew(sample: Order, levels: number): number[] | undefined {
  const runs = fewRuns(sample, levels);
  return runs && spread(runs, levels);
}

/** All the runs, if there are no more of them than levels. */
function fewRuns(sample: Order, levels: number): Run[] | undefined {
  if (sample.leastDistinct > levels) return undefined;
  const runs = sample.runsAt([0]);
  for (let end; (end = runs.at(-1)!.end) < sample.size;) {
    if (runs.push(...sample.runsAt([end])) > levels) return undefined;
  }
  return runs;
}

/** With levels to spare, the distinct values stand evenly from the first level to the last. */
function spread(runs: readonly Run[], levels: number): number[] {
  const edges: number[] = [];
  for (const [index, { value }] of runs.entries()) {
    const level = Math.round((index * (levels - 1)) / (runs.length - 1));
    while (edges.length < level) edges.push(value);
  }
  return edges;
}

/** The values repeated beyond their share. Each takes a level, which shrinks the others' share. */
function findHeavy(sample: Order, levels: number): { heavy: Run[]; share: number } {
  for (let heavy: Run[] = []; ;) {
    const rest = heavy.reduce((left, { start, end }) => left - (end - start), sample.size);
    const share = rest / (levels - heavy.length);
    const found = sample.runsOver(share);
    if (found.length === heavy.length) return { heavy, share };
    heavy = found;
  }
}

function stretchesAround(heavy: readonly Run[], size: number): RankRange[] {
  const bounds = [0, ...heavy.flatMap(({ start, end }) => [start, end]), size];
  return bounds
    .slice(1)
    .map((end, i) => ({ start: bounds[i], end, isHeavy: i % 2 === 1, levels: i % 2 }))
    .filter(({ start, end }) => start < end);
}

/**
 * Hands the other levels, one by one, to the stretch whose levels are fullest. A sliver between
 * heavy values gets a level of its own, unless others would then hold over twice their share.
 */
function apportion(stretches: readonly RankRange[], total: number, share: number): void {
  const takers = stretches.filter(({ isHeavy }) => !isHeavy);
  const need = ({ start, end, levels }: RankRange): number =>
    levels ? (end - start) / levels : end - start + 2 * share;
  for (let given = stretches.length - takers.length; given < total; given++) {
    takers.reduce((neediest, next) => (need(next) > need(neediest) ? next : neediest)).levels++;
  }
}

/** Where a stretch's levels would start if no two values were equal. */
function evenRanks({ start, end, levels }: RankRange): number[] {
  return Array.from({ length: levels }, (_, k) => start + Math.floor((k * (end - start)) / levels));
}

/** Where a stretch's levels do start: at the nearest changes of value. */
function cutEvenly(sample: Order, stretch: RankRange): number[] {
  const cuts = evenRanks(stretch);
  for (let k = 1; k < cuts.length; k++) {
    const [{ start, end }] = sample.runsAt([
      Math.min(Math.max(cuts[k], cuts[k - 1]), stretch.end - 1),
    ]);
    cuts[k] = start > cuts[k - 1] && cuts[k] - start <= end - cuts[k] ? start : end;
  }
  // Ties can push the last cuts off the end, so they step back until each level has a value.
  for (let k = cuts.length - 1, next = stretch.end; k > 0; next = cuts[k--]) {
    if (cuts[k] >= next) cuts[k] = sample.runsAt([next - 1])[0].start;
  }
  return cuts;
}
