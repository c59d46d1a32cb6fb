import type { Grid } from "../../grid/grid.ts";
import { stepOf } from "../../grid/intervals.ts";
import { checkArea } from "../../grid/limits.ts";
import { timeLabel } from "../../time/names.ts";
import { usualStep } from "../pivot/holes.ts";
import type { Series } from "./reply.ts";

/** The keys of a grid that its series decide. */
export type SeriesRows = Omit<Grid, "width">;

/** In milliseconds. Times that are closer than this are one scrape, and no query's step. */
const SHORTEST_STEP = 100;

/** The times at which any series has a sample. Each is a column of the grid. */
export class SampleTimes {
  readonly times: number[];
  /** Whether the samples are whole steps apart, as those of a range query are and raw ones are not. */
  readonly areOnSteps: boolean;
  readonly #step: number;
  readonly #columns: Map<number, number>;

  constructor(all: readonly Series[]) {
    const own = all.map(({ samples, histograms }) =>
      [...samples, ...histograms].map(([time]) => time),
    );
    this.times = [...new Set(own.flat())].sort((a, b) => a - b);
    this.#columns = new Map(this.times.map((time, column) => [time, column]));
    const gaps = this.times.slice(1).map((time, i) => time - this.times[i]);
    const least = stepOf({ starts: this.times });
    const isAligned = least >= SHORTEST_STEP && gaps.every((gap) => gap % least === 0);
    // Series that are scraped in turn interleave, so no one of them has two samples that close.
    const ownLeast = own.reduce((step, starts) => Math.min(step, stepOf({ starts })), Infinity);
    this.areOnSteps = isAligned && (ownLeast <= least || ownLeast === Infinity);
    this.#step = isAligned ? least : usualStep(gaps);
  }

  /**
   * The columns' axis. A sample at time t sums up what came before it, as `increase(x[1d])` does, so
   * its column is the step that ends at t.
   */
  describe(): Pick<Grid, "columnLabels" | "xAxis"> {
    const { times } = this;
    if (times.length === 1) {
      return {
        columnLabels: [timeLabel(times[0])],
        xAxis: { dateLabels: true, sampledAt: times[0] },
      };
    }
    const step = this.#step;
    const starts = times.map((time, i) => Math.max(time - step, times[i - 1] ?? -Infinity));
    return { xAxis: { type: "time", starts, step } };
  }

  /** Rows of missing cells. */
  emptyRows(height: number): Float64Array {
    checkArea("grid", this.times.length, height);
    return new Float64Array(this.times.length * height).fill(NaN);
  }

  columnOf(time: number): number {
    return this.#columns.get(time)!;
  }

  cellAt(row: number, time: number): number {
    return row * this.times.length + this.columnOf(time);
  }
}

/** Adds a count to a cell that may still be missing. A missing count changes nothing. */
export function addCount(cells: Float64Array, at: number, count: number): void {
  if (!Number.isNaN(count)) cells[at] = (cells[at] || 0) + count;
}
