import { once } from "../memo/once.ts";
import type { Progression } from "../numeric/progression.ts";
import { ceilToDouble } from "../numeric/real.ts";
import type { Domain } from "./scale.ts";

/** How a formula cuts a domain into levels: exactly but slowly, and quickly but roughly. */
export interface Cuts {
  /** The exact value at which level k starts. */
  edge: Progression;
  /**
   * How many levels lie below a value of the domain, with a fraction, and off by less than 2^-16.
   * Undefined where floating point cannot promise that.
   */
  position?: (value: number) => number;
}

/** A position within 2^-16 of a whole number is settled by comparing the value with the exact edge. */
export const DOUBT_BITS = 16;

/**
 * 32 times a double's rounding error. A position has about ten roundings, counting that each input
 * stands for a decimal, and that an engine's logarithm may be off by a unit or two.
 */
const ROUNDING = 2 ** -48;

/** Added to a magnitude, it covers the subnormal numbers, whose error does not shrink with them. */
export const LEAST_NORMAL = 2 ** -1022;

/** A formula whose levels are equal steps of some function of the value. */
export interface Formula {
  /** That function in floating point, such as a logarithm. It may rise or fall. */
  transform(value: number): number;
  /** All over the domain, the error of `transform` is a few roundings of a number this large. */
  magnitude: number;
  /** Sets up the exact arithmetic. It is only called when an edge is needed. */
  exact(): Progression;
}

export function cutsOf(domain: Domain, levels: number, formula: Formula): Cuts {
  const { transform, magnitude } = formula;
  const exact = once(formula.exact);
  const origin = transform(domain[0]);
  const rate = levels / (transform(domain[1]) - origin);
  const error = ROUNDING * magnitude * Math.abs(rate);
  const isSound = error > 0 && error < 2 ** -(DOUBT_BITS + 1);
  return {
    edge: (k) => exact()(k),
    position: isSound ? (value) => (transform(value) - origin) * rate : undefined,
  };
}

/** The start of each level after the first, rounded up to a double. */
export function edgesOf(edge: Progression, levels: number): number[] {
  const edges = [];
  for (let k = 1; k < levels; k++) edges.push(ceilToDouble(edge(k)));
  return edges;
}
