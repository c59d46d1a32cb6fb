import {
  singleBound,
  timeBound,
  decimalColumn,
  wholeColumn,
  doubleQuoted,
  type Dialect,
} from "./dialect.ts";
import { guessBin } from "./guess-bin.ts";

export const duckdb: Dialect = {
  quote: doubleQuoted,
  typeOf: (column, table) => `typeof((SELECT ${column} FROM ${table} LIMIT 0))`,
  measure(column, type) {
    const cast = `${column}::DOUBLE`;
    if (type === "DOUBLE") return { kind: "double", double: column };
    if (type === "FLOAT")
      return { kind: "fraction", double: cast, writeBound: singleBound(duckdb) };
    if (/^DECIMAL\([\d, ]+\)$/.test(type))
      return decimalColumn(type, cast, `${column}::VARCHAR::DOUBLE`);
    if (type === "BOOLEAN") return { kind: "whole", double: cast };
    if (/^U?((TINY|SMALL|BIG|HUGE)INT|INTEGER)$/.test(type)) return wholeColumn(cast);
    if (!/^(DATE|TIMESTAMP[\w ]*)$/.test(type)) return undefined;
    // A quoted literal takes the type of the column.
    const writeBound = timeBound(
      type.endsWith("_NS") ? [1678, 2262] : [1, 9999],
      (t) => `'${t}+00'`,
    );
    const isTight = !/^DATE|_M?S$/.test(type);
    return { kind: "time", double: `floor(epoch_us(${column}) / 1000)`, writeBound, isTight };
  },
  isEnum: (type) => /^ENUM\(.*\)$/s.test(type),
  text: (column) => `${column}::VARCHAR`,
  // Without an exponent, a literal is a DECIMAL.
  double: (value) => (Number.isFinite(value) ? value.toExponential() : `'${value}'::DOUBLE`),
  integer: (value) => `(${value})::INTEGER`,
  single: (value) => `${value}::FLOAT`,
  bin: (position, bins) => guessBin(position, bins, duckdb),
};
