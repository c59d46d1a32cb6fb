import { beyondSingle, beyondTime, beyondWhole, doubleQuoted, type Dialect } from "./dialect.ts";
import { binByNearestEdge, type Arithmetic } from "./nearest-edge.ts";

// Without an exponent, a literal is a DECIMAL.
const double = (value: number): string =>
  Number.isFinite(value) ? value.toExponential() : `'${value}'::DOUBLE`;

const arithmetic: Arithmetic = {
  double,
  nearest: (value) => `(${value})::BIGINT`,
  element: (array, index) => `[${array.map(double).join(",")}][${index}]`,
  bit: (condition) => `(${condition})::BIGINT`,
};

export const duckdb: Dialect = {
  quote: doubleQuoted,
  typeOf: (column, table) => `typeof((SELECT ${column} FROM ${table} LIMIT 0))`,
  measure(column, type) {
    const cast = `${column}::DOUBLE`;
    if (type === "DOUBLE") return { kind: "double", double: column };
    if (type === "FLOAT") return { kind: "fraction", double: cast, beyond: beyondSingle(duckdb) };
    if (/^DECIMAL\([\d, ]+\)$/.test(type)) return { kind: "fraction", double: cast };
    if (type === "BOOLEAN") return { kind: "whole", double: cast };
    if (/^U?((TINY|SMALL|BIG|HUGE)INT|INTEGER)$/.test(type)) {
      return { kind: "whole", double: cast, beyond: beyondWhole };
    }
    if (!/^(DATE|TIMESTAMP[\w ]*)$/.test(type)) return undefined;
    // A quoted literal takes the type of the column.
    const beyond = beyondTime(type.endsWith("_NS") ? [1678, 2262] : [1, 9999], (t) => `'${t}+00'`);
    return { kind: "time", double: `floor(epoch_us(${column}) / 1000)`, beyond };
  },
  text: (column) => `${column}::VARCHAR`,
  double,
  single: (value) => `${value}::FLOAT`,
  bin: (position, bins) => binByNearestEdge(position, bins, arithmetic),
};
