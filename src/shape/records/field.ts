import { check, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import { suggest } from "../../error/suggest.ts";

/** One variable of a set of records: a property's name, or a function of a record. */
export type Field<Row> = string | ((record: Row, index: number) => unknown);

/** Records held column by column: each property is an array or a typed array, all one length. */
export type Columns = Readonly<Record<string, ArrayLike<unknown>>>;

/** What a builder takes its records through, one at a time, so that a file need not be held. */
export interface Sink {
  add(x: unknown, y: unknown, value: unknown): void;
}

type Fields<Row> = { x: Field<Row>; y?: Field<Row>; value?: Field<Row> };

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
  data: Iterable<Row> | Columns,
  fields: Fields<Row>,
  sink: Sink,
): void {
  if (fields.value !== undefined) checkField(`${owner}: value`, fields.value);
  if (typeof data !== "object" || data === null) {
    throw new FairheatError("data", `${owner}: the data must be records, not ${show(data)}.`);
  }
  const used = [fields.x, fields.y, fields.value];
  if (Symbol.iterator in data) return feedRows(owner, data as Iterable<Row>, used, sink);
  const [x = [], y, value] = columnsOf(owner, data, used);
  let index = 0;
  try {
    for (; index < x.length; index++) sink.add(x[index], y?.[index], value ? value[index] : 1);
  } catch (error) {
    throw atRecord(owner, index, error);
  }
}

function feedRows<Row>(
  owner: string,
  rows: Iterable<Row>,
  fields: (Field<Row> | undefined)[],
  sink: Sink,
): void {
  const [x, y, value = () => 1] = fields;
  let unseen = fields.filter((field) => typeof field === "string");
  let known: string[] = [];
  let index = 0;
  try {
    for (const row of rows) {
      if (index === 0) known = Object.keys(Object(row));
      if (unseen.length > 0) unseen = unseen.filter((field) => !(field in Object(row)));
      // Written out three times, so that the engine sees one property at each place.
      const record = row as Record<string, unknown> | null;
      sink.add(
        typeof x === "string" ? record?.[x] : x?.(row, index),
        typeof y === "string" ? record?.[y] : y?.(row, index),
        typeof value === "string" ? record?.[value] : value(row, index),
      );
      index++;
    }
  } catch (error) {
    throw atRecord(owner, index, error);
  }
  if (unseen.length > 0 && index > 0) throw unknownField(owner, unseen[0], known);
}

/** The columns that some fields name, checked to be arrays of one length. */
export function columnsOf<Row>(
  owner: string,
  columns: Columns,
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

/** One of our own errors, with the record at which it arose. */
function atRecord(owner: string, index: number, error: unknown): unknown {
  if (!(error instanceof FairheatError)) return error;
  return new FairheatError(error.code, `${owner}: record ${index}: ${error.message}`);
}

function unknownField(owner: string, field: string, known: string[]): FairheatError {
  const message = `${owner}: the data has no field ${show(field)}. ${suggest(field, known)}`;
  return new FairheatError("option", message);
}
