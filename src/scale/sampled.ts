import { refuse } from "../error/check.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { asNumbers, checkValues } from "../kernel/doubles.ts";
import { order, type Order } from "../kernel/order/order.ts";
import { edgesOf } from "./cuts.ts";
import { scaleFromDoubles } from "./edge-table.ts";
import { resolveOptions, type ScaleOptions } from "./options.ts";
import type { Scale, ScaleType } from "./scale.ts";
import { linearCuts } from "./type/linear.ts";

/** The options of a scale whose edges are values of a sample. */
export interface SampleOptions extends ScaleOptions {
  /** Only the sample's values in this range count. Default: all its finite values. */
  domain?: readonly [lo: number, hi: number];
}

/** Gives the start of each level after the first, for a sample of two or more distinct values. */
export type SampleCutter = (sample: Order, levels: number, lo: number) => number[];

/** A caller's sample, checked, as the list of arrays that `sampledScale` takes. */
export function samplesOf(type: ScaleType, sample: Values): NumberArray[] {
  checkValues(`${type}: the sample`, sample);
  return [asNumbers(type, sample)];
}

/**
 * The scale whose edges `cut` finds in several samples, taken as one. If they do not have two
 * distinct values, the edges are evenly spaced.
 */
export function sampledScale(
  type: ScaleType,
  samples: readonly NumberArray[],
  options: SampleOptions,
  cut: SampleCutter,
  defaultLevels?: number,
): Scale {
  const shared = resolveOptions(type, options);
  const { levels = defaultLevels ?? shared.levels } = options;
  const [lo, hi] = options.domain ?? [-Number.MAX_VALUE, Number.MAX_VALUE];
  const sorted = order(samples, lo, hi);
  if (!options.domain && sorted.size === 0) refuse(type, "the sample has no finite value.", "data");
  const domain = options.domain ? shared.domain : ([sorted.min, sorted.max] as const);
  const edges =
    sorted.min < sorted.max
      ? cut(sorted, levels, domain[0])
      : edgesOf(linearCuts(domain, levels).edge, levels);
  return scaleFromDoubles({ ...shared, levels, domain }, edges);
}
