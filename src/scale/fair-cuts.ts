import type { Order } from "../kernel/order.ts";

/** Consecutive ranks: the copies of one heavy value, or the lighter values between two such. */
interface Stretch {
  start: number;
  end: number;
  isHeavy: boolean;
  levels: number;
}

/** The rank at which each level after the first starts, in a sample of two or more values. */
export function fairCuts(sample: Order, levels: number): number[] {
  const starts = [0];
  while (starts.length <= levels) {
    const { end } = sample.runAt(starts[starts.length - 1]);
    if (end === sample.size) return spread(starts, levels);
    starts.push(end);
  }
  const { stretches, share } = setHeavyApart(sample, levels);
  apportion(stretches, levels, share);
  return stretches.flatMap((stretch) => cutEvenly(sample, stretch)).slice(1);
}

/** With levels to spare, the distinct values stand evenly from the first level to the last. */
function spread(starts: readonly number[], levels: number): number[] {
  const cuts: number[] = [];
  for (const [index, start] of starts.entries()) {
    const level = Math.round((index * (levels - 1)) / (starts.length - 1));
    while (cuts.length < level) cuts.push(start);
  }
  return cuts;
}

/** Gives a level to each value repeated beyond its share. That shrinks the share, so it repeats. */
function setHeavyApart(sample: Order, levels: number): { stretches: Stretch[]; share: number } {
  let stretches = [light(0, sample.size)];
  let [ranksLeft, levelsLeft] = [sample.size, levels];
  for (;;) {
    const share = ranksLeft / levelsLeft;
    const levelsBefore = levelsLeft;
    stretches = stretches.flatMap((stretch) => {
      if (stretch.isHeavy) return stretch;
      const parts = [];
      let from = stretch.start;
      // A run that is longer than the share cannot hide between probes a share apart.
      for (let rank = from; rank < stretch.end; rank += Math.floor(share)) {
        const { start, end } = sample.runAt(rank);
        if (start < from || end - start <= share) continue;
        parts.push(light(from, start), { start, end, isHeavy: true, levels: 1 });
        from = end;
        ranksLeft -= end - start;
        levelsLeft--;
      }
      return [...parts, light(from, stretch.end)].filter(({ start, end }) => start < end);
    });
    if (levelsLeft === levelsBefore) return { stretches, share };
  }
}

/**
 * Hands the other levels, one by one, to the stretch whose levels are fullest. A sliver between
 * heavy values gets a level of its own, unless others would then hold over twice their share.
 */
function apportion(stretches: readonly Stretch[], total: number, share: number): void {
  const takers = stretches.filter(({ isHeavy }) => !isHeavy);
  const need = ({ start, end, levels }: Stretch): number =>
    levels ? (end - start) / levels : end - start + 2 * share;
  for (let given = stretches.length - takers.length; given < total; given++) {
    takers.reduce((neediest, next) => (need(next) > need(neediest) ? next : neediest)).levels++;
  }
}

/** Where a stretch's levels start: at the changes of value that are nearest to even shares. */
function cutEvenly(sample: Order, { start, end, levels }: Stretch): number[] {
  const cuts = levels ? [start] : [];
  for (let k = 1; k < levels; k++) {
    const ideal = start + Math.ceil((k * (end - start)) / levels);
    const run = sample.runAt(Math.min(Math.max(ideal, cuts[k - 1]), end - 1));
    const isStartNearer = run.start > cuts[k - 1] && ideal - run.start <= run.end - ideal;
    cuts.push(isStartNearer ? run.start : run.end);
  }
  // Ties can push the last cuts off the end, so they step back until each level has a value.
  for (let k = levels - 1; k > 0; k--) {
    cuts[k] = Math.min(cuts[k], sample.runAt((cuts[k + 1] ?? end) - 1).start);
  }
  return cuts;
}

function light(start: number, end: number): Stretch {
  return { start, end, isHeavy: false, levels: 0 };
}
