import { writeFileSync } from "node:fs";
import { LEVELS } from "./cases.js";
import { freePorts, HOST, serverFolder, startServer } from "./server.js";

const OLD_TYPES = {
  double: "Float64",
  single: "Float32",
  integer: "Int32",
  bigint: "Int64",
  decimal: "Decimal(12, 2)",
  wide: "Decimal(38, 18)",
  long: "Decimal(18, 9)",
  level: `Enum8(${LEVELS.map((label, i) => `${literal(label)} = ${i - 1}`)})`,
  boolean: "UInt8",
  text: "String",
  date: "Date",
  seconds: "DateTime('Asia/Kathmandu')",
};
const TYPES = {
  ...OLD_TYPES,
  boolean: "Bool",
  summed: "SimpleAggregateFunction(sum, UInt64)",
  date: "Date32",
  timestamp: "DateTime64(3)",
  zoned: "DateTime64(6, 'Asia/Kathmandu')",
};

const quote = (name) => `\`${name.replace(/[\\`]/g, "\\$&")}\``;

/** A current ClickHouse, in process. Rows come as objects. */
export async function chdb() {
  const { Session } = await import("chdb");
  const session = new Session();
  const run = (sql) => session.query(sql, "JSON");
  run("SET output_format_json_quote_denormals = 1");
  return {
    dialect: "clickhouse",
    query: async (sql) => JSON.parse(run(sql)).data,
    async create(name, columns, rows) {
      run(`CREATE TABLE ${quote(name)} ${definition(TYPES, columns, rows)}`);
      if (rows.length > 0) run(insertion(name, columns, rows));
    },
    prunes: async (sql, column) =>
      new RegExp(`Condition: [^\\n]*${column} in`).test(run(`EXPLAIN indexes = 1 ${sql}`)),
    stop: () => session.close(),
  };
}

/** Debian's ClickHouse, as two shards behind a Distributed table. Rows come as arrays. */
export async function clickhouseShards() {
  const ports = await freePorts(4);
  const [httpPorts, tcpPorts] = [ports.slice(0, 2), ports.slice(2)];
  const shards = [];
  const stop = () => Promise.all(shards.map((shard) => shard.stop()));
  try {
    for (const i of [0, 1]) shards.push(await startShard(httpPorts[i], tcpPorts[i], tcpPorts));
  } catch (error) {
    await stop();
    throw error;
  }
  const [first] = shards.map((shard) => shard.connection);
  let tables = 0;
  return {
    dialect: "clickhouse",
    lacks: ["timestamp", "zoned", "summed"],
    query: async (sql) => JSON.parse(await first(`${sql} FORMAT JSONCompact`)).data,
    async create(name, columns, rows) {
      const part = `part_${tables++}`;
      for (const [i, { connection }] of shards.entries()) {
        await connection(`CREATE TABLE ${part} ${definition(OLD_TYPES, columns, rows)}`);
        const share = rows.filter((_, row) => row % 2 === i);
        if (share.length > 0) await connection(insertion(part, columns, share));
      }
      await first(
        `CREATE TABLE ${quote(name)} AS ${part} ENGINE = Distributed(two, default, ${part})`,
      );
    },
    // The server refuses the query if the key cannot be used.
    prunes: (sql) => first(`${sql} SETTINGS force_primary_key = 1`).then(() => true),
    stop,
  };
}

function startShard(httpPort, tcpPort, tcpPorts) {
  const folder = serverFolder();
  const shard = (port) =>
    `<shard><replica><host>${HOST}</host><port>${port}</port></replica></shard>`;
  writeFileSync(
    `${folder}/config.xml`,
    `<yandex>
      <listen_host>${HOST}</listen_host>
      <http_port>${httpPort}</http_port>
      <tcp_port>${tcpPort}</tcp_port>
      <path>${folder}/</path>
      <timezone>America/St_Johns</timezone>
      <logger><level>error</level><console>1</console></logger>
      <mark_cache_size>100000000</mark_cache_size>
      <remote_servers><two>${tcpPorts.map(shard).join("")}</two></remote_servers>
      <profiles><default>
        <output_format_json_quote_denormals>1</output_format_json_quote_denormals>
      </default></profiles>
      <quotas><default/></quotas>
      <users><default>
        <password/><profile>default</profile><quota>default</quota>
        <networks><ip>${HOST}</ip></networks>
      </default></users>
    </yandex>`,
  );
  async function run(body) {
    // An idle connection would delay the server's exit.
    const request = { method: "POST", body, headers: { connection: "close" } };
    const response = await fetch(`http://${HOST}:${httpPort}/`, request);
    if (!response.ok) throw new Error(await response.text());
    return response.text();
  }
  const command = ["/usr/sbin/clickhouse-server", `--config-file=${folder}/config.xml`];
  return startServer(command, folder, () => run("SELECT 1").then(() => run));
}

/** A column is nullable if it holds a null. The first is the key, if it can be. */
function definition(types, columns, rows) {
  const hasNull = (column) => rows.some((row) => row[column] === null);
  const list = Object.entries(columns).map(
    ([column, type]) =>
      `${quote(column)} ${hasNull(column) ? `Nullable(${types[type]})` : types[type]}`,
  );
  const [key] = Object.keys(columns);
  return `(${list}) ENGINE = MergeTree ORDER BY ${hasNull(key) ? "tuple()" : quote(key)}`;
}

function insertion(name, columns, rows) {
  const tuple = (row) =>
    Object.entries(columns).map(([column, type]) => literal(row[column], type));
  return `INSERT INTO ${quote(name)} VALUES ${rows.map((row) => `(${tuple(row)})`)}`;
}

function literal(value, type) {
  if (value === null) return "NULL";
  if (typeof value === "string") return `'${value.replace(/[\\']/g, "\\$&")}'`;
  if (type === "date") return `'${value.toISOString().slice(0, 10)}'`;
  if (type === "seconds") return value / 1000;
  if (value instanceof Date) return `fromUnixTimestamp64Milli(toInt64(${+value}))`;
  if (type !== "double" && type !== "single") return type === "boolean" ? Number(value) : value;
  // The parser of data is out by a bit now and then, so doubles go in as their bytes.
  const bytes = Buffer.from(Float64Array.of(value).buffer).toString("hex");
  return `reinterpretAsFloat64(unhex('${bytes}'))`;
}
