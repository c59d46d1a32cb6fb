import { isRecord } from "../../error/check.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { range } from "../../kernel/range.ts";
import { columnsOf, type Columns, type Field } from "../records/field.ts";

/** Enough points to spend the time in tight loops, and few enough to stay in the cache. */
export const BATCH_SIZE = 4096;

/** Some points, column by column. NaN is missing. */
export interface Points<Column = NumberArray> {
  x: Column;
  y: Column;
  value?: Column;
}

/** Points as doubles, valid until the next batch. A loop over one kind of array stays fast. */
export type Batch = Points<Float64Array>;

/** A range, with both ends included. */
export interface Bounds {
  lo: number;
  hi: number;
}

export const FINITE: Bounds = { lo: -Number.MAX_VALUE, hi: Number.MAX_VALUE };

/** Cuts columns into batches. `read` gives a column's run from `start`, in `room` if need be. */
export function* batchesOf<Column extends { length: number }>(
  { x, y, value }: Points<Column>,
  read: (column: Column, start: number, room: Float64Array) => Float64Array,
): Generator<Batch> {
  const rooms = [x, y, value].map(() => new Float64Array(Math.min(BATCH_SIZE, x.length)));
  for (let start = 0; start < x.length; start += BATCH_SIZE) {
    const run = (column: Column, i: number) =>
      read(column, start, rooms[i].subarray(0, x.length - start));
    yield { x: run(x, 0), y: run(y, 1), value: value && run(value, 2) };
  }
}

/** A run of a typed array, as doubles. */
export function doublesOf(column: NumberArray, start: number, room: Float64Array): Float64Array {
  const run = column.subarray(start, start + room.length);
  if (run instanceof Float64Array) return run;
  room.set(run);
  return room;
}

let kept: Required<Batch> | undefined;

/** The points of a batch that lie within both bounds, valid until the next call. */
export function within(batch: Batch, across: Bounds, up: Bounds): Batch {
  const { x, y, value } = batch;
  if (allWithin(x, across) && allWithin(y, up)) return batch;
  const into = (kept ??= emptyBatch());
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    if (!(x[i] >= across.lo && x[i] <= across.hi && y[i] >= up.lo && y[i] <= up.hi)) continue;
    into.x[count] = x[i];
    into.y[count] = y[i];
    if (value) into.value[count] = value[i];
    count++;
  }
  return firstOf(into, count);
}

function allWithin(positions: Float64Array, { lo, hi }: Bounds): boolean {
  const { min, max, hasMissing, hasInfinite } = range(positions);
  return min >= lo && max <= hi && !hasMissing && !hasInfinite;
}

export function emptyBatch(): Required<Batch> {
  const [x, y, value] = [0, 1, 2].map(() => new Float64Array(BATCH_SIZE));
  return { x, y, value };
}

export function firstOf({ x, y, value }: Required<Batch>, count: number): Batch {
  return { x: x.subarray(0, count), y: y.subarray(0, count), value: value.subarray(0, count) };
}

/** The columns that `fields` name, if the data is columns and they are typed arrays of numbers. */
export function typedColumns<Row>(
  owner: string,
  data: Iterable<Row> | Columns,
  fields: Points<Field<Row>>,
): Points | undefined {
  if (!isRecord(data) || Symbol.iterator in data) return undefined;
  const columns = columnsOf(owner, data, [fields.x, fields.y, fields.value]);
  const isTyped = columns.every((column) => column === undefined || isNumberArray(column));
  const [x, y, value] = columns as NumberArray[];
  return isTyped ? { x, y, value } : undefined;
}

export function isNumberArray(column: ArrayLike<unknown>): column is NumberArray {
  return ArrayBuffer.isView(column) && typeof column[0] === "number";
}
