import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { once } from "../../src/memo/once.ts";
import { readGrid } from "../../src/node/index.ts";

const readJson = (path) => JSON.parse(readFileSync(`test/released/${path}`, "utf8"));

describe.each(["cf4981c", "9f18d71"])("a program written against %s", (commit) => {
  const printed = once(() =>
    JSON.parse(
      execFileSync(process.execPath, [`test/released/${commit}/program.js`], { encoding: "utf8" }),
    ),
  );
  test.each(Object.entries(readJson(`${commit}/answers.json`)))(
    "gives its answer for %s",
    (key, answer) => {
      expect(printed()[key]).toEqual(answer);
    },
  );
});

test.each(Object.entries(readJson("9f18d71/exports.json")))(
  "%s still exports what it did in 9f18d71",
  async (entry, names) => {
    const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
    const module = await import(
      `${process.cwd()}/${exports[entry.replace("fairheat", ".")].default}`
    );
    expect(Object.keys(module)).toEqual(expect.arrayContaining(names));
  },
);

test("the types of 9f18d71 are still exported, and a program that uses them compiles", () => {
  const flags =
    "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node";
  const { stdout, status } = spawnSync(
    "npx",
    ["tsc", ...flags.split(" "), "test/released/9f18d71/types.ts"],
    { encoding: "utf8" },
  );
  expect([stdout, status]).toEqual(["", 0]);
});

test.each(readdirSync("test/released/9f18d71/saved"))(
  "the grid %s, which 9f18d71 saved, opens whole",
  async (name) => {
    const { values, ...keys } = readJson(`9f18d71/saved/${name}`);
    const grid = await readGrid(`test/released/9f18d71/saved/${name}`);
    expect(grid).toMatchObject(keys);
    expect([...grid.values]).toEqual(values.map((value) => value ?? NaN));
  },
);
