// A made-up week of requests, in a DuckDB that lives in this process.
import { DuckDBInstance } from "@duckdb/node-api";
import { sqlSource } from "fairheat/sql";

const [START, DAYS] = [Date.parse("2025-03-03"), 7];

// Traffic follows the day, and each closer look has something to show: a release on Thursday, an
// incident on Friday, a job every hour, and a pause every minute in which requests queue.
// `kind` is uniform from 0 to 127, and `luck` up to 2^20.
const generate = (rows) => `
  CREATE TABLE requests AS
  WITH drawn AS (
    SELECT (i::DOUBLE + 0.5) * ${(DAYS / rows).toExponential()} AS days, days - floor(days) AS phase,
           (hash(i) & 1048575)::DOUBLE + 0.5 AS luck, hash(i) >> 57 AS kind
    FROM range(${rows}) AS numbers(i)
  ), timed AS (
    SELECT *, phase * (1 - phase) AS load,
           floor(8.64e7 * (days + load * (1 - 2 * phase)))::BIGINT AS at_ms
    FROM drawn
  ), served AS (
    SELECT at_ms, exp(0.17 * ln(luck / (1048576 - luck))) * CASE
        WHEN kind < 45 THEN 4
        WHEN kind > 76 AND at_ms BETWEEN 396000000 AND 406800000 THEN (at_ms - 394500000) / 5000
        WHEN kind > 115 AND at_ms % 3600000 < 300000 THEN 400
        ELSE (1 + 16 * load * load) * if(at_ms < 295200000, 60, 35)
      END AS work
    FROM timed
  )
  SELECT epoch_ms(${START} + at_ms) AS time,
         least(1 + work + greatest(0, 1500 - at_ms % 60000), 10000)::FLOAT AS ms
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
