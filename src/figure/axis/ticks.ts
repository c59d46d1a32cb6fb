import { ticks as roundTicks } from "d3-array";
import { dropNoise } from "../../numeric/round.ts";
import { lastAtOrBelow } from "./last-at-or-below.ts";

/** A label at a distance in device pixels along an axis or a legend. */
export interface Tick {
  at: number;
  label: string;
}

/** A monotonic mapping from an ascending range of values to shares of a length, and back. */
export interface TickScale {
  domain: readonly [number, number];
  share(value: number): number;
  value(share: number): number;
}

/** About `count` multiples of 1, 2 or 5 times a power of ten, in an ascending range. */
export function evenTicks([lo, hi]: readonly [number, number], count: number): number[] {
  // A step that overflows gives NaN. Past 1e22 a power of ten is no exact double, which leaves a tick one bit short of round.
  return roundTicks(lo, hi, Math.max(1, count))
    .filter(Number.isFinite)
    .map((tick) => (Math.abs(Math.log10(hi - lo)) > 20 ? dropNoise(tick, 15) : tick + 0));
}

/**
 * Round numbers spread along a non-linear scale, about `count` of them, the most wanted first: zero,
 * powers of ten if `isLogLike`, then the roundest number near the middle of each wide stretch.
 */
export function curvedTicks(
  tickScale: TickScale,
  count: number,
  isLogLike: boolean,
  anchors: readonly number[] = [],
): number[] {
  const [lo, hi] = tickScale.domain;
  const step = 1 / Math.max(count, 1.5);
  const ticks = [0, ...anchors].filter((value) => value >= lo && value <= hi);
  if (isLogLike) ticks.push(...decades(tickScale, step / 2, ticks));
  const fill = (from: number, to: number): void => {
    const [start, end] = [tickScale.share(from), tickScale.share(to)];
    if (end - start < step * 1.5) return;
    const near = (part: number): number => tickScale.value(start + (end - start) * part);
    const value = roundest(near(0.35), near(0.65), near(0.5));
    if (!(value > from && value < to)) return;
    ticks.push(value);
    fill(from, value);
    fill(value, to);
  };
  const placed = [lo, ...ticks, hi].sort((a, b) => a - b);
  for (let i = 1; i < placed.length; i++) fill(placed[i - 1], placed[i]);
  return ticks;
}

/** Powers of ten of either sign, every nth one where they crowd, and none close to those `taken`. */
function decades(
  { domain: [lo, hi], share }: TickScale,
  least: number,
  taken: readonly number[],
): number[] {
  const top = Math.floor(Math.log10(Math.max(-lo, hi)));
  const perDecade = Math.abs(
    share(hi > -lo ? hi : lo) - share(hi > -lo ? Math.max(lo, hi / 10) : Math.min(hi, lo / 10)),
  );
  const stride = Math.ceil(least / perDecade) || 1;
  const found: number[] = [];
  for (const sign of [1, -1]) {
    let previous = Infinity;
    for (let power = top - (top % stride); power > -324; power -= stride) {
      const value = sign * Number(`1e${power}`);
      if (value < lo || value > hi) continue;
      const others = [previous, ...taken.map(share)];
      if (others.some((other) => Math.abs(other - share(value)) < least * 0.6)) break;
      found.push(value);
      previous = share(value);
    }
  }
  return found;
}

/** The number with the fewest digits from `from` to `to`; of equals, the nearest to `ideal`. */
function roundest(from: number, to: number, ideal: number): number {
  const digits = (value: number): number => {
    const [mantissa] = Math.abs(value).toExponential().split("e");
    return mantissa.length - (/^1$|5$/.test(mantissa) ? 0.5 : 0);
  };
  const distance = (value: number): number => Math.abs(value - ideal);
  const candidates = evenTicks([from, to], 14);
  return candidates.sort((a, b) => digits(a) - digits(b) || distance(a) - distance(b))[0] ?? ideal;
}

/**
 * Keeps each tick whose label is clear of those that come earlier in the list, and sorts them by
 * position. `extent` gives a label's length along the axis.
 */
export function dropCollisions<Item extends Tick>(
  ticks: readonly Item[],
  extent: (label: string) => number,
): Item[] {
  const kept: { tick: Item; reach: number }[] = [];
  for (const tick of ticks) {
    const reach = extent(tick.label) / 2;
    const near = lastAtOrBelow(kept.length, (i) => kept[i].tick.at, tick.at);
    const meets = (other?: (typeof kept)[number]): boolean =>
      other !== undefined && Math.abs(other.tick.at - tick.at) < other.reach + reach;
    const isClear = !meets(kept[near]) && !meets(kept[near + 1]);
    if (isClear) kept.splice(kept[near]?.tick.at <= tick.at ? near + 1 : 0, 0, { tick, reach });
  }
  return kept.map(({ tick }) => tick);
}
