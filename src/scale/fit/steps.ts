import type { Scale } from "../scale.ts";

/** About as many steps of one palette as the eye tells apart in cells that are not neighbours. */
export const STEPS = 10;

/** The share of the values in the lowest step from which a picture looks dark. */
const CROWD = 0.4;

/** How well a scale spreads some values over the steps of a palette. */
export interface StepsShown {
  /**
   * How many steps they fill, from 1 to `STEPS`. A step with few values counts for less: this is
   * the number of equally full steps that would have the same entropy.
   */
  shown: number;
  /** Whether the lowest step is too full, of values that are not all equal. */
  isCrowded: boolean;
}

/** The values must ascend. */
export function judgeSteps(scale: Scale, values: Float64Array): StepsShown {
  const counts = Array<number>(STEPS).fill(0);
  for (const level of scale.map(values)) counts[Math.floor((level * STEPS) / scale.levels)]++;
  const [lowest] = counts;
  return {
    shown: evenCount(counts),
    isCrowded: lowest >= CROWD * values.length && values[lowest - 1] > values[0],
  };
}

/** The most steps that ascending values could fill, given that equal ones share a step. */
export function mostSteps(values: Float64Array): number {
  const counts = Array<number>(STEPS).fill(0);
  for (let i = 0, first = 0; i < values.length; i++) {
    if (values[i] !== values[first]) first = i;
    counts[Math.floor((first * STEPS) / values.length)]++;
  }
  return evenCount(counts);
}

function evenCount(counts: readonly number[]): number {
  const total = counts.reduce((sum, count) => sum + count);
  const shares = counts.filter(Boolean).map((count) => count / total);
  return Math.exp(shares.reduce((sum, share) => sum - share * Math.log(share), 0));
}
