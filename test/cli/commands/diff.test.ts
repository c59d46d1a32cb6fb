import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fairheat, scratch } from "../command.ts";

const BEFORE = "day,host,site,load\n2024-01-01,web,Oslo,1\n2024-01-02,web,Rome,2\n";
const AFTER =
  "day,host,site,load\n2024-01-01,web,Rome,4\n2024-01-02,web,Rome,79\n2024-01-09,db,Oslo,1\n";

async function diff(flags) {
  const path = scratch()("before.csv");
  writeFileSync(path, BEFORE);
  return fairheat(["diff", path, "-", "--value", "load", ...flags.split(" ")], { stdin: AFTER });
}

test("with a facet, each panel is subtracted from the one with its title", async () => {
  const { stdout, stderr } = await diff("--x day --y host --facet site");
  expect(["Oslo", "Rome", "77"].filter((text) => !stdout.includes(`>${text}<`))).toEqual([]);
  expect(stderr).toContain("1 row is in one file only");
});

test("calendars of different spans warn of days, and not of columns", async () => {
  const { stderr } = await diff("--date day");
  expect(stderr).toBe(
    "fairheat: warning: some days are in one file only, and so shown as missing.\n",
  );
});
