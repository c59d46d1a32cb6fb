import type { NumberArray } from "../arrays.ts";
import { gather, histogram, type Extent } from "./histogram.ts";
import { partitionPoint } from "../search.ts";

/** A value, and the ranks that its copies would fill if the sample were sorted. */
export interface Run {
  value: number;
  start: number;
  /** Excluded. */
  end: number;
}

/** A sample as if it were sorted. */
export interface Order extends Extent {
  /** There are at least this many distinct values. */
  leastDistinct: number;
  /** The run that holds each rank. A call may take a pass over the sample, so ask in batches. */
  runsAt(ranks: readonly number[]): Run[];
  /** Every run that is longer than this, in order. */
  runsOver(length: number): Run[];
}

/** Up to this many values, sorting beats another histogram. */
const SORT_SIZE = 512;
/** The last of these passes gathers all that is left, which bounds the time of any sample. */
const MOST_PASSES = 5;

/**
 * Orders the values from `lo` to `hi` by histogram selection: only a bin that is asked about is
 * copied and ordered further, so most of a large sample is never moved.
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
  const parts: Part[] = [];
  let passes = 0;

  /** Puts a question to each of some bins, and turns its ranks into those of the whole. */
  function ask(asked: readonly number[], question: (part: Part, i: number) => Run[]): Run[] {
    const isAbsent = (bin: number): boolean => changes[bin] > 1 && !gathered[bin];
    if (asked.some(isAbsent)) {
      // The next question is often about the value just after a run.
      const near = new Set(asked.flatMap((bin) => [bin, bin + 1]));
      const wanted = (++passes < MOST_PASSES ? [...near] : filled).filter(isAbsent);
      gather(samples, bins, wanted).forEach((values, i) => (gathered[wanted[i]] = values));
    }
    return asked.flatMap((bin, i) => {
      const offset = starts[bin];
      const part = (parts[bin] ??= gathered[bin]
        ? refine(gathered[bin], bins)
        : inOrder(sizeOf(bin), () => latest[bin]));
      return question(part, i).map(({ value, start, end }) => ({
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
      return ask(asked, (part, i) => part.runsAt([ranks[i] - starts[asked[i]]]));
    },
    runsOver: (length) =>
      ask(
        filled.filter((bin) => sizeOf(bin) > length),
        (part) => part.runsOver(length),
      ),
  };
}

type Part = Pick<Order, "runsAt" | "runsOver">;

function refine(values: Float64Array, { min, max, size }: Extent): Part {
  // Values that all fell in one bin are too close to tell apart by their leading bits.
  if (values.length > SORT_SIZE && values.length < size) {
    return order([values], min, max, values.length > size / 8);
  }
  values.sort();
  return inOrder(values.length, (rank) => values[rank]);
}

function inOrder(size: number, valueAt: (rank: number) => number): Part {
  function runAt(rank: number): Run {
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
