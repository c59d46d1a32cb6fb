import type { NumberArray } from "../../kernel/arrays.ts";
import { forEachChunk } from "../../kernel/chunks.ts";
import { order, type Order } from "../../kernel/order/order.ts";
import { range, type Range, rangeWithin } from "../../kernel/range.ts";
import { allWhole } from "../../kernel/whole.ts";
import { once } from "../../memo/once.ts";
import type { Domain } from "../scale.ts";

/** What fitting may ask about the finite values of some data. Each answer is found on demand. */
export interface Survey {
  samples: readonly NumberArray[];
  /** The least and the greatest value, unless there is none. */
  extent(): Domain | undefined;
  /** All the values, in order. */
  sorted(): Order;
  /** Values from all over the data, ascending: all of them, or enough to show their spread. */
  sketch(): Float64Array;
  /** The least value above 0, unless all are whole numbers. */
  finestSize(): number | undefined;
  /** Whether any value is 0. */
  hasZero(): boolean;
  /** The same data less its zeros, unless it has nothing else. */
  withoutZeros(): Survey;
}

const SKETCH_SIZE = 16_384;
const LEAST_SKETCH = 2048;
/** Positions spaced by the golden ratio never keep hitting the same column, whatever the width. */
const GOLDEN = 0.6180339887498949;

/** Give the range of each sample if it is already known. */
export function survey(samples: readonly NumberArray[], known?: readonly Range[]): Survey {
  const sorted = once(() => order(samples, -Number.MAX_VALUE, Number.MAX_VALUE));
  const data: Survey = {
    samples,
    extent: once(() => extentOf(known ?? samples.map(range))),
    sorted,
    sketch: once(() => sketchOf(samples) ?? evenRanks(sorted())),
    finestSize: once(() =>
      samples.every(allWhole) ? undefined : Math.min(...samples.map(leastPositive)),
    ),
    hasZero: once(() => samples.some((sample) => sample.includes(0))),
    withoutZeros: once(() => {
      if (!data.hasZero()) return data;
      const others = survey(samples.map(dropZeros));
      return others.extent() ? others : data;
    }),
  };
  return data;
}

function extentOf(ranges: readonly Range[]): Domain | undefined {
  const lo = ranges.reduce((least, { min }) => Math.min(least, min), Infinity);
  const hi = ranges.reduce((most, { max }) => Math.max(most, max), -Infinity);
  return lo <= hi ? [lo, hi] : undefined;
}

/** Takes one value from each of many equal stretches, unless too few of those are finite. */
function sketchOf(samples: readonly NumberArray[]): Float64Array | undefined {
  const total = samples.reduce((sum, { length }) => sum + length, 0);
  const stride = Math.ceil(total / SKETCH_SIZE);
  const picks: number[] = [];
  let turn = 0;
  for (const sample of samples) {
    for (let start = 0; start < sample.length; start += stride) {
      const length = Math.min(stride, sample.length - start);
      const value = sample[start + Math.floor(((turn++ * GOLDEN) % 1) * length)];
      if (Number.isFinite(value)) picks.push(value);
    }
  }
  return stride > 1 && picks.length < LEAST_SKETCH ? undefined : Float64Array.from(picks).sort();
}

function evenRanks({ size, runsAt }: Order): Float64Array {
  const length = Math.min(size, LEAST_SKETCH);
  const ranks = Array.from({ length }, (_, i) => Math.floor((i * size) / length));
  return Float64Array.from(runsAt(ranks), ({ value }) => value);
}

function leastPositive(sample: NumberArray): number {
  return rangeWithin(sample, Number.MIN_VALUE, Number.MAX_VALUE).min;
}

function dropZeros(sample: NumberArray): Float64Array {
  // Counting first keeps the copy small where nearly every cell is 0.
  let count = 0;
  forEachChunk(sample, (doubles) => {
    for (let i = 0; i < doubles.length; i++) if (Math.abs(doubles[i]) > 0) count++;
  });
  const kept = new Float64Array(count);
  let at = 0;
  forEachChunk(sample, (doubles) => {
    for (let i = 0; i < doubles.length; i++) if (Math.abs(doubles[i]) > 0) kept[at++] = doubles[i];
  });
  return kept;
}
