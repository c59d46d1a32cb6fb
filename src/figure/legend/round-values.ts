import { dropNoise } from "../../numeric/round.ts";
import type { TickSpacing } from "../../scale/kind.ts";
import type { Domain } from "../../scale/scale.ts";
import { curvedTicks, evenTicks } from "../axis/ticks.ts";
import { type ColorBar, shareOfValue, valueAtShare } from "./color-bar.ts";

/**
 * A round tick is dropped if it is nearer than this to one that must be shown. The unit is the
 * usual distance between ticks.
 */
const NEAREST = 0.55;
/** An end of a curved scale gets a tick if no other is nearer than this, in the same unit. */
const LONELY = 0.7;

/** Where a value lies along a continuous bar, from 0 to 1. */
export function shareOnBar(bar: ColorBar, value: number): number {
  const { scale, traits } = bar;
  return value === scale.domain[1] && value !== traits.center ? 1 : shareOfValue(bar, value);
}

/** About `count` values to label on a continuous bar, the most important first. */
export function roundValues(bar: ColorBar, count: number): number[] {
  const { parts, center = 0, landmark, joint, isCyclic } = bar.traits;
  const [lo, hi] = bar.scale.domain;
  const share = (value: number): number => shareOnBar(bar, value);
  const isApart = (value: number, others: readonly number[], least: number): boolean =>
    others.every((other) => Math.abs(share(other) - share(value)) >= least / count);

  const along = (domain: Domain, spacing: TickSpacing): number[] => {
    const [start, end] = domain.map(share);
    const many = count * (end - start);
    if (spacing === "even") return evenAround(center, domain, many);
    const tickScale = {
      domain,
      share: (value: number) => (share(value) - start) / (end - start),
      value: (part: number) => valueAtShare(bar, start + (end - start) * part),
    };
    return curvedTicks(
      tickScale,
      many,
      spacing === "log",
      landmark === undefined ? [] : [landmark],
    );
  };
  // The end of a period has the colour of its start, and so gets no tick.
  const isOnBar = (value: number): boolean => value >= lo && (isCyclic ? value < hi : value <= hi);
  const round = parts
    .flatMap(({ domain, spacing }) => along(domain, spacing))
    .filter((value) => isOnBar(value) && (!bar.isWhole || Number.isInteger(value)));

  // An end that is not a round number is only labelled if values lie beyond it, or there are too
  // few other ticks.
  const ends = [lo, hi].filter(isOnBar);
  const needed = ends.filter((_, side) => bar.isOpen[side] || round.length < 2);
  if (joint !== undefined) needed.unshift(joint, hi);
  const kept = [...needed, ...round.filter((value) => isApart(value, needed, NEAREST))];
  const isEven = parts.length === 1 && parts[0].spacing === "even";
  const lonely = isEven ? [] : ends.filter((end) => isApart(end, kept, LONELY));
  return [...new Set([...kept, ...lonely])];
}

/**
 * Ticks at equal, round distances from a centre. If about `count` of them would be fewer than
 * three, it tries more.
 */
function evenAround(center: number, [lo, hi]: Domain, count: number): number[] {
  const usual = evenTicks([lo - center, hi - center], count);
  const steps = usual.length > 2 ? usual : evenTicks([lo - center, hi - center], count * 1.5);
  return center === 0 ? steps : steps.map((step) => dropNoise(center + step, 15));
}
