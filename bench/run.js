// Usage: node bench/run.js [suite...]
// A suite is a file in suites/ that exports a `title` and `cases`, a generator (async or not) of
// the cases that harness.js describes. In place of `cases` it may export `report`, which prints a
// table of its own and returns the names of the rows that missed their target.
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

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
const missed = [];
for (const name of asked.length ? asked : known) {
  const suite = await import(`./suites/${name}.js`);
  console.log(`\n## ${suite.title}\n`);
  missed.push(...(await (suite.report?.() ?? reportCases(suite.cases()))));
}
console.log(missed.length ? `\nMissed: ${missed.join("; ")}.` : "\nEvery target is met.");
process.exitCode = missed.length ? 1 : 0;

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
