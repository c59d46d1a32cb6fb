import type { Domain, Scale } from "../../scale/scale.ts";
import { curvedTicks, evenTicks } from "../axis/ticks.ts";
import { type LegendKey, shareOfValue, valueAtShare } from "./legend-key.ts";

const EVEN = ["linear", "diverging", "modulo"];
const LOG_LIKE = ["log", "symlog"];
/** As shares of the usual distance between ticks: how near two may be, and how far an end must be. */
const NEAREST = 0.55;
const LONELY = 0.7;

/** Where a value lies along a continuous bar, from 0 to 1. */
export function shareOnBar(key: LegendKey, scale: Scale, value: number): number {
  return value === scale.domain[1] ? 1 : shareOfValue(key, scale, value);
}

/** About `count` values to label on a continuous bar, the most wanted first. */
export function roundValues(key: LegendKey, scale: Scale, count: number): number[] {
  const [lo, hi] = scale.domain;
  const share = (value: number): number => shareOnBar(key, scale, value);
  const isApart = (value: number, others: readonly number[], least: number): boolean =>
    others.every((other) => Math.abs(share(other) - share(value)) >= least / count);

  const { type, at, center = 0, below = "", above = "" } = scale.toJSON();
  const along = (kind: string, domain: Domain): number[] => {
    const [start, end] = domain.map(share);
    const many = count * (end - start);
    if (EVEN.includes(kind)) return evenAround(center, domain, many);
    const tickScale = {
      domain,
      share: (value: number) => (share(value) - start) / (end - start),
      value: (part: number) => valueAtShare(key, scale, start + (end - start) * part),
    };
    return curvedTicks(tickScale, many, LOG_LIKE.includes(kind), type === "midpoint" ? [at!] : []);
  };
  const round = (
    type === "split"
      ? [...along(below, [lo, at!]), ...along(above, [at!, hi])]
      : along(type, [lo, hi])
  ).filter(
    // The end of a modulo scale's period has the colour of its start.
    (value) =>
      value >= lo &&
      (type === "modulo" ? value < hi : value <= hi) &&
      (!key.isWhole || Number.isInteger(value)),
  );

  // An end that is not round is labelled only where the reader would be lost without it.
  const ends = type === "modulo" ? [lo] : [lo, hi];
  const needed = ends.filter((_, side) => key.isOpen[side] || round.length < 2);
  if (type === "split") needed.unshift(at!, hi);
  const kept = [...needed, ...round.filter((value) => isApart(value, needed, NEAREST))];
  const lonely = EVEN.includes(type) ? [] : ends.filter((end) => isApart(end, kept, LONELY));
  return [...new Set([...kept, ...lonely])];
}

/** Equally spaced round distances from a centre: three or more, if about `count` allows it. */
function evenAround(center: number, [lo, hi]: Domain, count: number): number[] {
  const usual = evenTicks([lo - center, hi - center], count);
  const steps = usual.length > 2 ? usual : evenTicks([lo - center, hi - center], count * 1.5);
  return center === 0 ? steps : steps.map((step) => Number((center + step).toPrecision(15)));
}
