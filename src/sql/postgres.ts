import { Locator } from "../shape/bin/locator.ts";
import {
  singleBound,
  timeBound,
  wholeColumn,
  doubleQuoted,
  nudged,
  type BoundWriter,
  type Dialect,
} from "./dialect.ts";

const numericBound: BoundWriter = (bound, direction) => {
  const outer = nudged(bound, direction);
  return Number.isFinite(outer) ? String(outer) : undefined;
};

export const postgres: Dialect = {
  quote: doubleQuoted,
  typeOf(column, table) {
    // COALESCE with NULL turns a domain into the type that it is made from.
    const type = `pg_typeof(COALESCE((SELECT ${column} FROM ${table} LIMIT 0), NULL))`;
    return `CASE WHEN ${type} IN (SELECT enumtypid FROM pg_enum) THEN 'enum' ELSE ${type}::text END`;
  },
  isEnum: (type) => type === "enum",
  measure(column, type) {
    const double = `${column}::float8`;
    if (type === "double precision") return { kind: "double", double: column };
    if (type === "real") return { kind: "fraction", double, writeBound: singleBound(postgres) };
    if (type === "boolean") return { kind: "whole", double: `${column}::int::float8` };
    if (/^(smallint|integer|bigint)$/.test(type)) return wholeColumn(double);
    if (type === "numeric") return { kind: "fraction", double, writeBound: numericBound };
    if (!/^(date|timestamp with(out)? time zone)$/.test(type)) return undefined;
    const millis = `floor(extract(epoch FROM ${column}) * 1000)::float8`;
    // A quoted literal takes the type of the column, and would be rounded to microseconds.
    const writeBound = timeBound([1, 9999], (time) => `'${time.slice(0, -3)}+00'`);
    return { kind: "time", double: millis, writeBound, isTight: type !== "date" };
  },
  text: (column) => `${column}::text`,
  double: (value) => `'${value}'::float8`,
  integer: (value) => `(${value})::int`,
  single: (value) => `${value}::float4`,
  bin: (position, bins) =>
    `width_bucket(${position}, '{${new Locator(bins).edges.slice(1, -1).join(",")}}'::float8[])`,
};
