// A made-up week of requests, in a DuckDB that lives in this process.
import { DuckDBInstance } from "@duckdb/node-api";
import { sqlSource } from "fairheat/sql";

const [START, DAYS] = [Date.parse("2025-03-03"), 7];

// Traffic follows the day, and each closer look has something to show: a release on Thursday, an
// incident on Friday, a job every hour, and a pause every minute in which requests queue.
const generate = (rows) => `
  CREATE TABLE requests AS
  WITH drawn AS (
    SELECT (i + 0.5) * ${DAYS} / ${rows} AS turn,
           ((hash(i) & 4294967295) + 0.5) / 4294967296 AS luck,
           (hash(i) >> 32) / 4294967296 AS kind
    FROM range(${rows}) AS numbers(i)
  ), timed AS (
    SELECT *, 86400 * (turn + 0.1 * sin(2 * pi() * turn)) AS second, (1 - cos(2 * pi() * turn)) / 2 AS load
    FROM drawn
  ), served AS (
    SELECT second, pow(luck / (1 - luck), 0.17) * CASE
        WHEN kind < 0.35 THEN 4
        WHEN kind > 0.6 AND second BETWEEN 396000 AND 406800 THEN 300 + (second - 396000) / 5
        WHEN kind > 0.9 AND second % 3600 < 300 THEN 400
        ELSE (1 + load) * if(second < 295200, 60, 35)
      END AS work
    FROM timed
  )
  SELECT make_timestamp(${START * 1000} + (second * 1e6)::BIGINT) AS time,
         least(1 + work + greatest(0, 1500 - second % 60 * 1000), 10000)::FLOAT AS ms
  FROM served`;

/** A source of time against duration. Its first answer waits until the rows are made. */
export function requestSource(rows) {
  const ready = DuckDBInstance.create().then(async (database) => {
    await run(database, generate(rows));
    return database;
  });
  return sqlSource({
    dialect: "duckdb",
    query: async (sql, { signal }) => run(await ready, sql, signal),
    table: "requests",
    x: { field: "time", domain: [START, START + DAYS * 86_400_000] },
    y: { field: "ms", type: "log", domain: [1, 10_000] },
  });
}

/** Each query has a connection of its own, so that a stale one can be interrupted. */
async function run(database, sql, signal) {
  const connection = await database.connect();
  const interrupt = () => connection.interrupt();
  signal?.addEventListener("abort", interrupt);
  try {
    signal?.throwIfAborted();
    return (await connection.runAndReadAll(sql)).getRows();
  } finally {
    signal?.removeEventListener("abort", interrupt);
    connection.closeSync();
  }
}
