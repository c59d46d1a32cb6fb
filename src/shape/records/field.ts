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
  const { length, readers } =
    Symbol.iterator in data
      ? rowReaders(owner, Array.isArray(data) ? data : [...(data as Iterable<Row>)], used)
      : columnReaders(owner, data, used);
  const [x, y = () => undefined, value = () => 1] = readers;
  let index = 0;
  try {
    for (; index < length; index++) sink.add(x?.(index), y(index), value(index));
  } catch (error) {
    if (!(error instanceof FairheatError)) throw error;
    throw new FairheatError(error.code, `${owner}: record ${index}: ${error.message}`);
  }
}

interface Readers {
  length: number;
  readers: (((index: number) => unknown) | undefined)[];
}

function rowReaders<Row>(owner: string, rows: Row[], fields: (Field<Row> | undefined)[]): Readers {
  const readers = fields.map((field) => {
    if (field === undefined) return undefined;
    if (typeof field === "function") return (index: number) => field(rows[index], index);
    if (rows.length > 0 && !rows.some((row) => field in Object(row))) {
      throw unknownField(owner, field, Object.keys(Object(rows[0])));
    }
    return (index: number) => (rows[index] as Record<string, unknown> | null)?.[field];
  });
  return { length: rows.length, readers };
}

function columnReaders<Row>(
  owner: string,
  columns: Columns,
  fields: (Field<Row> | undefined)[],
): Readers {
  let length: number | undefined;
  const readers = fields.map((field) => {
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
    return (index: number) => column[index];
  });
  return { length: length ?? 0, readers };
}

function unknownField(owner: string, field: string, known: string[]): FairheatError {
  const message = `${owner}: the data has no field ${show(field)}. ${suggest(field, known)}`;
  return new FairheatError("option", message);
}
