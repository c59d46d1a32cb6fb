import { memoize } from "../../memo/memoize.ts";
import { type Metric, METRICS } from "./distances.ts";

/** 1 minus Spearman's correlation: Pearson's, of the ranks among the values that both have. */
export function spearman(): Metric {
  const pearson = METRICS.correlation;
  const { norm, pointOf } = pearson.asNorm!;
  // Each vector is sorted once, however many others it is ranked beside.
  const orderOf = memoize(ascending);
  function ranks(vector: Float64Array, beside: Float64Array): Float64Array {
    const order = orderOf(vector);
    const result = new Float64Array(vector.length).fill(NaN);
    for (let from = 0, to = 0, below = 0; from < order.length; from = to) {
      let tied = 0;
      for (; to < order.length && vector[order[to]] === vector[order[from]]; to++) {
        if (!Number.isNaN(beside[order[to]])) tied++;
      }
      for (let i = from; i < to; i++) result[order[i]] = below + (tied + 1) / 2;
      below += tied;
    }
    return result;
  }
  return {
    ...pearson,
    prepare: () => 1,
    between: (a, b) => pearson.between(ranks(a, b), ranks(b, a)),
    asNorm: { norm, pointOf: (vector) => pointOf(ranks(vector, vector)) },
  };
}

/** The places of the values that are present, least value first. */
function ascending(vector: Float64Array): Uint32Array {
  return Uint32Array.from(vector.keys())
    .filter((at) => !Number.isNaN(vector[at]))
    .sort((a, b) => vector[a] - vector[b]);
}
