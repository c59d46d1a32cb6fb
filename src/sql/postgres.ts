import { Locator } from "../shape/bin/locator.ts";
import {
  beyondSingle,
  beyondTime,
  wholeColumn,
  doubleQuoted,
  nudged,
  type Beyond,
  type Dialect,
} from "./dialect.ts";

const beyondNumeric: Beyond = (bound, direction) => {
  const outer = nudged(bound, direction);
  return Number.isFinite(outer) ? String(outer) : undefined;
};

export const postgres: Dialect = {
  quote: doubleQuoted,
  // COALESCE with NULL turns a domain into the type that it is made from.
  typeOf: (column, table) =>
    `pg_typeof(COALESCE((SELECT ${column} FROM ${table} LIMIT 0), NULL))::text`,
  measure(column, type) {
    const double = `${column}::float8`;
    if (type === "double precision") return { kind: "double", double: column };
    if (type === "real") return { kind: "fraction", double, beyond: beyondSingle(postgres) };
    if (type === "boolean") return { kind: "whole", double: `${column}::int::float8` };
    if (/^(smallint|integer|bigint)$/.test(type)) return wholeColumn(double);
    if (type === "numeric") return { kind: "fraction", double, beyond: beyondNumeric };
    if (!/^(date|timestamp with(out)? time zone)$/.test(type)) return undefined;
    const millis = `floor(extract(epoch FROM ${column}) * 1000)::float8`;
    // A quoted literal takes the type of the column, and would be rounded to microseconds.
    const beyond = beyondTime([1, 9999], (time) => `'${time.slice(0, -3)}+00'`);
    return { kind: "time", double: millis, beyond, isTight: type !== "date" };
  },
  text: (column) => `${column}::text`,
  double: (value) => `'${value}'::float8`,
  integer: (value) => `(${value})::int`,
  single: (value) => `${value}::float4`,
  bin: (position, bins) =>
    `width_bucket(${position}, '{${new Locator(bins).edges.slice(1, -1).join(",")}}'::float8[])`,
};
