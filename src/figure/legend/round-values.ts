import type { TickSpacing } from "../../scale/kind.ts";
import type { Domain } from "../../scale/scale.ts";
import { curvedTicks, evenTicks } from "../axis/ticks.ts";
import { type ColorBar, shareOfValue, valueAtShare } from "./color-bar.ts";

/** How near a tick may be to one that must be shown, as a share of the usual distance between ticks. */
const NEAREST = 0.55;
/** How far from all ticks an end of a curved scale must be to get one, as the same share. */
const LONELY = 0.7;

/** Where a value lies along a continuous bar, from 0 to 1. */
export function shareOnBar(bar: ColorBar, value: number): number {
  const { scale, traits } = bar;
  return value === scale.domain[1] && value !== traits.center ? 1 : shareOfValue(bar, value);
}

/** About `count` values to label on a continuous bar, the most wanted first. */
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

  // An end that is not round is labelled only where the reader would be lost without it.
  const ends = [lo, hi].filter(isOnBar);
  const needed = ends.filter((_, side) => bar.isOpen[side] || round.length < 2);
  if (joint !== undefined) needed.unshift(joint, hi);
  const kept = [...needed, ...round.filter((value) => isApart(value, needed, NEAREST))];
  const isEven = parts.length === 1 && parts[0].spacing === "even";
  const lonely = isEven ? [] : ends.filter((end) => isApart(end, kept, LONELY));
  return [...new Set([...kept, ...lonely])];
}

/** Equally spaced round distances from a centre: three or more, if about `count` allows it. */
function evenAround(center: number, [lo, hi]: Domain, count: number): number[] {
  const usual = evenTicks([lo - center, hi - center], count);
  const steps = usual.length > 2 ? usual : evenTicks([lo - center, hi - center], count * 1.5);
  return center === 0 ? steps : steps.map((step) => Number((center + step).toPrecision(15)));
}
