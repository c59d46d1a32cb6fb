import { refuse } from "../../error/check.ts";
import { evenEdges } from "../../grid/intervals.ts";
import { checkLines } from "../../grid/limits.ts";
import { partitionPoint } from "../../kernel/search.ts";
import { type HistogramBucket, OWNER, type Series } from "./reply.ts";
import { addCount, type SampleTimes, type SeriesRows } from "./sample-times.ts";

/** The values that one row stands for. */
type RowRange = Omit<HistogramBucket, "count">;

/** The finest native histogram has this many buckets to each doubling. */
const FINEST = 256;

/**
 * Rows from buckets that each have their own bounds and count, as those of native histograms and of
 * VictoriaMetrics do. Where resolutions differ, the coarser holds.
 */
export function nativeRows(samples: Series["histograms"], times: SampleTimes): SeriesRows {
  const ranges = mergedRanges(samples.flatMap(([, buckets]) => buckets));
  const edges = edgesOf(ranges);
  const height = Math.max(0, edges.length - 1);
  const rowAt = (value: number): number =>
    height - 1 - Math.max(0, partitionPoint(height, (i) => edges[i] <= value) - 1);
  const values = times.emptyRows(height);
  // A histogram lists only the buckets that hold something, so all its others are 0.
  for (const time of new Set(samples.map(([at]) => at))) {
    for (let row = 0; row < height; row++) values[times.cellAt(row, time)] = 0;
  }
  const zero = ranges.find(({ isZero }) => isZero);
  for (const [time, buckets] of samples) {
    for (const { low, isZero, count } of buckets)
      addCount(values, times.cellAt(rowAt(isZero ? 0 : low), time), count);
  }
  const rowLabels = edges.slice(1).map(String).reverse();
  if (zero) rowLabels[rowAt(0)] = "0";
  // A log axis has no place for 0. Equal rows keep the log spacing, since each bucket has one ratio.
  const type = edges[0] > 0 && edges.at(-1)! < Infinity ? "log" : "ordinal";
  return {
    height,
    values,
    rowLabels,
    yAxis: height > 0 ? { edges: edges.toReversed(), type } : {},
  };
}

/** The ranges of all the buckets, ascending. One that lies within a coarser one is merged into it. */
function mergedRanges(buckets: readonly HistogramBucket[]): RowRange[] {
  const distinct = new Map(buckets.map((bucket) => [`${bucket.low} ${bucket.high}`, bucket]));
  const sorted = [...distinct.values()].sort((a, b) => a.low - b.low || b.high - a.high || 0);
  const ranges: RowRange[] = [];
  for (const { low, high, isZero } of sorted) {
    const last = ranges.at(-1);
    if (
      !last ||
      (low >= last.high && low > last.low) ||
      (last.isZero && low >= last.high && !isZero)
    ) {
      ranges.push({ low, high, isZero });
      continue;
    }
    const isNested = high <= last.high && (isExponential(last) || isCutShort(last));
    if (!isNested && !last.isZero && !isZero) {
      const cause = `the buckets change from ${last.low}–${last.high} to ${low}–${high}, so no rows suit both.`;
      refuse(OWNER, `${cause} Query a time or a series in which they stay the same.`, "data");
    }
    last.high = Math.max(last.high, high);
    last.isZero ||= isZero;
  }
  return ranges;
}

/** Whether the ratio of a range's ends is 2^(2^k), as in Prometheus' standard native histograms. */
function isExponential({ low, high }: RowRange): boolean {
  const k = Math.log2(Math.abs(Math.log2(high / low)));
  return Math.abs(k - Math.round(k)) < 1e-6;
}

/**
 * Whether a range may be a standard bucket that the zero threshold has cut short: it lies close to 0,
 * and its outer end is a power of 2^(1/256).
 */
function isCutShort({ low, high }: RowRange): boolean {
  const outer = Math.max(Math.abs(low), Math.abs(high));
  const index = Math.log2(outer) * FINEST;
  return low * high > 0 && outer < 0.1 && Math.abs(index - Math.round(index)) < 1e-6;
}

/**
 * The edges of the rows, ascending. The zero bucket ends at a threshold such as 2.9e-39, which is of
 * no use on an axis, so its row reaches to the nearest buckets instead.
 */
function edgesOf(ranges: readonly RowRange[]): number[] {
  const hasZero = ranges.some(({ isZero }) => isZero);
  const edges: number[] = [];
  for (const [i, { low, high, isZero }] of ranges.entries()) {
    const [below, above] = [ranges[i - 1], ranges[i + 1]];
    if (isZero) {
      if (!below) edges.push(0);
      // Exact zeros have no width, but need a row.
      edges.push(above?.low > 0 ? above.low : high || Number.MIN_VALUE);
    } else {
      const top = edges.at(-1) ?? low;
      if (edges.length === 0) edges.push(low);
      if (low > top)
        for (const edge of gapEdges(top, low, hasZero ? high / low : NaN)) edges.push(edge);
      if (high > edges.at(-1)!) edges.push(high);
    }
    checkLines("row", edges.length - 1, "a label");
  }
  return edges;
}

/** The upper edges of the empty rows in a gap: one for each bucket of this ratio that fits, or just one. */
function gapEdges(from: number, to: number, ratio: number): number[] {
  const doublings = Math.max(Math.abs(Math.log2(ratio)), 1 / FINEST);
  const count = Math.round(Math.abs(Math.log2(to / from)) / doublings);
  if (!(count > 1 && count < Infinity)) return [to];
  const sign = Math.sign(to);
  return Array.from(
    evenEdges([sign * from, sign * to], count, "log").subarray(1),
    (edge) => sign * edge,
  );
}
