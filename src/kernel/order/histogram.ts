import type { NumberArray } from "../arrays.ts";
import { forEachChunk, isFloatArray } from "../chunks.ts";
import {
  BINS,
  CHANGES,
  CHUNK,
  COUNTS,
  DOUBTS,
  FLOAT64,
  LOOKUP,
  LATEST,
  MOST_BINS,
  UNSURE,
} from "../layout.ts";
import { rangeWithin } from "../range.ts";
import { binOf, keyOf, float32Projection, type Binning } from "../projection.ts";
import { scaleModule, type ScaleModule } from "../scale-module.ts";
import { kindOf, load } from "../wasm.ts";

/** The least and the greatest of some values, and how many there are. */
export interface SampleExtent {
  min: number;
  max: number;
  size: number;
}

/** How many values fall in each bin. All the values of a bin are less than those of the next. */
export interface Histogram extends SampleExtent {
  binning: Binning;
  /** For each bin, how many values are in the bins before it. One more entry has the total. */
  starts: Uint32Array;
  /** The last value that was counted in each bin. */
  latest: Float64Array;
  /**
   * How often `latest` changed. It is 0 for an empty bin, and 1 if all the bin's values are equal.
   */
  changes: Uint32Array;
}

/**
 * Counts the values of some samples that lie from `lo` to `hi`. For floats the bins are equally
 * wide, unless `isSkewed`: they then widen in proportion to their distance from the least value,
 * over a range of 2^31. For integers they always widen, starting 256 from the least value.
 */
export function histogram(
  samples: readonly NumberArray[],
  lo: number,
  hi: number,
  isSkewed: boolean,
): Histogram {
  let [min, max, total] = [Infinity, -Infinity, 0];
  for (const sample of samples) {
    const found = rangeWithin(sample, lo, hi);
    [min, max] = [Math.min(min, found.min), Math.max(max, found.max)];
    total += sample.length;
  }
  const [from, to] = min <= max ? [min, max] : [0, 0];
  // Bins far narrower than 1 would be wasted on integers.
  const unit = samples.some(isFloatArray)
    ? Math.min(to - from, 1e300) / (isSkewed ? 2 ** 31 : 1)
    : 256;
  const [kind = FLOAT64, otherKind] = new Set(samples.map(kindOf));
  const projection = float32Projection(otherKind === undefined ? kind : FLOAT64, from, unit);
  const span = keyOf(projection, to);
  const shift = 32 - Math.clz32(span / Math.min(MOST_BINS, total / 4));
  const binning = { ...projection, shift, first: 0, last: span >> shift };

  const length = binning.last + 1;
  const starts = new Uint32Array(length + 1);
  const latest = new Float64Array(length).fill(NaN);
  const counts = { min, max, size: 0, binning, starts, latest, changes: new Uint32Array(length) };
  const module = scaleModule(total);
  if (module) countInModule(module, samples, counts);
  else for (const sample of samples) forEachChunk(sample, (chunk) => count(counts, chunk));
  for (let bin = 1; bin <= length; bin++) starts[bin] += starts[bin - 1];
  counts.size = starts[length];
  return counts;
}

/** Copies out the values of each of the `wanted` bins, in one pass over the samples. */
export function gather(
  samples: readonly NumberArray[],
  counts: Histogram,
  wanted: readonly number[],
): Float64Array[] {
  const { min, max, starts, binning } = counts;
  // Where each bin's next value goes, or -1 if the bin is not wanted.
  const next = new Int32Array(starts.length).fill(-1);
  let total = 0;
  const offsets = wanted.map((bin) => {
    next[bin] = total;
    total += starts[bin + 1] - starts[bin];
    return next[bin];
  });
  const gathered = new Float64Array(total);
  const copyIfWanted = (value: number, bin: number): void => {
    if (next[bin] >= 0 && value >= min && value <= max) gathered[next[bin]++] = value;
  };
  const module = scaleModule(counts.size);
  if (module) forEachInBins(module, samples, binning, wanted, copyIfWanted);
  else
    for (const sample of samples)
      sample.forEach((value) => copyIfWanted(value, binOf(binning, value)));
  return offsets.map((offset, i) => gathered.subarray(offset, offsets[i + 1]));
}

function count(
  { min, max, binning, starts, latest, changes }: Histogram,
  values: Float64Array,
): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= min && value <= max)) continue;
    const bin = binOf(binning, value);
    starts[bin + 1]++;
    changes[bin] += Number(latest[bin] !== value);
    latest[bin] = value;
  }
}

function countInModule(
  module: ScaleModule,
  samples: readonly NumberArray[],
  counts: Histogram,
): void {
  const { min, max, binning, starts, latest, changes } = counts;
  const [words, , doubles] = module.lanes;
  const tallies = [
    [starts.subarray(1), words.subarray(COUNTS / 4)],
    [changes, words.subarray(CHANGES / 4)],
    [latest, doubles.subarray(LATEST / 8)],
  ];
  for (const [ours, theirs] of tallies) theirs.set(ours);
  forEachBinnedChunk(module, samples, binning, (length) =>
    module.run.tally(binning.kind, length, min, max),
  );
  for (const [ours, theirs] of tallies) ours.set(theirs.subarray(0, ours.length));
}

/**
 * Visits the values that lie in the `wanted` bins. It borrows the kernels that map values to
 * levels: in a lookup table where just those bins are `UNSURE`, the values "in doubt" are the ones
 * to visit.
 */
function forEachInBins(
  module: ScaleModule,
  samples: readonly NumberArray[],
  binning: Binning,
  wanted: readonly number[],
  visit: (value: number, bin: number) => void,
): void {
  const { run, bytes, lanes } = module;
  const values = lanes[binning.kind];
  const [bins, picked] = [BINS, DOUBTS].map((at) => new Uint16Array(bytes.buffer, at));
  bytes.fill(0, LOOKUP, LOOKUP + binning.last + 1);
  for (const bin of wanted) bytes[LOOKUP + bin] = UNSURE;
  forEachBinnedChunk(module, samples, binning, (length, padded) => {
    run.lookUp(padded);
    for (let i = run.listDoubts(padded); i--;) {
      if (picked[i] < length) visit(values[picked[i]], bins[picked[i]]);
    }
  });
}

/** Loads each chunk into the module and finds its values' bins, and then calls `visit`. */
function forEachBinnedChunk(
  module: ScaleModule,
  samples: readonly NumberArray[],
  { kind, pivot, gain, shift, first, last }: Binning,
  visit: (length: number, padded: number) => void,
): void {
  for (const sample of samples) {
    for (let start = 0; start < sample.length; start += CHUNK) {
      const chunk = sample.subarray(start, start + CHUNK);
      const padded = load(module, kind, chunk);
      module.run.project(kind, padded, pivot, gain);
      module.run.findBins(padded, shift, first, last);
      visit(chunk.length, padded);
    }
  }
}
