import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { fairheat } from "../cli/command.ts";
import { adviceIn } from "./read.ts";
import { surroundedTable } from "./surroundings.ts";

const SEEDS = Array.from({ length: Number(process.env.FUZZ_RUNS ?? 200) }, (_, seed) => seed);

async function inspect({ bytes, grid }, flags) {
  const { stdout, stderr } = await fairheat(["inspect", "-", "--json", ...flags], { stdin: bytes });
  const { rowLabels, columnLabels, values } = JSON.parse(stdout || "{}");
  return { isRight: isDeepStrictEqual({ rowLabels, columnLabels, values }, grid), stderr };
}

test("with its range, header rows and label columns, a table is read whatever lies around it", async () => {
  const wrong = [];
  for (const seed of SEEDS) {
    const table = surroundedTable(seed);
    if (!(await inspect(table, table.flags)).isRight) wrong.push(seed);
  }
  expect(wrong).toEqual([]);
});

test("with no flags it is read too, or the message's flags read it, in all but one case of forty", async () => {
  const [missed, silent] = [[], []];
  for (const seed of SEEDS) {
    const table = surroundedTable(seed);
    const first = await inspect(table, []);
    const { stderr } = first;
    let { isRight } = first;
    for (const flags of adviceIn(stderr)) isRight ||= (await inspect(table, flags)).isRight;
    if (!isRight) missed.push(seed);
    if (!isRight && stderr === "") silent.push(seed);
  }
  expect(missed.length, `seeds ${missed}`).toBeLessThanOrEqual(SEEDS.length / 40);
  expect(silent.length, `seeds ${silent}`).toBeLessThanOrEqual(SEEDS.length / 500);
});
