import { checkLines } from "../../grid/limits.ts";
import { checkCells } from "../records/cell-limit.ts";
import { type Aggregate, Tally } from "../records/tally.ts";
import { BATCH_SIZE, type Batch } from "./batch.ts";
import type { Bins } from "./bin-axis.ts";
import { locate, Locator } from "./locator.ts";

/** What one list of cells holds: an aggregate of a column that the points carry, or their count. */
export type BinMeasure = { aggregate: Aggregate; column: number } | "points";

/** Points counted, or their values aggregated, in bins that are laid out. */
export class BinnedCells {
  readonly #across: Locator;
  readonly #up: Locator;
  readonly #size: number;
  readonly #found = new Int32Array(BATCH_SIZE);
  readonly #measures: readonly BinMeasure[];
  readonly #cells: (Counter | Tally)[];
  readonly #hasPanels: boolean;

  /** With `hasPanels`, the last column that the points carry is the number of their panel. */
  constructor(x: Bins, y: Bins, measures: readonly BinMeasure[], hasPanels = false) {
    [this.#across, this.#up] = [new Locator(x), new Locator(y)];
    this.#size = x.count * y.count;
    this.#measures = measures;
    this.#hasPanels = hasPanels;
    // A Counter is quicker than a Tally, but cannot grow as new panels come.
    this.#cells = measures.map((measure) => {
      if (measure !== "points") return new Tally(measure.aggregate);
      return hasPanels ? new Tally("count") : new Counter(this.#size);
    });
  }

  add(batch: Batch): void {
    const found = this.#found;
    const { length } = batch.x;
    locate(batch, this.#across, this.#up, found);
    if (this.#hasPanels) {
      const panels = batch.carried.at(-1)!;
      for (let i = 0; i < length; i++) if (found[i] >= 0) found[i] += panels[i] * this.#size;
    }
    for (const [i, cells] of this.#cells.entries()) {
      const measure = this.#measures[i];
      if (cells instanceof Counter) cells.addAll(found, length);
      // Every point in a bin has an x, so counting those counts the points.
      else
        cells.addAll(found, measure === "points" ? batch.x : batch.carried[measure.column], length);
    }
  }

  /** A panel's cells for each measure, row by row from the highest. Call it once for each panel. */
  finish(panel = 0): Float64Array[] {
    const start = panel * this.#size;
    return this.#cells.map((cells) => {
      if (cells instanceof Counter) return cells.finish();
      const values = new Float64Array(this.#size);
      for (let i = 0; i < values.length; i++) values[i] = cells.get(start + i);
      return values;
    });
  }

  /** Frees the memory of the aggregates, once every panel has been finished. */
  release(): void {
    for (const cells of this.#cells) if (cells instanceof Tally) cells.release();
  }
}

/** Refuses too many bins. Call it before making anything that has an entry for each. */
export function checkBins(
  x: { count: number },
  y: { count: number },
  maxCells: number,
  panels = 1,
): void {
  const advice = "Ask for fewer or wider bins.";
  checkCells(x.count, y.count, maxCells, advice, panels);
  checkLines("column", x.count, "their edges", advice);
  checkLines("row", y.count, "their edges", advice);
}

/** Counts in a byte a cell, so that a large grid stays in the cache, and carries into doubles. */
class Counter {
  readonly #bytes: Uint8Array;
  readonly #totals: Float64Array;

  constructor(size: number) {
    this.#bytes = new Uint8Array(size);
    this.#totals = new Float64Array(size);
  }

  addAll(cells: Int32Array, count: number): void {
    const bytes = this.#bytes;
    const totals = this.#totals;
    for (let i = 0; i < count; i++) {
      const cell = cells[i];
      if (cell >= 0 && ++bytes[cell] === 256) totals[cell] += 256;
    }
  }

  finish(): Float64Array {
    const bytes = this.#bytes;
    const totals = this.#totals;
    for (let i = 0; i < totals.length; i++) totals[i] = totals[i] + bytes[i] || NaN;
    return totals;
  }
}
