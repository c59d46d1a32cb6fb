import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import pg from "pg";
import { freePorts, HOST, serverFolder, startServer, USER } from "./server.js";
import { CREATE_LEVEL, standardTable } from "./standard-table.js";

const TYPES = {
  double: "double precision",
  single: "real",
  integer: "integer",
  bigint: "bigint",
  decimal: "numeric(12, 2)",
  wide: "numeric(38, 18)",
  long: "numeric(18, 9)",
  level: "level",
  boolean: "boolean",
  text: "varchar(80)",
  date: "date",
  seconds: "timestamp(0)",
  timestamp: "timestamp",
  zoned: "timestamptz",
};

/** Debian's PostgreSQL. Rows come as objects, and counts as text. */
export async function postgres() {
  const bin = `/usr/lib/postgresql/${Math.max(...readdirSync("/usr/lib/postgresql"))}/bin`;
  const [folder, [port], password] = [serverFolder(), await freePorts(1), randomUUID()];
  writeFileSync(`${folder}/password`, password);
  const setup = "-D data -U tests -A scram-sha-256 --pwfile password -E UTF8 --no-locale --no-sync";
  execFileSync(`${bin}/initdb`, setup.split(" "), { ...USER, cwd: folder });
  const settings = ["--unix_socket_directories=", "--fsync=off", "--timezone=Asia/Kathmandu"];
  const command = [`${bin}/postgres`, "-D", "data", "-h", HOST, "-p", port, ...settings];
  const { connection, stop } = await startServer(command, folder, async () => {
    const client = new pg.Client({
      host: HOST,
      port,
      user: "tests",
      password,
      database: "postgres",
    });
    await client.connect();
    return client;
  });
  const query = async (sql) => (await connection.query(sql)).rows;
  await query(CREATE_LEVEL);
  return {
    dialect: "postgres",
    query,
    create: (...table) => standardTable(query, TYPES, ...table),
    /** Whether an index on the column can serve the query. */
    async prunes(sql, column, table) {
      await query(`BEGIN; CREATE INDEX ON ${table} (${column}); SET LOCAL enable_seqscan = off`);
      const plan = JSON.stringify(await query(`EXPLAIN ${sql}`));
      await query("ROLLBACK");
      return /Index Cond: [^}]*>=[^}]*<=/.test(plan);
    },
    async stop() {
      await connection.end();
      await stop();
    },
  };
}
