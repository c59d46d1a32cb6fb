import type { Grid } from "../../grid/grid.ts";
import { extentOf, isEmpty, kindOf, type Row } from "../cell/cell.ts";
import type { Reading } from "../reading.ts";
import type { Table } from "../build/table.ts";

export interface BodyShape {
  /** How many cells a row has. Empty ones beyond that are ignored. */
  width: number;
  /** Whether a row of bare separators between others is a row of missing values. */
  keepsEmptyRows: boolean;
}

const MOST_NOTES = 100;

/** Passes a table the rows below its header, but not blank lines, comments or closing notes. */
export class TableBody {
  readonly #table: Table;
  readonly #shape: BodyShape;
  readonly #reading: Reading;
  #isAfterGap = false;
  #emptyRows = 0;
  /** Lone pieces of text after a gap: notes if the file ends with them, and otherwise rows. */
  #notes: Row<string>[] = [];

  constructor(table: Table, shape: BodyShape, reading: Reading) {
    this.#table = table;
    this.#shape = shape;
    this.#reading = reading;
  }

  add(row: Row<string>): void {
    const { cells, line } = row;
    const { width, keepsEmptyRows } = this.#shape;
    if (isEmpty(cells[1] ?? "") || cells.length !== width) {
      const extent = extentOf(cells);
      if (extent === 0) {
        this.#isAfterGap = true;
        if (keepsEmptyRows && cells.length >= width) this.#emptyRows++;
        return;
      }
      if (/^(?:```|#(?: |#|$))/.test(cells[0])) return;
      const isNote = extent === 1 && width > 1 && this.#isAfterGap && kindOf(cells[0]) === "word";
      if (isNote && this.#notes.length < MOST_NOTES) {
        this.#notes.push(row);
        return;
      }
    }
    if (this.#isAfterGap) {
      for (; this.#emptyRows > 0; this.#emptyRows--) this.#table.add({ cells: [], line });
      for (const note of this.#notes.splice(0)) this.#pass(note);
      this.#isAfterGap = false;
    }
    this.#pass(row);
  }

  finish(): Grid {
    const [note] = this.#notes;
    if (note) this.#reading.warn({ line: note.line }, "the text below the table was left out.");
    return this.#table.finish();
  }

  #pass(row: Row<string>): void {
    const { cells, line } = row;
    const { width } = this.#shape;
    if (cells.length !== width && (cells.length < width || extentOf(cells) > width)) {
      const count = `${cells.length} field${cells.length === 1 ? "" : "s"}`;
      this.#reading.fail({ line }, `the rows are ragged: this one has ${count}, not ${width}.`);
    }
    this.#table.add(row);
  }
}
