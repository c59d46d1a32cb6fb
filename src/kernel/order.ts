import { leadingBits } from "../numeric/double.ts";
import type { NumberArray } from "./arrays.ts";
import { forEachChunk } from "./chunks.ts";

/** A value, and the ranks that its copies would fill if the sample were sorted. */
export interface Run {
  value: number;
  start: number;
  /** Excluded. */
  end: number;
}

/** A sample as if it were sorted. */
export interface Order {
  size: number;
  runAt(rank: number): Run;
}

/** Up to this many values, sorting beats another round of bins. */
const SORT_SIZE = 1024;
/** The bins cover this many octaves of distance from the least value. */
const OCTAVE_BITS = 5;

/**
 * Orders the values from `lo` to `hi`, by radix selection: they are dealt into bins, and only a bin
 * that is asked about is ordered further. `min` and `max` bound those values, the closer the faster.
 */
export function order(samples: readonly NumberArray[], lo: number, hi: number): Order {
  let [min, max, size] = [Infinity, -Infinity, 0];
  scan(samples, (doubles) => {
    let [least, most, count] = [min, max, 0];
    for (let i = 0; i < doubles.length; i++) {
      const value = doubles[i];
      if (!(value >= lo && value <= hi)) continue;
      if (value < least) least = value;
      if (value > most) most = value;
      count++;
    }
    [min, max, size] = [least, most, size + count];
  });
  if (min === max) return { size, runAt: () => ({ value: min + 0, start: 0, end: size }) };

  // Bins cannot tell subnormal distances apart.
  const isSorted = size <= SORT_SIZE || max - min < 2 ** -1000;
  const bits = isSorted ? 0 : Math.min(13, 28 - Math.clz32(size));
  const { dealt, starts } = deal(samples, min, max, size, bits);
  if (isSorted) return sortedOrder(dealt.sort());
  const bins: Order[] = [];
  return {
    size,
    runAt(rank) {
      const bin = partitionPoint(starts.length, (i) => starts[i] <= rank) - 1;
      const offset = starts[bin];
      bins[bin] ??= order([dealt.subarray(offset, starts[bin + 1])], min, max);
      const { value, start, end } = bins[bin].runAt(rank - offset);
      return { value, start: start + offset, end: end + offset };
    },
  };
}

/** Groups values by the leading bits of their distance from `min`, which suits any skew. */
function deal(
  samples: readonly NumberArray[],
  min: number,
  max: number,
  size: number,
  bits: number,
): { dealt: Float64Array; starts: Int32Array } {
  const last = 2 ** bits - 1;
  const shift = 20 + OCTAVE_BITS - bits;
  const top = leadingBits(max - min);
  const binOf = (value: number): number =>
    Math.max(0, last - ((top - leadingBits(value - min + 0)) >> shift));

  const starts = new Int32Array(last + 2);
  scan(samples, (doubles) => {
    for (let i = 0; i < doubles.length; i++) {
      if (doubles[i] >= min && doubles[i] <= max) starts[binOf(doubles[i]) + 1]++;
    }
  });
  for (let bin = 0; bin <= last; bin++) starts[bin + 1] += starts[bin];

  const next = starts.slice();
  const dealt = new Float64Array(size);
  scan(samples, (doubles) => {
    for (let i = 0; i < doubles.length; i++) {
      if (doubles[i] >= min && doubles[i] <= max) dealt[next[binOf(doubles[i])]++] = doubles[i];
    }
  });
  return { dealt, starts };
}

function sortedOrder(sorted: Float64Array): Order {
  const size = sorted.length;
  return {
    size,
    runAt(rank) {
      const value = sorted[rank] + 0;
      const start = partitionPoint(size, (i) => sorted[i] < value);
      return { value, start, end: partitionPoint(size, (i) => sorted[i] <= value) };
    },
  };
}

function scan(samples: readonly NumberArray[], visit: (doubles: Float64Array) => void): void {
  for (const sample of samples) forEachChunk(sample, visit);
}

/** The first index at which `isBefore` turns false. */
function partitionPoint(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
