import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { sumGaps } from "../../kernel/gaps.ts";
import { GAP_WIDTH } from "../../kernel/layout.ts";
import type { Metric } from "./distances.ts";
import type { Vectors } from "./vectors.ts";

/** Hears what share of some long work is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** A caller's `onProgress` option, checked. */
export function progressOf(owner: string, onProgress: Progress = () => {}): Progress {
  check(typeof onProgress === "function", `${owner}: onProgress`, "a function", onProgress);
  return onProgress;
}

/** One number for each pair of `count` things, at its `pairIndex`. The slots left over hold 0. */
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
  return i < j ? starts[i] + GAP_WIDTH * j : starts[j] + GAP_WIDTH * i;
}

/** The distance between every two vectors. */
export function allDistances(vectors: Vectors, metric: Metric, onProgress: Progress): Pairs {
  const pairs = emptyPairs(vectors.length);
  const { count, starts, values } = pairs;
  const isWhole = vectors.map((vector) => !vector.includes(NaN));
  const points = vectors.map(metric.pointOf);
  const finishBatch = (first: number, sums: Float64Array): void => {
    for (let j = first, at = 0; j < count; j++) {
      for (let i = first; i < first + GAP_WIDTH; i++, at++) {
        if (i >= j) sums[at] = 0;
        else if (isWhole[i] && isWhole[j]) sums[at] = metric.fromSum(sums[at]);
        else sums[at] = metric.between(vectors[i], vectors[j]);
      }
    }
  };
  for (let first = 0; first < count; first += GAP_WIDTH) {
    const sums = values.subarray(pairIndex(starts, first, first));
    sumGaps(points.slice(first, first + GAP_WIDTH), points.slice(first), metric.power, sums);
    finishBatch(first, sums);
    onProgress(1 - (1 - first / count) ** 2);
  }
  return pairs;
}

function emptyPairs(count: number): Pairs {
  const starts = new Int32Array(count);
  let length = 0;
  for (let first = 0; first < count; first += GAP_WIDTH) {
    for (let i = first; i < first + GAP_WIDTH; i++)
      starts[i] = length + (i - first) - GAP_WIDTH * first;
    length += GAP_WIDTH * (count - first);
  }
  try {
    return { count, starts, values: new Float64Array(length) };
  } catch (cause) {
    const message = `Comparing ${count} rows or columns takes ${Math.ceil((8 * length) / 1e6)} MB, which cannot be had here.`;
    throw new FairheatError("limit", message, { cause });
  }
}
