import type { NumberArray } from "../../kernel/arrays.ts";
import { forEachChunk } from "../../kernel/chunks.ts";
import { order, type Order } from "../../kernel/order/order.ts";
import { range, type ValueRange, rangeWithin } from "../../kernel/range.ts";
import { allWhole } from "../../kernel/whole.ts";
import { once } from "../../memo/once.ts";
import type { Domain } from "../scale.ts";

/**
 * The facts that fitting may need about the finite values of some data. Each is worked out when it
 * is first asked for, since most take a pass over the data.
 */
export interface Survey {
  samples: readonly NumberArray[];
  /** The least and the greatest value, unless there is none. */
  extent(): Domain | undefined;
  /** All the values, in order. */
  sorted(): Order;
  /**
   * An ascending sample that shows how the values are spread. Small data gives all of its values.
   */
  sketch(): Float64Array;
  /** The least value above 0, or undefined if all the values are whole numbers. */
  finestSize(): number | undefined;
  /** Whether any value is 0. */
  hasZero(): boolean;
  /** The survey of the values other than 0, or this one if there are no such values. */
  withoutZeros(): Survey;
}

const SKETCH_SIZE = 16_384;
const LEAST_SKETCH = 2048;
/**
 * The sketch picks values at multiples of the golden ratio, which never fall into step with a
 * grid's columns, whatever its width.
 */
const GOLDEN = 0.6180339887498949;

/**
 * Surveys several samples as one. If their ranges are already `known`, passing them saves a pass.
 */
export function survey(samples: readonly NumberArray[], known?: readonly ValueRange[]): Survey {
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

function extentOf(ranges: readonly ValueRange[]): Domain | undefined {
  const lo = ranges.reduce((least, { min }) => Math.min(least, min), Infinity);
  const hi = ranges.reduce((most, { max }) => Math.max(most, max), -Infinity);
  return lo <= hi ? [lo, hi] : undefined;
}

/** Takes one value from each of many equal stretches. Undefined if too few of those are finite. */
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
