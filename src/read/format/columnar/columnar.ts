import type { FastPath } from "../../assemble/fast-path.ts";
import type { Reading } from "../../reading.ts";
import { BATCH, type Demand, type RawTable, type Row, type Schema } from "../../table.ts";
import { levelsOf, pandasMetadata, type PandasMetadata, type RangeIndex } from "./pandas.ts";
import { cellOf, type TypedColumn } from "./typed-column.ts";

/** A table that is stored column by column, in groups of rows. */
export interface Columnar {
  columns: TypedColumn[];
  groups: { length: number; read(column: number): Promise<ArrayLike<unknown>> }[];
  /** What pandas saved about its index and its columns, as JSON. */
  pandas?: string;
}

/** Decodes only the columns that are in demand, and hands them to a fast path as they are. */
export function columnarTable(
  { columns: stored, groups, pandas }: Columnar,
  reading: Reading,
): RawTable {
  reading.unit = "record";
  const height = groups.reduce((sum, { length }) => sum + length, 0);
  if (!reading.recordColumns && !reading.options.where) reading.checkSize({}, 1, height);
  const metadata = pandasMetadata(pandas);
  const range = labellingRange(metadata, stored, height);
  const columns = range ? [...stored, { name: String(range.name ?? "") }] : stored;
  const schema = schemaOf(columns, metadata, range !== undefined);

  async function* rows(demand: Demand): AsyncGenerator<Row[]> {
    let line = 1;
    for (const { length, read } of groups) {
      const used = [...new Set(demand.columns ?? columns.keys())];
      const data: ArrayLike<unknown>[] = [];
      const rangeCell = (_: number, i: number): number =>
        range!.start + (line - 1 + i) * range!.step;
      for (const at of used)
        data[at] = stored[at] ? await read(at) : new Float64Array(length).map(rangeCell);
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

/** The range index, if it names the rows. One with no name only numbers them, unless it starts elsewhere. */
function labellingRange(
  { range }: PandasMetadata,
  columns: TypedColumn[],
  height: number,
): RangeIndex | undefined {
  // Other programs copy the metadata unchanged when they filter rows.
  if (!range || Math.ceil((range.stop - range.start) / range.step) !== height) return undefined;
  if (range.name) return columns.some(({ name }) => name === range.name) ? undefined : range;
  const hasLabels = columns.some(({ isText, time, write }) => isText || time || write);
  return hasLabels || (range.start === 0 && range.step === 1) ? undefined : range;
}

function schemaOf(
  columns: TypedColumn[],
  { index, hasLevels }: PandasMetadata,
  endsInRange: boolean,
): Schema {
  const places = new Map(columns.map(({ name }, at) => [name, at]));
  const labels = endsInRange
    ? [columns.length - 1]
    : index.flatMap((name) => places.get(name) ?? []);
  // Like a first column of dates, a first column of durations names the rows.
  if (
    labels.length === 0 &&
    columns.length > 1 &&
    columns[0].isAmount &&
    !columns.some((each) => each.isText || (each.isAmount && each !== columns[0]))
  )
    labels.push(0);
  const levels = columns.map(({ name }) =>
    /^__index_level_\d+__$/.test(name) ? [] : hasLevels ? levelsOf(name) : [name],
  );
  return {
    width: columns.length,
    names: levels.map((each) => each.at(-1) ?? ""),
    groups: hasLevels ? levels.map((each) => each.slice(0, -1).join(" ")) : undefined,
    labels: labels.length > 0 ? labels : undefined,
    labelWriters: new Map(
      columns.flatMap(({ write, isAmount }, at) => (isAmount ? [[at, write!]] : [])),
    ),
  };
}

/** Copies a stretch of the columns into the lanes, and flags the records that need a closer look. */
function fill(
  fastPath: FastPath,
  columns: TypedColumn[],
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
    const isWritten = column.write !== undefined && !column.isAmount;
    if (isWritten || (field.role === "date") !== (column.time !== undefined))
      return void isOdd.fill(1);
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
