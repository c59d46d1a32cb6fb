import { timeLabel } from "../../../time/names.ts";
import type { FastPath } from "../../assemble/fast-path.ts";
import type { Reading } from "../../reading.ts";
import type { Demand, Row, Table } from "../../table.ts";

export interface Column {
  name: string;
  /** For a column of times in milliseconds: whether they are instants, or what a clock showed. */
  time?: "zoned" | "plain";
}

/** A table that is stored column by column, in groups of rows. */
export interface Columnar {
  columns: Column[];
  groups: { length: number; read(column: number): Promise<ArrayLike<unknown>> }[];
  /** What pandas saved about its index and its columns, as JSON. */
  pandas?: string;
}

/** How many rows are made at a time, where no fast path takes them. */
const BATCH = 256;

/** Decodes only the columns that are in demand, and hands them to a fast path as they are. */
export function columnarTable({ columns, groups, pandas }: Columnar, reading: Reading): Table {
  reading.unit = "record";
  const names = columns.map(({ name }) => name);
  const labels = indexColumns(pandas)
    .map((name) => names.indexOf(name))
    .filter((at) => at >= 0);
  // An index with no name is no more than the rows' numbers, once rows have been filtered out.
  const shown = names.map((name) => (/^__index_level_\d+__$/.test(name) ? "" : name));
  const schema = {
    width: names.length,
    names: shown,
    labels: labels.length > 0 ? labels : undefined,
  };
  if (!reading.plan)
    reading.checkSize(
      {},
      1,
      groups.reduce((sum, { length }) => sum + length, 0),
    );

  async function* rows(demand: Demand): AsyncGenerator<Row[]> {
    let line = 1;
    for (const { length, read } of groups) {
      const used = [...new Set(demand.columns ?? names.keys())];
      const data: ArrayLike<unknown>[] = [];
      for (const at of used) data[at] = await read(at);
      if (used.some((at) => data[at].length !== length))
        reading.fail({}, "the file is damaged: its columns differ in length.");
      const rowsIn = (from: number, to: number): Row[] =>
        Array.from({ length: to - from }, (_, i) => {
          const cells: unknown[] = [];
          for (const at of used) cells[at] = cellOf(data[at][from + i], columns[at]);
          return { cells, line: line + from + i };
        });
      for (let start = 0; start < length;) {
        const fastPath = demand.fastPath?.();
        const count = Math.min(fastPath?.isOdd.length ?? BATCH, length - start);
        if (fastPath) fill(fastPath, columns, data, start, count);
        const isOpen = (): boolean => demand.fastPath?.() !== undefined;
        for (const [from, to] of fastPath?.pass(count, isOpen) ?? [[0, count]])
          yield rowsIn(start + from, start + to);
        start += count;
      }
      line += length;
    }
  }
  return { schema, rows };
}

/** Stands in for a column of lists or records, which is of no use and so is not decoded. */
export function nestedCells(length: number): ArrayLike<unknown> {
  return Array(length).fill({});
}

/** Copies a stretch of the columns into the lanes, and flags the records that need a closer look. */
function fill(
  fastPath: FastPath,
  columns: Column[],
  data: ArrayLike<unknown>[],
  start: number,
  count: number,
): void {
  const isOdd = fastPath.isOdd.fill(0);
  for (const lane of fastPath.lanes) {
    const { numbers, field } = lane;
    const [column, cells] = [columns[field.at], data[field.at]];
    if (field.role === "label") {
      const asLabel = (cell: unknown): unknown => cellOf(cell, column);
      for (let i = 0; i < count; i++)
        if ((numbers[i] = lane.codeOf(cells[start + i], asLabel)) < 0) isOdd[i] = 1;
      continue;
    }
    if ((field.role === "date") !== (column.time !== undefined)) return void isOdd.fill(1);
    lane.isZoned = column.time === "zoned";
    const isOptional = fastPath.isOptional(lane);
    for (let i = 0; i < count; i++) {
      const cell = cells[start + i] ?? NaN;
      const isNumber = typeof cell === "number" || typeof cell === "bigint";
      numbers[i] = isNumber ? Number(cell) : NaN;
      if (!isNumber || (Number.isNaN(cell) && !isOptional)) isOdd[i] = 1;
    }
  }
}

/** A time becomes the text that a CSV file would hold. */
function cellOf(cell: unknown, { time }: Column): unknown {
  if (Number.isNaN(cell)) return null;
  if (!time || typeof cell !== "number" || Math.abs(cell) > 2.5e14) return cell;
  return time === "zoned" ? new Date(cell).toISOString().replace(".000", "") : timeLabel(cell);
}

function indexColumns(pandas: string | undefined): string[] {
  try {
    return JSON.parse(pandas ?? "").index_columns.filter(
      (name: unknown) => typeof name === "string",
    );
  } catch {
    return [];
  }
}
