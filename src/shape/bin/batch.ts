import { isRecord } from "../../error/check.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { range } from "../../kernel/range.ts";
import { columnsOf, type Field, type RecordColumns } from "../records/field.ts";

/** Enough points to spend the time in tight loops, and few enough to stay in the cache. */
export const BATCH_SIZE = 4096;

/** Some points, column by column. NaN is missing. */
export interface Points<Column = NumberArray> {
  x: Column;
  y: Column;
  /** What else each point has: any values to aggregate, and then the number of its panel, if any. */
  carried: Column[];
}

/** Points as doubles, valid until the next batch. A loop over one kind of array stays fast. */
export type Batch = Points<Float64Array>;

/** A range, with both ends included. */
export interface PositionRange {
  lo: number;
  hi: number;
}

export const FINITE: PositionRange = { lo: -Number.MAX_VALUE, hi: Number.MAX_VALUE };

export function mapColumns<From, To>(
  { x, y, carried }: Points<From>,
  map: (column: From) => To,
): Points<To> {
  return { x: map(x), y: map(y), carried: carried.map((column) => map(column)) };
}

/**
 * Cuts columns into batches. `read` gives the run of a column that begins at `start`. It may copy
 * that into `scratch`, which has the run's length.
 */
export function* batchesOf<Column extends { length: number }>(
  points: Points<Column>,
  read: (column: Column, start: number, scratch: Float64Array) => Float64Array,
): Generator<Batch> {
  const { length } = points.x;
  const size = Math.min(BATCH_SIZE, length);
  const pairs = mapColumns(points, (column) => ({ column, scratch: new Float64Array(size) }));
  for (let start = 0; start < length; start += BATCH_SIZE) {
    yield mapColumns(pairs, ({ column, scratch }) =>
      read(column, start, scratch.subarray(0, length - start)),
    );
  }
}

/** A run of a typed array, as doubles. */
export function doublesOf(column: NumberArray, start: number, scratch: Float64Array): Float64Array {
  const run = column.subarray(start, start + scratch.length);
  if (run instanceof Float64Array) return run;
  scratch.set(run);
  return scratch;
}

/** The columns that `within` gives, which its next call uses again. */
const keptColumns: Float64Array[] = [];
let keptIndices: Int32Array | undefined;

/** The points of a batch that lie within both ranges, valid until the next call. */
export function within(batch: Batch, across: PositionRange, up: PositionRange): Batch {
  const { x, y } = batch;
  if (allWithin(x, across) && allWithin(y, up)) return batch;
  const indices = (keptIndices ??= new Int32Array(BATCH_SIZE));
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    if (x[i] >= across.lo && x[i] <= across.hi && y[i] >= up.lo && y[i] <= up.hi)
      indices[count++] = i;
  }
  let used = 0;
  return mapColumns(batch, (column) => {
    const kept = (keptColumns[used++] ??= new Float64Array(BATCH_SIZE)).subarray(0, count);
    for (let i = 0; i < kept.length; i++) kept[i] = column[indices[i]];
    return kept;
  });
}

function allWithin(positions: Float64Array, { lo, hi }: PositionRange): boolean {
  const { min, max, hasMissing, hasInfinite } = range(positions);
  return min >= lo && max <= hi && !hasMissing && !hasInfinite;
}

/** The columns that `fields` name, if the data is columns and they are typed arrays of numbers. */
export function typedColumns<Row>(
  owner: string,
  data: Iterable<Row> | RecordColumns,
  fields: Points<Field<Row>>,
): Points | undefined {
  if (!isRecord(data) || Symbol.iterator in data) return undefined;
  const columns = columnsOf(owner, data, [fields.x, fields.y, ...fields.carried]);
  const [x, y, ...carried] = columns as NumberArray[];
  return columns.every((column) => isNumberColumn(column!)) ? { x, y, carried } : undefined;
}

/** Whether a column is a typed array of numbers, and has at least one. */
export function isNumberColumn(column: ArrayLike<unknown>): column is NumberArray {
  return ArrayBuffer.isView(column) && typeof column[0] === "number";
}
