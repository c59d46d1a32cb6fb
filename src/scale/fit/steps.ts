import type { Scale } from "../scale.ts";

/** About how many shades of one palette the eye can tell apart, in cells that do not touch. */
export const STEPS = 10;

/** If this share of the values is in the lowest step, the picture looks uniformly dark. */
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

/** Counts the steps that a scale fills with some values, which must ascend. */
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

/** The number of equal counts that would have the same entropy as these. */
function evenCount(counts: readonly number[]): number {
  const total = counts.reduce((sum, count) => sum + count);
  const shares = counts.filter(Boolean).map((count) => count / total);
  return Math.exp(shares.reduce((sum, share) => sum - share * Math.log(share), 0));
}
