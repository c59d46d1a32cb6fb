import { FairheatError } from "../../error/fairheat-error.ts";
import { sumDistances } from "../../kernel/distances.ts";
import { VECTORS_PER_BATCH } from "../../kernel/layout.ts";
import type { Metric } from "./distances.ts";
import type { Vectors } from "./vectors.ts";

/** Is called with the share of some long work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** One number for each pair of `count` things, at its `pairIndex`. */
export interface Pairs {
  count: number;
  starts: Int32Array;
  values: Float64Array;
}

/**
 * The rows of the triangle are interleaved, a batch at a time. Merging reads down columns as often
 * as along rows, and would otherwise miss the cache at every step.
 */
export function pairIndex(starts: Int32Array, i: number, j: number): number {
  return i < j ? starts[i] + VECTORS_PER_BATCH * j : starts[j] + VECTORS_PER_BATCH * i;
}

/** The distance between every two vectors. */
export function allDistances(vectors: Vectors, metric: Metric, onProgress: Progress): Pairs {
  const pairs = emptyPairs(vectors.length);
  const { count, starts, values } = pairs;
  const hasHoles = vectors.map((vector) => vector.includes(NaN));
  const { asNorm } = metric;
  const points = asNorm ? vectors.map(asNorm.pointOf) : [];
  const needsBetween = !asNorm || hasHoles.includes(true);
  for (let first = 0; first < count; first += VECTORS_PER_BATCH) {
    if (asNorm) {
      const into = values.subarray(pairIndex(starts, first, first));
      sumDistances(
        points.slice(first, first + VECTORS_PER_BATCH),
        points.slice(first),
        asNorm.norm,
        into,
      );
    }
    if (needsBetween) {
      eachInBatch(pairs, first, (i, j, at) => {
        if (!asNorm || hasHoles[i] || hasHoles[j])
          values[at] = metric.between(vectors[i], vectors[j]);
      });
    }
    onProgress(1 - (1 - first / count) ** 2);
  }
  return pairs;
}

type PairVisitor = (i: number, j: number, at: number) => void;

/** Visits each pair i < j, in the order in which they lie in memory. */
export function eachPair(pairs: Pairs, visit: PairVisitor): void {
  for (let first = 0; first < pairs.count; first += VECTORS_PER_BATCH)
    eachInBatch(pairs, first, visit);
}

function eachInBatch({ count, starts }: Pairs, first: number, visit: PairVisitor): void {
  for (let j = first + 1; j < count; j++) {
    for (let i = first; i < first + VECTORS_PER_BATCH && i < j; i++)
      visit(i, j, starts[i] + VECTORS_PER_BATCH * j);
  }
}

function emptyPairs(count: number): Pairs {
  const starts = new Int32Array(count);
  let length = 0;
  for (let first = 0; first < count; first += VECTORS_PER_BATCH) {
    for (let i = first; i < first + VECTORS_PER_BATCH; i++)
      starts[i] = length + (i - first) - VECTORS_PER_BATCH * first;
    length += VECTORS_PER_BATCH * (count - first);
  }
  try {
    return { count, starts, values: new Float64Array(length) };
  } catch (cause) {
    const message = `Comparing ${count} rows or columns takes ${Math.ceil((8 * length) / 1e6)} MB, which could not be allocated.`;
    throw new FairheatError("limit", message, { cause });
  }
}
