import { once } from "../memo/once.ts";
import type { Progression } from "../numeric/progression.ts";
import { ceilToDouble } from "../numeric/real.ts";
import type { Domain } from "./scale.ts";

/**
 * Where a formula cuts a domain into levels, in two forms: one exact and slow, one rough and quick.
 */
export interface Cuts {
  /** The exact value at which level k starts. */
  edge: Progression;
  /**
   * A value's position in levels, in floating point: 2.5 is the middle of level 2. For a value
   * within the domain, it is off by less than 2^-16. It is undefined if that cannot be promised, as
   * for a very narrow domain far from 0.
   */
  position?: (value: number) => number;
}

/**
 * How many bits of a position's fraction can be trusted. A value whose position is within 2^-16 of
 * a whole number must be compared with the exact edge.
 */
export const TRUSTED_BITS = 16;

/**
 * A bound on the relative error of a position, which is 32 times that of one rounding. A position
 * takes about ten roundings. That counts one for each input, since a double stands for a decimal,
 * and allows for an engine's logarithm being off by a unit or two in the last place.
 */
const ROUNDING = 2 ** -48;

/** A formula whose levels are equal steps of some function of the value. */
export interface Formula {
  /** That function in floating point, such as a logarithm. It may rise or fall. */
  transform(value: number): number;
  /**
   * A number that sets the size of the error of `transform`: anywhere in the domain, that error is
   * a few roundings of a number this large. Add LEAST_NORMAL to it for subnormal values, whose
   * rounding error does not shrink as they do.
   */
  magnitude: number;
  /** Sets up the exact arithmetic. It is only called when an edge is needed. */
  exact(): Progression;
}

/** Cuts a domain by a formula. */
export function cutsOf(domain: Domain, levels: number, formula: Formula): Cuts {
  const { transform, magnitude } = formula;
  const exact = once(formula.exact);
  const origin = transform(domain[0]);
  const rate = levels / (transform(domain[1]) - origin);
  const error = ROUNDING * magnitude * Math.abs(rate);
  const isSound = error > 0 && error < 2 ** -(TRUSTED_BITS + 1);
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
