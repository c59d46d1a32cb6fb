import { check, refuse } from "../../error/check.ts";
import { finite } from "../../error/rules.ts";
import { clamp } from "../../numeric/clamp.ts";
import { nextDown, nextUp } from "../../numeric/double.ts";
import { edgesOf } from "../cuts.ts";
import { scaleFromDoubles } from "../edge-table.ts";
import { linearCuts } from "./linear.ts";
import { checkDomain, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** A d3 scale with a numeric range, or any other monotone function from numbers to numbers. */
export interface D3Scale {
  /** Its output for a value, which must be a finite number. */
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
 * Makes a fairheat scale from a d3 scale, or from any function that only rises or only falls. The
 * function's outputs, from one end of the domain to the other, are cut into equal levels. Each edge
 * is the least double whose output reaches its level.
 *
 * @example
 * fromD3((value) => value * value, { domain: [0, 2], levels: 4 })(1); // 1
 */
export function fromD3(scale: D3Scale, options: FromD3Options = {}): Scale {
  check(typeof scale === "function", "fromD3: the scale", "a function", scale);
  const shared = resolveOptions("fromD3", options);
  if (!options.domain && typeof scale.domain === "function") {
    const stops = scale.domain().map(Number);
    shared.domain = checkDomain("fromD3", [stops[0], stops[stops.length - 1]]);
  }
  const { domain, levels } = shared;
  const [lo, hi] = domain;
  if (lo === hi) return scaleFromDoubles(shared, Array(levels - 1).fill(lo));

  const direction = Math.sign(outputOf(scale, hi) - outputOf(scale, lo));
  if (direction === 0) refuse("fromD3", `the scale gives the same output at ${lo} and ${hi}.`);
  const rising = (value: number): number => direction * outputOf(scale, value);
  checkRising(rising, domain, levels);
  const probe = (value: number): Probe => ({ value, output: rising(value) });
  const end = probe(hi);
  let [below, gap, growth] = [probe(lo), Infinity, 1];
  const outputs = linearCuts([below.output, end.output], levels);
  const edges = edgesOf(outputs.edge, levels).map((target) => {
    // The first guess assumes that levels keep widening at the rate of the last two. A close guess
    // saves many calls of the function.
    const [under, edge] = narrow(probe, target, below, end, below.value + gap * growth);
    const width = edge.value - below.value;
    [below, gap, growth] = [under, width, width / gap || 1];
    return edge.value + 0;
  });
  return scaleFromDoubles(shared, edges);
}

function outputOf(scale: D3Scale, value: number): number {
  const output = scale(value);
  // The name is only written out if it is needed, since this runs thousands of times.
  if (!Number.isFinite(output)) finite(`fromD3: the scale's output for ${value}`, output);
  return output as number;
}

/**
 * Checks at one point in each level that the function never falls. Dips far smaller than a level
 * are allowed, since rounding alone can cause them.
 */
function checkRising(rising: (value: number) => number, [lo, hi]: Domain, levels: number): void {
  let peak = rising(lo);
  const noise = (rising(hi) - peak) * 1e-9;
  for (let k = 1; k <= levels; k++) {
    const value = clamp(lo * (1 - k / levels) + hi * (k / levels), lo, hi);
    const output = rising(value);
    if (output < peak - noise) refuse("fromD3", `the scale turns back near ${value}.`);
    peak = Math.max(peak, output);
  }
}

/** A value, and the function's output for it. */
interface Probe {
  value: number;
  output: number;
}

/**
 * If this many guesses have not found an edge, the function is not smooth, and bisection takes
 * over.
 */
const MOST_GUESSES = 16;

/**
 * Narrows the range from `low` to `high` down to two adjacent doubles, of which only the second has
 * an output that reaches the target. It uses the secant method: each guess lies on the line through
 * the last two points. Where that fails, it bisects.
 */
function narrow(
  probe: (value: number) => Probe,
  target: number,
  low: Probe,
  high: Probe,
  guess: number,
): [Probe, Probe] {
  // It aims just below the target. Many values may give exactly the target, and it needs the least.
  const miss = ({ output }: Probe): number => output - target + Math.abs(target) * 2 ** -54;
  for (let guesses = 0, last = low; ; guesses++) {
    const [from, to] = [low.value, high.value];
    const middle = from < 0 && to > 0 ? 0 : from + (to - from) / 2;
    if (middle === from || middle === to) return [low, high];
    const inside = guess <= from ? nextUp(from) : guess >= to ? nextDown(to) : guess;
    const point = probe(guesses < MOST_GUESSES && Number.isFinite(guess) ? inside : middle);
    if (point.output >= target) high = point;
    else low = point;
    const [step, rise] = [point.value - last.value, point.output - last.output];
    // Where rounding makes the output flat, the steps double until it changes.
    const back = rise ? miss(point) * (step / rise) : 2 * Math.sign(miss(point)) * Math.abs(step);
    guess = point.value - back;
    last = point;
  }
}
