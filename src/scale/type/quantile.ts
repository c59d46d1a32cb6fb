import { FairheatError } from "../../error/fairheat-error.ts";
import type { NumberArray, Values } from "../../kernel/arrays.ts";
import { checkValues, copyAsDoubles, isNumberArray } from "../../kernel/doubles.ts";
import { order } from "../../kernel/order/order.ts";
import { ceilToDouble } from "../../numeric/real.ts";
import { scaleFromDoubles } from "../edge-table.ts";
import { fairCuts } from "./fair-cuts.ts";
import { linearEdges } from "./linear.ts";
import { resolveBasis, type ScaleOptions } from "../options.ts";
import type { Scale } from "../scale.ts";

/** Options of `quantile`. */
export interface QuantileOptions extends ScaleOptions {
  /** Only the sample's values in this range count. Default: all its finite values. */
  domain?: readonly [lo: number, hi: number];
}

/**
 * Each level gets an equal share of a sample. Equal values stay together, and one that is repeated
 * beyond its share takes a single level. Missing and infinite values are left out.
 */
export function quantile(sample: Values, options: QuantileOptions = {}): Scale {
  checkValues("quantile: the sample", sample);
  if (isNumberArray(sample)) return pooledQuantile([sample], options);
  const doubles = new Float64Array(sample.length);
  copyAsDoubles("quantile", sample, 0, doubles);
  return pooledQuantile([doubles], options);
}

/** The quantile scale of several samples taken as one. */
export function pooledQuantile(samples: readonly NumberArray[], options: QuantileOptions): Scale {
  const basis = resolveBasis("quantile", options);
  const [lo, hi] = options.domain ?? [-Number.MAX_VALUE, Number.MAX_VALUE];
  const sorted = order(samples, lo, hi);
  if (!options.domain) {
    if (sorted.size === 0) {
      throw new FairheatError("data", "quantile: the sample has no finite value.");
    }
    basis.domain = [sorted.min, sorted.max];
  }
  const edges =
    sorted.min < sorted.max
      ? fairCuts(sorted, basis.levels)
      : linearEdges(basis.domain, basis.levels).map(ceilToDouble);
  return scaleFromDoubles(basis, edges);
}
