import type { Grid } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import type { FastPath } from "./assemble/fast-path.ts";
import type { Row } from "./cell/cell.ts";
import type { Notation } from "./cell/cell-reader.ts";

/** What a file holds: a table, whose regions are still to be found, or finished grids. */
export type FileContent = RawTable | Grid | Panels;

export type { Row };
export type RowBatches = AsyncIterableIterator<Row[]>;

/** What a format gives: rows of cells, already cut to `skip` and `range`, and what it knows of them. */
export interface RawTable extends Notation {
  /** The rows, a batch at a time. Call it once. */
  rows(demand: Demand): RowBatches;
  /** Set if the format stores names apart from rows, so that no header has to be found. */
  schema?: Schema;
  /** The last comment above the table, where NumPy writes the columns' names. */
  comment?: Row<string>;
  /** All comments above the table, which may declare a mark for missing values. */
  comments?: readonly string[];
  /** Set for a sheet, where an empty cell may be merged with the one above it. */
  isSheet?: boolean;
}

export interface Schema {
  width: number;
  names?: string[];
  /** The group of each column, from the upper level of a header that has several. */
  groups?: string[];
  /** The columns that name the rows, if the format says. */
  labels?: number[];
  /** The first column that holds values, if the format says. */
  firstValue?: number;
  /** Rows that describe the columns, such as each sample's tissue, by their titles. */
  traits?: Map<string, string[]>;
  /** For columns of numbers that are written another way as labels, such as durations. */
  labelWriters?: Map<number, (count: number) => string>;
  /** Set if the records were gathered from nested lists, and so cannot be a wide table. */
  isNested?: boolean;
}

/** What the reader wants of the rows still to come. It is filled in as it becomes known. */
export interface Demand {
  /** The only columns that are looked at. */
  columns?: readonly number[];
  /** Gives the fast path, if the next record may take it. */
  fastPath?(): FastPath | undefined;
}

/** How many rows are made at a time from a table that is held whole. */
export const BATCH = 256;

export async function* inBatches<Each>(
  count: number,
  rowAt: (index: number) => Each,
): AsyncGenerator<Each[]> {
  for (let start = 0; start < count; start += BATCH) {
    yield Array.from({ length: Math.min(BATCH, count - start) }, (_, i) => rowAt(start + i));
  }
}

/** A row with only its cells from column `left` to column `right`. */
export function cutRow<Cell>(
  { cells, line }: Row<Cell>,
  { left, right }: { left: number; right: number },
): Row<Cell> {
  return { cells: cells.slice(left, right + 1), line };
}

export async function* mapRows(batches: RowBatches, change: (row: Row) => Row): RowBatches {
  for await (const batch of batches) yield batch.map(change);
}
