import type { NumberArray } from "../arrays.ts";
import { gather, histogram, type SampleExtent } from "./histogram.ts";
import { partitionPoint } from "../search.ts";

/** A run of equal values, and the ranks that it would fill if the sample were sorted. */
export interface ValueRun {
  value: number;
  start: number;
  /** One more than its last rank. */
  end: number;
}

/** Answers questions about the order of a sample, without sorting all of it. */
export interface Order extends SampleExtent {
  /** There are at least this many distinct values. */
  leastDistinct: number;
  /**
   * The run that holds each of some ranks. Each call may cost a pass over the sample, so ask for
   * many ranks at once.
   */
  runsAt(ranks: readonly number[]): ValueRun[];
  /** Every run that is longer than this, in order. */
  runsOver(length: number): ValueRun[];
}

/** Up to this many values, sorting beats another histogram. */
const SORT_SIZE = 512;
/**
 * The last of this many passes copies out every bin that is left, so that no sample can need more.
 */
const MOST_PASSES = 5;

/**
 * Orders the values from `lo` to `hi` by histogram selection. One pass counts the values into bins,
 * which tells the bin that each rank is in. Only the bins that are asked about are then copied out
 * and ordered further, so most of a large sample is never moved.
 */
export function order(
  samples: readonly NumberArray[],
  lo: number,
  hi: number,
  isSkewed = true,
): Order {
  const bins = histogram(samples, lo, hi, isSkewed);
  const { min, max, size, starts, latest, changes } = bins;
  const sizeOf = (bin: number): number => starts[bin + 1] - starts[bin];
  const filled: number[] = [];
  for (let bin = 0; bin < changes.length; bin++) if (changes[bin]) filled.push(bin);
  const gathered: Float64Array[] = [];
  const orderedBins: OrderedBin[] = [];
  let passes = 0;

  /**
   * Finds runs within each of some bins, and turns their ranks there into ranks in the whole
   * sample.
   */
  function ask(
    asked: readonly number[],
    question: (ordered: OrderedBin, i: number) => ValueRun[],
  ): ValueRun[] {
    // A bin whose values are all equal never needs to be copied out.
    const needsGathering = (bin: number): boolean => changes[bin] > 1 && !gathered[bin];
    if (asked.some(needsGathering)) {
      // The next bin is copied too, since the next question is often about the value after a run.
      const near = new Set(asked.flatMap((bin) => [bin, bin + 1]));
      const wanted = (++passes < MOST_PASSES ? [...near] : filled).filter(needsGathering);
      gather(samples, bins, wanted).forEach((values, i) => (gathered[wanted[i]] = values));
    }
    return asked.flatMap((bin, i) => {
      const offset = starts[bin];
      const ordered = (orderedBins[bin] ??= gathered[bin]
        ? orderFurther(gathered[bin], bins)
        : inOrder(sizeOf(bin), () => latest[bin]));
      return question(ordered, i).map(({ value, start, end }) => ({
        value,
        start: start + offset,
        end: end + offset,
      }));
    });
  }

  return {
    min,
    max,
    size,
    leastDistinct: filled.length,
    runsAt(ranks) {
      const asked = ranks.map((rank) =>
        partitionPoint(starts.length, (bin) => starts[bin + 1] <= rank),
      );
      return ask(asked, (ordered, i) => ordered.runsAt([ranks[i] - starts[asked[i]]]));
    },
    runsOver: (length) =>
      ask(
        filled.filter((bin) => sizeOf(bin) > length),
        (ordered) => ordered.runsOver(length),
      ),
  };
}

type OrderedBin = Pick<Order, "runsAt" | "runsOver">;

function orderFurther(values: Float64Array, { min, max, size }: SampleExtent): OrderedBin {
  // If all the values fell in one bin, another histogram would not separate them either.
  if (values.length > SORT_SIZE && values.length < size) {
    return order([values], min, max, values.length > size / 8);
  }
  values.sort();
  return inOrder(values.length, (rank) => values[rank]);
}

/** Answers by binary search, given the value at each rank. */
function inOrder(size: number, valueAt: (rank: number) => number): OrderedBin {
  function runAt(rank: number): ValueRun {
    const value = valueAt(rank) + 0;
    const start = partitionPoint(rank, (i) => valueAt(i) < value);
    return { value, start, end: partitionPoint(size, (i) => valueAt(i) <= value) };
  }
  return {
    runsAt: (ranks) => ranks.map(runAt),
    runsOver(length) {
      const runs = [];
      for (let rank = 0; rank < size;) {
        const run = runAt(rank);
        if (run.end - run.start > length) runs.push(run);
        rank = run.end;
      }
      return runs;
    },
  };
}
