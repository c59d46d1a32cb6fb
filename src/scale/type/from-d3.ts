import { check, refuse } from "../../error/check.ts";
import { nextDown, nextUp } from "../../numeric/double.ts";
import { edgesOf } from "../cuts.ts";
import { scaleFromDoubles } from "../edge-table.ts";
import { linearCuts } from "./linear.ts";
import { checkDomain, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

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
 *
 * @example
 * fromD3((value) => value * value, { domain: [0, 2], levels: 4 })(1); // 1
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
  const probe = (value: number): Probe => ({ value, output: rising(value) });
  const end = probe(hi);
  let [below, gap, growth] = [probe(lo), Infinity, 1];
  const outputs = linearCuts([below.output, end.output], levels);
  const edges = edgesOf(outputs.edge, levels).map((target) => {
    // Widths change smoothly from level to level, and a close start saves many calls.
    const [under, edge] = narrow(probe, target, below, end, below.value + gap * growth);
    const width = edge.value - below.value;
    [below, gap, growth] = [under, width, width / gap || 1];
    return edge.value + 0;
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

interface Probe {
  value: number;
  output: number;
}

/** After this many guesses, a function is not smooth enough to repay more. */
const MOST_GUESSES = 16;

/**
 * Narrows to two adjacent doubles, of which only the second reaches the target. It guesses along
 * the secant of its last two points, and bisects where that fails.
 */
function narrow(
  probe: (value: number) => Probe,
  target: number,
  low: Probe,
  high: Probe,
  guess: number,
): [Probe, Probe] {
  // Aimed just under the target, since many values may give the target itself.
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
