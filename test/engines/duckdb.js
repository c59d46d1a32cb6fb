import { DuckDBInstance } from "@duckdb/node-api";
import { standardTable } from "./standard-table.js";

const TYPES = {
  double: "DOUBLE",
  single: "FLOAT",
  integer: "INTEGER",
  bigint: "BIGINT",
  decimal: "DECIMAL(12, 2)",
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
