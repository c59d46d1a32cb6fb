import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fairheat, input, scratch } from "../command.ts";

const levels = (args: string, ...more: string[]) =>
  fairheat(["levels", ...args.split(" "), ...more]);

test.each([
  ["8388607 8388608 -1 -Infinity -1E3 inf", "0 1 0 0 0 255"],
  ["--domain 4.2,6.2 --levels 10 5", "4"],
  ["--domain 0,1 --levels 2 --tolerance 0.1 0.45", "1"],
  ["--scale log --domain 1,10000 --levels 4 999 1000", "2 3"],
  ["--scale log --domain 0,90 --offset 10 --levels 2 21 22", "0 1"],
  ["--scale sqrt --domain 0,100 --levels 2 24 25", "0 1"],
  ["--scale reverse-log --domain 0,99 --levels 2 89 90", "0 1"],
  ["--scale midpoint --domain 0,100 --at 10 9.99 10", "127 128"],
  [
    "--scale split --domain 0,100 --at 10 --levels-below 10 --below linear --above sqrt 9 10",
    "9 10",
  ],
  ["--scale symlog --domain -99,99 --constant 1 --levels 4 -9 9", "1 3"],
  ["--scale diverging --domain -4,20 --center 2 2", "127"],
  ["--scale modulo -1 9007199254740993", "255 1"],
  ["--scale modulo --period 10 --origin 3 --levels 10 -1", "6"],
  ["--edges -5,0,5 -6 -5 7", "0 1 3"],
])("levels %s prints %s", async (args, expected) => {
  const { stdout, stderr } = await levels(args);
  expect([stderr, stdout]).toEqual(["", `${expected.replaceAll(" ", "\n")}\n`]);
});

test("the table gives each level's interval and whole numbers, as text or CSV", async () => {
  const lines = [
    "level,from,to,first_integer,last_integer",
    "0,0,0.5,0,0",
    "1,0.5,1,,",
    "2,1,1.5,1,1",
  ];
  expect((await levels("--domain 0,1.5 --levels 3 --csv")).stdout).toBe(`${lines.join("\n")}\n`);
  expect((await levels("--domain 0,1.5 --levels 3")).stdout).toMatch(/\n +1 +0.5 +1 +- +-\n/);
});

test("values' levels come as CSV or JSON too", async () => {
  expect((await levels("--scale modulo --csv 257")).stdout).toBe("value,level\n257,1\n");
  expect((await levels("--scale modulo --json 257 NaN")).stdout).toBe("[1,null]\n");
});

test("a scale fitted to a file is saved, and gives the same levels and picture again", async () => {
  const [saved, data] = [scratch()("saved.json"), input("clean.csv")];
  await levels("--scale quantile --levels 4 --fit", data, "-o", saved);
  expect((await levels("2 3 7 35.5 48 1200 --scale", saved)).stdout).toBe("0\n1\n1\n2\n2\n3\n");
  const restored = await fairheat([data, "--scale", saved]);
  const fitted = await fairheat([data, "--scale", "quantile", "--levels", "4"]);
  expect([restored.code, restored.stdout]).toEqual([0, fitted.stdout]);
});

test("--fit takes several files", async () => {
  const args = ["levels", "--json", "--fit", input("clean.csv"), "--fit", "-"];
  expect(JSON.parse((await fairheat(args, { stdin: "-5" })).stdout).domain).toEqual([-5, 10_000]);
});

test("a damaged saved scale is bad data, named by its file", async () => {
  const saved = scratch()("saved.json");
  writeFileSync(saved, '{"fairheat": 1, "type"');
  const { code, stderr } = await levels("--scale", saved);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/saved.json: .*damaged/)]);
});

test("the file that is fitted is never overwritten", async () => {
  const data = scratch()("data.csv");
  writeFileSync(data, "1,2");
  expect((await levels("--fit", data, "-o", data)).code).toBe(2);
  expect(readFileSync(data, "utf8")).toBe("1,2");
});

test.each([
  ["--scale quantile", "needs data"],
  ["--csv =1+1", "is not a number"],
  ["--period 3", 'unknown option "period"'],
  ["--scale saved.json --levels 4", "used as it is"],
  ["--x a --y b", "--fit"],
])("levels %s is bad usage", async (args, message) => {
  expect(await levels(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
