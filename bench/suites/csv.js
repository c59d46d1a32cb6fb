import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const title = "Rendering a long-form CSV file with the command";

const COMMAND = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const REPORT_USAGE =
  "data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))";
const ROW_COUNTS = [1e6, 1e7];
const MOST_MEGABYTES = 300;
/** How much more a row may cost in the longer file before time no longer counts as proportional. */
const MOST_SLOWDOWN = 1.3;

const YEAR = Date.UTC(2024, 0, 1);
const CASES = {
  "1,000 x 997 keys": {
    row: (i) => `site ${i % 1000},sensor ${i % 997},${(i % 9973) / 10}`,
    flags: [],
  },
  "every row its own cell": {
    row: (i) => `${i % 4000},${Math.floor(i / 4000)},${i % 9973}`,
    flags: [],
  },
  "timestamps by hour": {
    row: (i) => `${new Date(YEAR + i * 3001).toISOString()},site ${i % 50},${i % 9973}`,
    flags: ["--x-part", "hour", "--time-zone", "America/New_York"],
  },
  "points in bins": {
    row: (i) => `${((i * 7919) % 100_003) / 100},${((i * 104_729) % 99_991) / 10},${i % 9973}`,
    flags: ["--bin"],
  },
};

function writeCsv(path, row, count) {
  const BATCH = 100_000;
  writeFileSync(path, "x,y,value\n");
  for (let start = 0; start < count; start += BATCH) {
    appendFileSync(path, Array.from({ length: BATCH }, (_, i) => `${row(start + i)}\n`).join(""));
  }
}

function render(csv, flags) {
  const args = [csv, "--x", "x", "--y", "y", "--value", "value", "-o", `${csv}.png`, ...flags];
  const start = performance.now();
  const result = spawnSync(process.execPath, ["--import", REPORT_USAGE, COMMAND, ...args]);
  if (result.status !== 0) throw new Error(`The command failed: ${result.stderr}`);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: (JSON.parse(result.stdout).maxRSS * 1024) / 1e6 };
}

export function report() {
  console.log("| Long-form CSV to PNG | Rows | File | Time | Peak memory |\n|---|--:|--:|--:|--:|");
  const folder = mkdtempSync(join(tmpdir(), "fairheat-bench-"));
  const missed = new Set();
  try {
    for (const [name, { row, flags }] of Object.entries(CASES)) {
      const csv = join(folder, "long.csv");
      const [short, long] = ROW_COUNTS.map((count) => {
        writeCsv(csv, row, count);
        const { seconds, megabytes } = render(csv, flags);
        const file = `${Math.round(statSync(csv).size / 1e6)} MB`;
        const cells = [name, count.toLocaleString("en"), file, `${seconds.toFixed(1)} s`];
        console.log(`| ${cells.join(" | ")} | ${Math.round(megabytes)} MB |`);
        if (megabytes > MOST_MEGABYTES) missed.add(name);
        return seconds / count;
      });
      if (long > short * MOST_SLOWDOWN) missed.add(name);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return missed;
}
