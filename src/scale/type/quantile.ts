import type { Values } from "../../kernel/arrays.ts";
import type { ScaleKind } from "../kind.ts";
import { sampledScale, type SampleOptions, samplesOf } from "../sampled.ts";
import type { Scale } from "../scale.ts";
import { fairCuts } from "./fair-cuts.ts";

/** Options of `quantile`. */
export type QuantileOptions = SampleOptions;

/**
 * A scale on which each level gets an equal share of a sample. Equal values always share a level. A
 * value that is repeated so often that it would fill several levels takes just one, and the other
 * values share the rest. Missing and infinite values are left out.
 *
 * @example
 * quantile([1, 2, 3, 50, 800, 9000], { levels: 3 }).edges; // [3, 800]
 */
export function quantile(sample: Values, options: QuantileOptions = {}): Scale {
  return sampledScale("quantile", samplesOf("quantile", sample), options, fairCuts);
}

export const quantileKind: ScaleKind<QuantileOptions> = {
  build: (options, data) => sampledScale("quantile", data.samples, options, fairCuts),
  edges: "sample",
  spacing: "curved",
};
