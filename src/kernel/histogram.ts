import { leadingBits } from "../numeric/double.ts";
import type { NumberArray } from "./arrays.ts";
import { forEachChunk, isFloatArray } from "./chunks.ts";

/** The least and the greatest of some values, and how many there are. */
export interface Extent {
  min: number;
  max: number;
  size: number;
}

/** Counts of values by the leading bits of `value - min + knee`, which never descend. */
export interface Histogram extends Extent {
  knee: number;
  shift: number;
  /** How many values come before each bin, and then how many there are in all. */
  starts: Uint32Array;
  /** The last value that each bin met. */
  latest: Float64Array;
  /** How often that value changed: 0 in an empty bin, and 1 in a bin of equal values. */
  changes: Uint32Array;
}

const MOST_BINS = 32_768;

/** The extent of the values from `lo` to `hi`. */
export function measure(samples: readonly NumberArray[], lo: number, hi: number): Extent {
  const extent = { min: Infinity, max: -Infinity, size: 0 };
  for (const sample of samples) forEachChunk(sample, (part) => widen(extent, part, lo, hi));
  return extent;
}

/** Bins are equally wide or, for skewed values, widen in proportion over 31 octaves. */
export function histogram(
  samples: readonly NumberArray[],
  extent: Extent,
  isSkewed: boolean,
): Histogram {
  const { min, max, size } = extent;
  const width = size ? max - min : 0;
  // Bins far narrower than 1 would be wasted on integers.
  const knee = samples.some(isFloatArray) ? Math.min(width, 1e300) / (isSkewed ? 2 ** 31 : 1) : 256;
  const span = leadingBits(width + knee) - leadingBits(knee);
  const shift = 32 - Math.clz32(span / Math.min(MOST_BINS, size / 4));
  const length = (span >> shift) + 1;
  const starts = new Uint32Array(length + 1);
  const latest = new Float64Array(length).fill(NaN);
  const bins = { min, max, size, knee, shift, starts, latest, changes: new Uint32Array(length) };
  for (const sample of samples) forEachChunk(sample, (part) => count(bins, part));
  for (let bin = 1; bin < starts.length; bin++) starts[bin] += starts[bin - 1];
  return bins;
}

/** Copies out the values of some bins, in one pass. */
export function gather(
  samples: readonly NumberArray[],
  bins: Histogram,
  wanted: readonly number[],
): Float64Array[] {
  const { starts } = bins;
  const next = new Int32Array(starts.length).fill(-1);
  let total = 0;
  const offsets = wanted.map((bin) => {
    next[bin] = total;
    total += starts[bin + 1] - starts[bin];
    return next[bin];
  });
  const gathered = new Float64Array(total);
  for (const sample of samples) forEachChunk(sample, (part) => deal(bins, part, next, gathered));
  return offsets.map((offset, i) => gathered.subarray(offset, offsets[i + 1]));
}

function widen(extent: Extent, values: Float64Array, lo: number, hi: number): void {
  let { min, max, size } = extent;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= lo && value <= hi)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    size++;
  }
  extent.min = min + 0;
  extent.max = max + 0;
  extent.size = size;
}

function count(bins: Histogram, values: Float64Array): void {
  const { min, max, knee, shift, starts, latest, changes } = bins;
  const base = leadingBits(knee);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= min && value <= max)) continue;
    const bin = (leadingBits(value - min + knee) - base) >> shift;
    starts[bin + 1]++;
    changes[bin] += Number(latest[bin] !== value);
    latest[bin] = value;
  }
}

function deal(
  { min, max, knee, shift }: Histogram,
  values: Float64Array,
  next: Int32Array,
  into: Float64Array,
): void {
  const base = leadingBits(knee);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= min && value <= max)) continue;
    const bin = (leadingBits(value - min + knee) - base) >> shift;
    if (next[bin] >= 0) into[next[bin]++] = value;
  }
}
