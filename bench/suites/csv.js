import { deepStrictEqual } from "node:assert";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seeded } from "../data.js";
import { COMMAND, runNode } from "../run-node.js";

export const title = "A request log of 5 million rows, from CSV to PNG with the command";

const ROWS = 5e6;
const START = Date.UTC(2024, 2, 1);
const SPAN = 28 * 86_400_000;
const STATUSES = [200, 200, 200, 200, 200, 200, 204, 301, 304, 404, 429, 500];

/** Each job as the command's flags, and as the query that gives its row, column and value. */
const JOBS = {
  "a pivot, host by status": {
    flags: "--x status --y host --value bytes --aggregate sum",
    query: "host, status, sum(bytes)",
  },
  "host by hour of the day": {
    flags: "--x time --x-part hour --y host --value ms --aggregate max",
    query: "host, hour(time), max(ms)",
  },
  "binned, time by latency": {
    flags: "--x time --x-step 1h --y ms --y-step 50",
    query: `floor(ms / 50), (epoch_ms(time) - ${START}) // 3600000, count(*)`,
  },
};

function writeLog(path, count, quote = "") {
  const random = seeded(14);
  const line = (fields) => `${quote}${fields.join(`${quote},${quote}`)}${quote}\n`;
  const record = (i) => [
    new Date(START + Math.floor((i * SPAN) / count)).toISOString(),
    `web-${10 + Math.floor(random() * 60)}`,
    STATUSES[Math.floor(random() * STATUSES.length)],
    (2000 ** random()).toFixed(1),
    Math.floor(random() * 1e6),
  ];
  const BATCH = 50_000;
  writeFileSync(path, line(["time", "host", "status", "ms", "bytes"]));
  for (let start = 0; start < count; start += BATCH) {
    appendFileSync(path, Array.from({ length: BATCH }, (_, i) => line(record(start + i))).join(""));
  }
}

function duckdb(path, query) {
  const script = `
    import { DuckDBInstance } from "@duckdb/node-api";
    const connection = await (await DuckDBInstance.create()).connect();
    const result = await connection.runAndReadAll(process.argv[1]);
    console.log(JSON.stringify(result.getRowsJson()));`;
  const sql = `select ${query} from read_csv('${path}', types = {'time': 'timestamp'}) group by all`;
  return runNode(["--input-type=module", "-e", script, sql]);
}

/** Every cell that DuckDB reports is in the grid, and no other. */
function checkGrid(path, flags, theirs) {
  const grid = JSON.parse(runNode([COMMAND, "inspect", path, "--json", ...flags]).output);
  const values = Array(grid.values.length).fill(null);
  for (const [y, x, value] of JSON.parse(theirs)) {
    const row = grid.rowLabels?.indexOf(y) ?? grid.height - 1 - y;
    const column = grid.columnLabels?.indexOf(String(x)) ?? Number(x);
    values[row * grid.width + column] = Number(value);
  }
  deepStrictEqual(grid.values, values);
}

export function* cases() {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-bench-"));
  const render = (path, flags) =>
    runNode([COMMAND, path, ...flags, "-o", join(folder, "log.png")], { memory: true });
  const against = (name, path, { flags, query }) => ({
    name,
    ours: () => render(path, flags.split(" ")),
    peer: { name: "DuckDB, the query alone", run: () => duckdb(path, query) },
    agree: (_, theirs) => checkGrid(path, flags.split(" "), theirs),
    selfTimed: true,
    rounds: 3,
    atMost: 1.5,
    withinMB: 200,
  });
  try {
    const [log, quoted] = [join(folder, "log.csv"), join(folder, "quoted.csv")];
    writeLog(log, ROWS);
    for (const [name, job] of Object.entries(JOBS)) yield against(name, log, job);
    writeLog(quoted, ROWS, '"');
    yield against("by hour, with every field quoted", quoted, JOBS["host by hour of the day"]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
