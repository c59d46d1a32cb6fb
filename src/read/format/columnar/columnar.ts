import { timeLabel } from "../../../time/names.ts";
import type { Lane, Shortcut } from "../../build/shortcut.ts";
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

/** How many rows are made at a time, where no shortcut takes them. */
const BATCH = 256;

/** Decodes only the columns that are in demand, and hands them to a shortcut as they are. */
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
    const codes = new Map<Lane, Map<unknown, number>>();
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
        const shortcut = demand.shortcut?.();
        const count = Math.min(shortcut?.isOdd.length ?? BATCH, length - start);
        shortcut?.isOdd.fill(0);
        for (const lane of shortcut?.lanes ?? []) {
          if (!codes.has(lane)) codes.set(lane, new Map());
          fill(
            shortcut!,
            lane,
            columns[lane.field.at],
            data[lane.field.at],
            start,
            count,
            codes.get(lane)!,
          );
        }
        for (let from = 0; from < count;) {
          const odd = demand.shortcut?.() ? (shortcut?.next(true, from, count) ?? from) : from;
          shortcut?.take(from, odd, line + start + from);
          from = shortcut?.next(false, odd + 1, count) ?? count;
          if (odd < from) yield rowsIn(start + odd, start + from);
        }
        start += count;
      }
      line += length;
    }
  }
  return { schema, rows };
}

/** Copies a stretch of a column into a lane, and flags the records that need a closer look. */
function fill(
  shortcut: Shortcut,
  lane: Lane,
  column: Column,
  cells: ArrayLike<unknown>,
  start: number,
  count: number,
  codes: Map<unknown, number>,
): void {
  const { role } = lane.field;
  const fits = role === "label" || (role === "date") === (column.time !== undefined);
  const isOptional = shortcut.isOptional(lane);
  if (!fits) return void shortcut.isOdd.fill(1);
  lane.isZoned = column.time === "zoned";
  for (let i = 0; i < count; i++) {
    const cell = cells[start + i];
    if (role === "label") {
      let code = codes.get(cell);
      if (code === undefined && (code = lane.codeOf(cellOf(cell, column))) >= 0)
        codes.set(cell, code);
      if ((lane.numbers[i] = code) < 0) shortcut.isOdd[i] = 1;
    } else {
      const isNumber = typeof cell === "number" || typeof cell === "bigint";
      lane.numbers[i] = isNumber ? Number(cell) : NaN;
      if (Number.isNaN(lane.numbers[i]) && !(isOptional && (isNumber || cell == null)))
        shortcut.isOdd[i] = 1;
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
