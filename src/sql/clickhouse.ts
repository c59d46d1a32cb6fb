import { beyondSingle, beyondTime, wholeColumn, type Dialect, type Measured } from "./dialect.ts";
import { guessBin } from "./guess-bin.ts";

export const clickhouse: Dialect = {
  quote: (name) => `\`${name.replace(/[\\`]/g, "\\$&")}\``,
  typeOf: (column, table) => `(SELECT toTypeName(any(${column})) FROM ${table} WHERE 0)`,
  measure(column, wrapped) {
    const [type] = /\w+/.exec(wrapped.replace(/^((LowCardinality|Nullable)\()+/, "")) ?? [""];
    const cast = `toFloat64(${column})`;
    if (type === "Float64") return { kind: "double", double: column };
    if (type === "Float32")
      return { kind: "fraction", double: cast, beyond: beyondSingle(clickhouse) };
    if (type.startsWith("Decimal")) return { kind: "fraction", double: cast };
    if (type === "Bool") return { kind: "whole", double: cast };
    if (/^U?Int\d/.test(type)) return wholeColumn(cast);
    return measureTime(column, type);
  },
  text: (column) => `toString(${column})`,
  // Without an exponent, a literal may be an integer, and an array cannot mix the two.
  double: (value) => (Number.isFinite(value) ? value.toExponential() : value < 0 ? "-inf" : "inf"),
  integer: (value) => `toInt32(${value})`,
  single: (value) => `toFloat32(${value})`,
  bin: (position, bins) => guessBin(position, bins, clickhouse),
};

function measureTime(column: string, type: string): Measured | undefined {
  if (type === "Date" || type === "Date32") {
    const years: [number, number] = type === "Date" ? [1971, 2105] : [1900, 2299];
    const beyond = beyondTime(years, (time) => `to${type}('${time.slice(0, 10)}')`);
    return { kind: "time", double: `(toInt32(${column}) * 8.64e7)`, beyond };
  }
  if (type === "DateTime") {
    const beyond = beyondTime([1971, 2105], (time) => `toDateTime('${time.slice(0, 19)}', 'UTC')`);
    return { kind: "time", double: `(toUInt32(${column}) * 1e3)`, beyond };
  }
  if (type !== "DateTime64") return undefined;
  const beyond = beyondTime([1900, 2262], (time) => `toDateTime64('${time}', 9, 'UTC')`);
  return { kind: "time", double: `floor(toUnixTimestamp64Micro(${column}) / 1000)`, beyond };
}
