import { check } from "../error/check.ts";
import { nextDown, nextUp } from "../numeric/double.ts";
import { ceilToDouble } from "../numeric/real.ts";
import { scaleFromDoubles } from "./edge-table.ts";
import { linearEdges } from "./linear.ts";
import { checkDomain, refuse, resolveBasis, type ScaleOptions } from "./options.ts";
import type { Domain, Scale } from "./scale.ts";

/** A d3 scale with a numeric range, or any other monotone function from numbers to numbers. */
export interface D3Scale {
  (value: number): unknown;
  /** Its first and last entries are the default domain. */
  domain?(): readonly (number | Date)[];
}

/** Options of `fromD3`. */
export interface FromD3Options extends ScaleOptions {
  /** The least and the greatest value, both included. Default: the d3 scale's own. */
  domain?: readonly [lo: number, hi: number];
}

/**
 * Runs another library's curve on fairheat's kernel. The outputs from one end of the domain to the
 * other are cut into equal levels, exactly to what the function returns.
 */
export function fromD3(scale: D3Scale, options: FromD3Options = {}): Scale {
  check(typeof scale === "function", "fromD3: the scale", "a function", scale);
  const basis = resolveBasis("fromD3", options);
  if (!options.domain && typeof scale.domain === "function") {
    const stops = scale.domain().map(Number);
    basis.domain = checkDomain("fromD3", [stops[0], stops[stops.length - 1]]);
  }
  const { domain, levels } = basis;
  const [lo, hi] = domain;
  if (lo === hi) return scaleFromDoubles(basis, Array(levels - 1).fill(lo));

  const direction = Math.sign(outputOf(scale, hi) - outputOf(scale, lo));
  if (direction === 0) refuse("fromD3", `the scale gives the same output at ${lo} and ${hi}.`);
  const rising = (value: number): number => direction * outputOf(scale, value);
  checkRising(rising, domain, levels);
  let [below, gap] = [lo, Infinity];
  const edges = linearEdges([rising(lo), rising(hi)], levels).map((output) => {
    const target = ceilToDouble(output);
    // A level is seldom twice as wide as the one before, and a narrow start saves many calls.
    const near = Math.min(below + 2 * gap, hi);
    const [under, edge] = narrow(rising, target, below, rising(near) >= target ? near : hi);
    [below, gap] = [under, edge - below];
    return edge + 0;
  });
  return scaleFromDoubles(basis, edges);
}

function outputOf(scale: D3Scale, value: number): number {
  const output = scale(value);
  if (Number.isFinite(output)) return output as number;
  check(false, `fromD3: the scale's output for ${value}`, "a finite number", output);
}

/** A spot check. It lets through dips far smaller than a level, which rounding alone can cause. */
function checkRising(rising: (value: number) => number, [lo, hi]: Domain, levels: number): void {
  let peak = rising(lo);
  const noise = (rising(hi) - peak) * 1e-9;
  for (let k = 1; k <= levels; k++) {
    const value = Math.max(lo, Math.min(lo * (1 - k / levels) + hi * (k / levels), hi));
    const output = rising(value);
    if (output < peak - noise) refuse("fromD3", `the scale turns back near ${value}.`);
    peak = Math.max(peak, output);
  }
}

/** After this many guesses by interpolation, a function is not smooth enough to repay more. */
const MOST_GUESSES = 24;

/**
 * Narrows to two adjacent doubles, of which only the second reaches the target. It guesses by the
 * Illinois form of false position, which closes in from both ends, and bisects where that fails.
 */
function narrow(
  rising: (value: number) => number,
  target: number,
  low: number,
  high: number,
): [number, number] {
  // Aimed just under the target, since many values may give the target itself.
  const miss = (value: number): number => rising(value) - target + Math.abs(target) * 2 ** -55;
  let [under, over, side] = [miss(low), miss(high), 0];
  for (let guesses = 0; ; guesses++) {
    const middle = low < 0 && high > 0 ? 0 : low + (high - low) / 2;
    if (middle === low || middle === high) return [low, high];
    const guess = low + (high - low) * (under / (under - over));
    const inside = guess <= low ? nextUp(low) : guess >= high ? nextDown(high) : guess;
    const value = guesses < MOST_GUESSES && Number.isFinite(inside) ? inside : middle;
    const error = miss(value);
    if (error >= 0) {
      if (side > 0) under /= 2;
      [high, over, side] = [value, error, 1];
    } else {
      if (side < 0) over /= 2;
      [low, under, side] = [value, error, -1];
    }
  }
}
