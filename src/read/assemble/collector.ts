import type { CellReader } from "../cell/cell-reader.ts";
import type { Row } from "../table.ts";
import type { FastPath } from "./fast-path.ts";

/** How many cells may wait for a later value that shows what an ambiguous one means. */
const MOST_WAITING = 250_000;

/**
 * Turns rows into a grid as they stream by. From an ambiguous value such as "1,234" onwards, rows
 * wait until a later value such as "7,5" settles it, and are then read again.
 */
export abstract class Collector<Converted, Result> {
  /** The only cells of a row that are looked at. */
  abstract readonly used: readonly number[];
  /** The columns that may label a row, with the outer labels to the left. */
  abstract readonly labels: readonly number[];
  /** Whether a row of bare separators between others is a row of missing values. */
  readonly keepsEmptyRows: boolean = false;
  protected plainRecords?: FastPath;
  protected readonly reader: CellReader;
  #waiting: Row[] = [];
  #waitingCells = 0;

  constructor(reader: CellReader) {
    this.reader = reader;
  }

  /** Reads a row's cells. It may be called more than once for a row, so it changes nothing. */
  protected abstract convert(row: Row): Converted;
  protected abstract take(values: Converted, row: Row): void;
  protected abstract build(): Result;

  /** The fast path for plain records. It is closed while earlier rows wait, to keep their order. */
  get fastPath(): FastPath | undefined {
    return this.#waiting.length === 0 ? this.plainRecords : undefined;
  }

  add(row: Row): void {
    const { guesses } = this.reader;
    const values = this.convert(row);
    if (this.reader.guesses === guesses && this.#waiting.length === 0)
      return this.take(values, row);
    this.#waiting.push(row);
    this.#waitingCells += row.cells.length;
    if (!this.reader.isInDoubt) this.#release();
    else if (this.#waitingCells > MOST_WAITING) this.#decide();
  }

  finish(): Result {
    while (this.#waiting.length > 0) this.#decide();
    this.reader.report();
    return this.build();
  }

  #decide(): void {
    this.reader.decide();
    this.#release();
  }

  #release(): void {
    const rows = this.#waiting;
    this.#waiting = [];
    this.#waitingCells = 0;
    for (const row of rows) this.add(row);
  }
}
