import type { Grid } from "../../grid/grid.ts";
import { PagedArray } from "../../shape/records/paged-array.ts";
import { detached } from "../../shape/records/detached.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { kindOf, labelOf, type Row } from "../cell/cell.ts";
import type { Reading } from "../reading.ts";
import { Table } from "./table.ts";
import { withoutTotals } from "../region/totals.ts";

/** Where a matrix lies in the rows of a file. */
export interface MatrixShape {
  /** The cell of each row that holds its label, if one does. */
  labelAt?: number;
  /** The first cell of each row that holds a value. */
  start: number;
  width: number;
  columnLabels?: string[];
}

/** A table in which each row of the file is a row of the grid. */
export class Matrix extends Table<number[]> {
  readonly #reading: Reading;
  readonly #shape: MatrixShape;
  readonly #values = new PagedArray(NaN);
  readonly #rowLabels: string[] = [];
  #height = 0;

  constructor(reading: Reading, reader: CellReader, shape: MatrixShape) {
    super(reader);
    this.#reading = reading;
    this.#shape = shape;
  }

  protected convert({ cells, line }: Row): number[] {
    const { start, width, columnLabels } = this.#shape;
    const values: number[] = [];
    let at = start;
    const advice = (cell: unknown): string => this.#advice(cell, at);
    for (; at < start + width; at++) {
      const column = columnLabels?.[at - start] || at + 1;
      values.push(this.reader.number(cells[at], { line, column }, advice));
    }
    return values;
  }

  protected take(values: number[], { cells, line }: Row): void {
    const { width, labelAt } = this.#shape;
    this.#reading.checkSize({ line }, width, this.#height + 1);
    const offset = this.#height++ * width;
    for (let i = 0; i < width; i++) this.#values.set(offset + i, values[i]);
    if (labelAt === undefined) return;
    this.#rowLabels.push(detached(labelOf(cells[labelAt], { line }, this.#reading)));
  }

  protected build(): Grid {
    const { width, labelAt, columnLabels } = this.#shape;
    const height = this.#height;
    const values = new Float64Array(width * height);
    for (let at = 0; at < values.length; at++) values[at] = this.#values.get(at);
    this.#values.release();
    const labels = {
      ...(labelAt !== undefined && { rowLabels: this.#rowLabels }),
      ...(columnLabels && { columnLabels }),
    };
    return withoutTotals({ width, height, values, ...labels }, this.#reading);
  }

  #advice(cell: unknown, at: number): string {
    const { labelAt, start, columnLabels } = this.#shape;
    if (kindOf(cell) !== "word") return "";
    if (at === start && labelAt === undefined) {
      return "If this column names the rows, set rowLabels (--row-labels).";
    }
    if (this.#height > 0) return "If it means missing, list it in na (--na).";
    return columnLabels
      ? "If each row is a record, name its columns with x, y and value (--x, --y, --value)."
      : "If this row names the columns, set header (--header); if it is a title, skip (--skip).";
  }
}
