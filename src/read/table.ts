import type { FastPath } from "./assemble/fast-path.ts";

/** A row of a table: text from a delimited file, or the values of a typed format. */
export interface Row<Cell = unknown> {
  cells: readonly Cell[];
  line: number;
}

/** What a format gives: rows of cells, and whatever it knows about them. */
export interface Table {
  /** The rows, a batch at a time. Call it once. */
  rows(demand: Demand): AsyncGenerator<Row[]>;
  /** Set when the format keeps all else apart from the body, so that no region need be found. */
  schema?: Schema;
  /** What separates the fields of a text file, which hints at its decimal mark. */
  delimiter?: string;
  /** The decimal mark, if the format fixes it. */
  decimal?: ".";
  /** The last comment above the table, where NumPy writes the columns' names. */
  comment?: Row<string>;
  /** The comments above that, which may declare a mark for missing values. */
  comments?: readonly string[];
  /** Whether an empty cell may be part of the one above it. */
  mergesCells?: boolean;
}

export interface Schema {
  width: number;
  names?: string[];
  /** The columns that name the rows, if the format says. */
  labels?: number[];
  /** The first column that holds values, if the format says. */
  firstValue?: number;
  /** Rows that describe the columns, such as each sample's tissue, by their titles. */
  traits?: Map<string, string[]>;
}

/** What the reader wants of the rows still to come. It is filled in as it becomes known. */
export interface Demand {
  /** The only columns that are looked at. */
  columns?: readonly number[];
  /** A way in for plain records, if the next row may take it. */
  fastPath?(): FastPath | undefined;
}

/** The rows of a table that is held whole, made a batch at a time. */
export async function* inBatches<Each>(
  count: number,
  rowAt: (index: number) => Each,
): AsyncGenerator<Each[]> {
  const BATCH = 256;
  for (let start = 0; start < count; start += BATCH) {
    yield Array.from({ length: Math.min(BATCH, count - start) }, (_, i) => rowAt(start + i));
  }
}
