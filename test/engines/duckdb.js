import { DuckDBInstance } from "@duckdb/node-api";
import { CREATE_LEVEL, standardTable } from "./standard-table.js";

const TYPES = {
  double: "DOUBLE",
  single: "FLOAT",
  integer: "INTEGER",
  bigint: "BIGINT",
  decimal: "DECIMAL(12, 2)",
  wide: "DECIMAL(38, 18)",
  long: "DECIMAL(18, 9)",
  level: "level",
  boolean: "BOOLEAN",
  text: "VARCHAR",
  date: "DATE",
  seconds: "TIMESTAMP_S",
  timestamp: "TIMESTAMP",
  zoned: "TIMESTAMPTZ",
};

/** Rows come as arrays, and counts as bigints. */
export async function duckdb() {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  const query = async (sql) => (await connection.runAndReadAll(sql)).getRows();
  await query("SET TimeZone = 'Asia/Kathmandu'");
  await query(CREATE_LEVEL);
  return {
    dialect: "duckdb",
    query,
    create: (...table) => standardTable(query, TYPES, ...table),
    /** Whether the scan itself tests the column, and so can skip blocks. */
    async prunes(sql, column) {
      const [[, plan]] = await query(`EXPLAIN (FORMAT JSON) ${sql}`);
      return new RegExp(`"Filters": \\[?\\s*"[^\\]]*\\b${column}>=`).test(plan);
    },
    stop() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}
