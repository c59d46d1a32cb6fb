import { checkArea } from "../../grid/limits.ts";
import type { Series } from "./reply.ts";

/** The times at which any series has a sample: the columns of the grid. */
export class Steps {
  readonly times: number[];
  readonly #columns: Map<number, number>;

  constructor(all: readonly Series[]) {
    const times = new Set<number>();
    for (const { samples, histograms } of all) {
      for (const [time] of [...samples, ...histograms]) times.add(time);
    }
    this.times = [...times].sort((a, b) => a - b);
    this.#columns = new Map(this.times.map((time, column) => [time, column]));
  }

  /** Rows of missing cells. */
  emptyRows(height: number): Float64Array {
    checkArea("grid", this.times.length, height);
    return new Float64Array(this.times.length * height).fill(NaN);
  }

  cellAt(row: number, time: number): number {
    return row * this.times.length + this.#columns.get(time)!;
  }
}
