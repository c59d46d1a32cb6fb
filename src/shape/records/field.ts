import { check, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import { suggest } from "../../error/suggest.ts";

/** One variable of a set of records: a property's name, or a function of a record. */
export type Field<Row> = string | ((record: Row, index: number) => unknown);

/** Records held column by column: each property is an array or a typed array, all one length. */
export type RecordColumns = Readonly<Record<string, ArrayLike<unknown>>>;

/** Takes records one at a time, so that a whole file need not be held in memory. */
export interface RecordSink {
  /** `extras` has a value for each extra. The array is used again for the next record. */
  add(x: unknown, y: unknown, value: unknown, facet?: unknown, extras?: readonly unknown[]): void;
}

/** The fields to read from each record. */
export interface ShapeFields<Row> {
  x: Field<Row>;
  y?: Field<Row>;
  value?: Field<Row>;
  facet?: Field<Row>;
  extras?: readonly (Field<Row> | undefined)[];
}

/** An axis option in its long form, `{ field, ...settings }`. */
export function axisOption<Row, Long extends { field: Field<Row> }>(
  name: string,
  option: Field<Row> | Long,
): Long {
  const long = (isRecord(option) ? option : { field: option }) as Long;
  checkField(name, long.field);
  return long;
}

export function checkField(name: string, field: unknown): void {
  const isField = typeof field === "string" || typeof field === "function";
  check(isField, name, "a field's name or a function", field);
}

/** Passes every record to `sink`. Without a `value` field, each record has the value 1. */
export function feed<Row>(
  owner: string,
  data: Iterable<Row> | RecordColumns,
  fields: ShapeFields<Row>,
  sink: RecordSink,
): void {
  if (typeof data !== "object" || data === null) {
    throw new FairheatError("data", `${owner}: the data must be records, not ${show(data)}.`);
  }
  const used = [fields.x, fields.y, fields.value, fields.facet, ...(fields.extras ?? [])];
  if (Symbol.iterator in data) {
    const search = new FieldSearch(used);
    feedRows(owner, data as Iterable<Row>, used, search, sink);
    return search.check(owner);
  }
  const [x = [], y, value, facet, ...others] = columnsOf(owner, data, used);
  const extras: unknown[] = [];
  let index = 0;
  try {
    for (; index < x.length; index++) {
      for (let i = 0; i < others.length; i++) extras[i] = others[i]?.[index];
      sink.add(x[index], y?.[index], value ? value[index] : 1, facet?.[index], extras);
    }
  } catch (error) {
    throw atRecord(owner, index, error);
  }
}

/** Looks through records until each field that is named has been found in one of them. */
class FieldSearch {
  isDone = false;
  #unseen: string[];
  /** The fields of the first record. */
  #known?: string[];

  constructor(fields: readonly unknown[]) {
    this.#unseen = fields.filter((field) => typeof field === "string");
  }

  lookIn(record: unknown): void {
    this.#known ??= Object.keys(Object(record));
    this.#unseen = this.#unseen.filter((field) => !(field in Object(record)));
    this.isDone = this.#unseen.length === 0;
  }

  /** Refuses a field that no record had, unless there were no records. */
  check(owner: string): void {
    if (this.#known && !this.isDone) throw unknownField(owner, this.#unseen[0], this.#known);
  }
}

function feedRows<Row>(
  owner: string,
  rows: Iterable<Row>,
  fields: (Field<Row> | undefined)[],
  search: FieldSearch,
  sink: RecordSink,
): void {
  const [x, y, value = () => 1, facet, ...others] = fields;
  const extras: unknown[] = [];
  let index = 0;
  try {
    for (const row of rows) {
      if (!search.isDone) search.lookIn(row);
      const record = row as Record<string, unknown> | null;
      if (others.length > 0) readFields(others, row, index, extras);
      // Each field has its own lookup, which the JavaScript engine can then make fast for one name.
      sink.add(
        typeof x === "string" ? record?.[x] : x?.(row, index),
        typeof y === "string" ? record?.[y] : y?.(row, index),
        typeof value === "string" ? record?.[value] : value(row, index),
        typeof facet === "string" ? record?.[facet] : facet?.(row, index),
        extras,
      );
      index++;
    }
  } catch (error) {
    throw atRecord(owner, index, error);
  }
}

function readFields<Row>(
  fields: (Field<Row> | undefined)[],
  row: Row,
  index: number,
  into: unknown[],
): void {
  for (const [i, field] of fields.entries()) {
    into[i] =
      typeof field === "string"
        ? (row as Record<string, unknown> | null)?.[field]
        : field?.(row, index);
  }
}

/** The columns that some fields name, checked to be arrays of one length. */
export function columnsOf<Row>(
  owner: string,
  columns: RecordColumns,
  fields: (Field<Row> | undefined)[],
): (ArrayLike<unknown> | undefined)[] {
  let length: number | undefined;
  return fields.map((field) => {
    if (field === undefined) return undefined;
    check(typeof field === "string", `${owner}: a field of columns`, "a column's name", field);
    if (!(field in columns)) throw unknownField(owner, field, Object.keys(columns));
    const column = columns[field];
    const name = `${owner}: column ${show(field)}`;
    if (!Array.isArray(column) && !ArrayBuffer.isView(column)) {
      throw new FairheatError("data", `${name} must be an array, not ${show(column)}.`);
    }
    length ??= column.length;
    if (column.length !== length) {
      throw new FairheatError("data", `${name} has ${column.length} values, not ${length}.`);
    }
    return column;
  });
}

/** Adds the record's index to an error of our own. */
function atRecord(owner: string, index: number, error: unknown): unknown {
  if (!(error instanceof FairheatError)) return error;
  return new FairheatError(error.code, `${owner}: record ${index}: ${error.message}`);
}

function unknownField(owner: string, field: string, known: string[]): FairheatError {
  const message = `${owner}: the data has no field ${show(field)}. ${suggest(field, known)}`;
  return new FairheatError("option", message);
}
