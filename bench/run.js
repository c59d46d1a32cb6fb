// Usage: node bench/run.js [suite...]
// A suite is a file in suites/ that exports a `title` and `cases`, a generator (async or not) of
// the cases that harness.js describes. In place of `cases` it may export `report`, which prints a
// table of its own and returns the names of the rows that missed their target.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { measure, TABLE_HEAD, tableRow } from "./harness.js";

const known = readdirSync(new URL("suites", import.meta.url)).map((file) => file.slice(0, -3));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Use any of: ${known.join(", ")}.`);
  process.exit(2);
}

if (asked.length === 1) await runSuite(asked[0]);
else {
  // Each gets a process of its own, or it would pay for collecting the others' garbage.
  for (const name of asked.length ? asked : known) {
    const { status } = spawnSync(process.execPath, [import.meta.filename, name], {
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  }
}

async function runSuite(name) {
  const suite = await import(`./suites/${name}.js`);
  const machine = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`;
  console.log(`\n## ${suite.title}\n\n${machine}\n`);
  const missed = suite.report ? [...suite.report()] : await reportCases(suite.cases());
  if (missed.length === 0) return;
  console.log(`\nMissed: ${missed.join("; ")}.`);
  process.exitCode = 1;
}

async function reportCases(cases) {
  console.log(TABLE_HEAD);
  const names = [];
  for await (const row of cases) {
    const result = await measure(row);
    console.log(tableRow(row, result));
    if (!result.isMet) names.push(row.name);
  }
  return names;
}
