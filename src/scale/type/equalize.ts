import type { Values } from "../../kernel/arrays.ts";
import type { Order } from "../../kernel/order/order.ts";
import type { ScaleKind } from "../kind.ts";
import { sampledScale, type SampleOptions, samplesOf } from "../sampled.ts";
import type { Scale } from "../scale.ts";

/**
 * Histogram equalisation: a value's level follows the share of a sample that is at or below it.
 * Unlike `quantile`, a common value takes as much of the range of levels as it fills.
 *
 * @example
 * equalize([0, 1, 1, 1, 2]).map([0, 1, 2]); // Uint8Array [0, 192, 255]
 */
export function equalize(sample: Values, options: SampleOptions = {}): Scale {
  return sampledScale("equalize", samplesOf("equalize", sample), options, equalCuts);
}

export const equalizeKind: ScaleKind<SampleOptions> = {
  build: (options, data) => sampledScale("equalize", data.samples, options, equalCuts),
  edges: "sample",
  spacing: "curved",
};

/**
 * Level k starts at the least value that has k / levels of the sample at or below it. Values equal
 * to `lo`, the start of the domain, are not counted, so that they are always in level 0.
 */
function equalCuts(sample: Order, levels: number, lo: number): number[] {
  const atStart = sample.min === lo ? sample.runsAt([0])[0].end : 0;
  const above = sample.size - atStart;
  const ranks = Array.from(
    { length: levels - 1 },
    (_, i) => atStart + Math.ceil(((i + 1) * above) / levels) - 1,
  );
  return sample.runsAt(ranks).map(({ value }) => value);
}
