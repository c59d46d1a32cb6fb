// Usage: node bench/run.js [suite...] [--only text] [--save] [--against folder]
//   --only     runs the rows whose names hold this text
//   --save     writes the figures into the rows that docs/performance.md lists
//   --against  names another built checkout, for the figure suite
// A suite is a file in suites/ that exports a `title` and `cases`, a generator (async or not) of
// the cases that harness.js describes. Only a wrong result fails the run: speed depends on the
// machine, so a missed target is merely reported.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { measure } from "./harness.js";
import { saveRow } from "./save.js";
import { cellsOf, line, TABLE_HEAD } from "./table.js";

const { values: flags, positionals: asked } = parseArgs({
  options: { only: { type: "string" }, save: { type: "boolean" }, against: { type: "string" } },
  allowPositionals: true,
});
const known = readdirSync(new URL("suites", import.meta.url)).map((file) => file.slice(0, -3));
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Use any of: ${known.join(", ")}.`);
  process.exit(2);
}

if (asked.length === 1) await runSuite(asked[0]);
else {
  const given = Object.entries(flags).map(([flag, value]) =>
    value === true ? `--${flag}` : `--${flag}=${value}`,
  );
  // Each gets a process of its own, or it would pay for collecting the others' garbage.
  for (const name of asked.length ? asked : known) {
    const args = [import.meta.filename, name, ...given];
    if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}

async function runSuite(name) {
  const { title, cases } = await import(`./suites/${name}.js`);
  console.log(`\n## ${title}\n\n${TABLE_HEAD}`);
  const missed = [];
  for await (const row of cases(flags)) {
    if (!row.name.includes(flags.only ?? "")) continue;
    const result = await measure(row);
    const cells = cellsOf(row, result);
    console.log(line(cells));
    if (flags.save) await saveRow(cells);
    if (!result.isMet) missed.push(row.name);
  }
  if (missed.length > 0) console.log(`\nMissed: ${missed.join("; ")}.`);
}
