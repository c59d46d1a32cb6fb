import { checkCells } from "../records/cell-limit.ts";
import { Tally, type Aggregate } from "../records/tally.ts";
import { BATCH_SIZE, type Batch } from "./batch.ts";
import type { Bins } from "./bin-axis.ts";
import { locate, Locator } from "./locator.ts";

/** Points counted, or their values aggregated, in bins that are laid out. */
export class Histogram {
  readonly #across: Locator;
  readonly #up: Locator;
  readonly #found = new Int32Array(BATCH_SIZE);
  readonly #cells: Counter | Tally;

  /** With no `aggregate`, points are counted. */
  constructor(x: Bins, y: Bins, aggregate: Aggregate | undefined, maxCells: number) {
    checkBins(x, y, maxCells);
    [this.#across, this.#up] = [new Locator(x), new Locator(y)];
    this.#cells = aggregate ? new Tally(aggregate) : new Counter(x.count * y.count);
  }

  add(batch: Batch): void {
    const found = this.#found;
    locate(batch, this.#across, this.#up, found);
    if (this.#cells instanceof Counter) this.#cells.addAll(found, batch.x.length);
    else this.#cells.addAll(found, batch.value!, batch.x.length);
  }

  /** The cells, row by row from the highest. */
  finish(): Float64Array {
    const cells = this.#cells;
    if (cells instanceof Counter) return cells.finish();
    const values = new Float64Array(this.#across.bins.count * this.#up.bins.count);
    for (let i = 0; i < values.length; i++) values[i] = cells.get(i);
    cells.release();
    return values;
  }
}

export function checkBins(x: { count: number }, y: { count: number }, maxCells: number): void {
  checkCells(x.count, y.count, maxCells, "Ask for wider bins.");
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
