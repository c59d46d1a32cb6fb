import { ckmeans } from "simple-statistics";
import type { NumberArray, Values } from "../../kernel/arrays.ts";
import { forEachChunk } from "../../kernel/chunks.ts";
import type { Order } from "../../kernel/order/order.ts";
import { partitionPoint } from "../../kernel/search.ts";
import type { ScaleKind } from "../kind.ts";
import { type SampleCutter, sampledScale, type SampleOptions, samplesOf } from "../sampled.ts";
import type { Scale } from "../scale.ts";
import { cutsOfFew } from "./fair-cuts.ts";
import { refineClasses } from "./refine-classes.ts";

/** Options of `naturalBreaks`. */
export interface NaturalBreaksOptions extends SampleOptions {
  /** How many classes there are, from 2 to 256. Default 7. */
  levels?: number;
}

const CLASSES = 7;
/**
 * The exact search keeps two tables, each with an entry for every value and class. This limit on
 * their size bounds its time and memory.
 */
const MOST_TABLE_ENTRIES = 1_400_000;

/**
 * Jenks' natural breaks: the classes whose values lie nearest to their means, by the sum of
 * squares. The search is exact for up to 200,000 values in 7 classes, and very close beyond.
 *
 * @example
 * naturalBreaks([1, 2, 3, 20, 21, 90, 95], { levels: 3 }).edges; // [20, 90]
 */
export function naturalBreaks(sample: Values, options: NaturalBreaksOptions = {}): Scale {
  return build(options, samplesOf("naturalBreaks", sample));
}

export const naturalBreaksKind: ScaleKind<NaturalBreaksOptions> = {
  build: (options, data) => build(options, data.samples),
  edges: "sample",
  spacing: "curved",
  levels: () => CLASSES,
};

function build(options: NaturalBreaksOptions, samples: readonly NumberArray[]): Scale {
  const cut: SampleCutter = (sample, classes) =>
    cutsOfFew(sample, classes) ?? leastVarianceCuts(sortedValues(samples, sample), classes);
  return sampledScale("naturalBreaks", samples, options, cut, CLASSES);
}

function sortedValues(samples: readonly NumberArray[], { min, max, size }: Order): Float64Array {
  const values = new Float64Array(size);
  let count = 0;
  for (const sample of samples) {
    forEachChunk(sample, (doubles) => {
      for (const value of doubles) if (value >= min && value <= max) values[count++] = value + 0;
    });
  }
  return values.sort();
}

function leastVarianceCuts(sorted: Float64Array, classes: number): number[] {
  // The values are scaled so that no square overflows. Dividing by a power of two rounds nothing.
  const largest = Math.max(-sorted[0], sorted.at(-1)!);
  const unit = 2 ** Math.min(Math.floor(Math.log2(largest)), 1023);
  const values = sorted.map((value) => value / unit);

  // A large sample is searched as the means of equal blocks, and the result is then refined.
  const block = Math.ceil((values.length * classes) / MOST_TABLE_ENTRIES);
  const means = Array.from({ length: Math.ceil(values.length / block) }, (_, i) =>
    meanOf(values.subarray(i * block, (i + 1) * block)),
  );
  let end = 0;
  const found = ckmeans(means, classes).map(({ length }) => (end += length * block));
  const starts = block > 1 ? refineClasses(values, found.slice(0, -1)) : found.slice(0, -1);

  // Rounding in the search may have put a break among copies of the least value, which must stay in
  // class 0, or may have left a class out.
  const second = partitionPoint(sorted.length, (i) => sorted[i] === sorted[0]);
  return Array.from(
    { length: classes - 1 },
    (_, k) => sorted[Math.max(starts[k] ?? sorted.length - 1, second)],
  );
}

function meanOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
