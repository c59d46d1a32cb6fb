import {
  singleBound,
  timeBound,
  decimalColumn,
  wholeColumn,
  type Dialect,
  type NumericColumn,
} from "./dialect.ts";
import { guessBin } from "./guess-bin.ts";

/** Types that only say how another is stored, such as `Nullable(` and `SimpleAggregateFunction(sum, `. */
const WRAPPERS = /^(?:(?:LowCardinality|Nullable)\(|SimpleAggregateFunction\(\w+, )+/;

export const clickhouse: Dialect = {
  quote: (name) => `\`${name.replace(/[\\`]/g, "\\$&")}\``,
  typeOf: (column, table) => `(SELECT toTypeName(any(${column})) FROM ${table} WHERE 0)`,
  measure(column, wrapped) {
    const inner = wrapped.replace(WRAPPERS, "");
    const [type] = /\w+/.exec(inner) ?? [""];
    const cast = `toFloat64(${column})`;
    if (type === "Float64") return { kind: "double", double: column };
    if (type === "Float32")
      return { kind: "fraction", double: cast, writeBound: singleBound(clickhouse) };
    if (/^Decimal\(\d+, \d+\)/.test(inner)) return decimalColumn(inner, cast, roundedOnce(column));
    if (type === "Bool") return { kind: "whole", double: cast };
    if (/^U?Int\d/.test(type)) return wholeColumn(cast);
    return type === "DateTime64" ? measureFineTime(column, inner) : measureTime(column, type);
  },
  isEnum: (type) => type.replace(WRAPPERS, "").startsWith("Enum"),
  text: (column) => `toString(${column})`,
  // Without an exponent, a literal may be an integer, and an array cannot mix the two.
  double: (value) => (Number.isFinite(value) ? value.toExponential() : value < 0 ? "-inf" : "inf"),
  integer: (value) => `toInt32(${value})`,
  single: (value) => `toFloat32(${value})`,
  bin: (position, bins) => guessBin(position, bins, clickhouse),
};

/**
 * A long decimal as a double. The parser of older versions rounds 1.14 wrongly, so a value of up to
 * six decimals is rebuilt from its millionths, which is also quicker than parsing it.
 */
function roundedOnce(column: string): string {
  const cast = `toFloat64(${column})`;
  const isShort = `abs(${cast}) < 1e9 AND toDecimal128(${column}, 6) = ${column}`;
  return `(CASE WHEN ${isShort} THEN floor(${cast} * 1e6 + 0.5) / 1e6 ELSE toFloat64OrZero(toString(${column})) END)`;
}

function measureTime(column: string, type: string): NumericColumn | undefined {
  if (type === "Date" || type === "Date32") {
    const years: [number, number] = type === "Date" ? [1971, 2105] : [1900, 2299];
    const writeBound = timeBound(years, (time) => `to${type}('${time.slice(0, 10)}')`);
    return { kind: "time", double: `(toInt32(${column}) * 8.64e7)`, writeBound };
  }
  if (type === "DateTime") {
    const writeBound = timeBound(
      [1971, 2105],
      (time) => `toDateTime('${time.slice(0, 19)}', 'UTC')`,
    );
    return { kind: "time", double: `(toUInt32(${column}) * 1e3)`, writeBound };
  }
  return undefined;
}

/**
 * A bound is written to the column's own precision. Comparing with a finer one would convert the
 * column to that, and nanoseconds overflow after the year 2262.
 */
function measureFineTime(column: string, type: string): NumericColumn {
  const digits = Number(/\((\d)/.exec(type)?.[1] ?? 3);
  const length = digits > 0 ? "2024-01-31 09:30:00.".length + digits : "2024-01-31 09:30:00".length;
  const writeBound = timeBound(
    [1900, digits === 9 ? 2262 : 2300],
    (time) => `toDateTime64('${time.slice(0, length)}', ${digits}, 'UTC')`,
  );
  const double =
    digits <= 3
      ? `toFloat64(toUnixTimestamp64Milli(${column}))`
      : `floor(toUnixTimestamp64Micro(${column}) / 1000)`;
  return { kind: "time", double, writeBound };
}
