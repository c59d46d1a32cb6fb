import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fairheat, input } from "../command.ts";

const samples = Object.entries(JSON.parse(readFileSync(input("expected.json"), "utf8")));

test.each(samples)("%s reads as expected", async (name, expected) => {
  const { grid = {}, flags = [], warningNames = [], errorNames } = expected;
  const { code, stdout, stderr } = await fairheat(["inspect", input(name), "--json", ...flags]);
  expect(code).toBe(errorNames ? 1 : 0);
  expect(JSON.parse(stdout || "{}")).toMatchObject(grid);
  for (const part of errorNames ? [name, ...errorNames] : warningNames)
    expect(stderr).toContain(part);
});

test("the report counts each kind of cell and ranks the scales", async () => {
  const { stdout } = await fairheat(["inspect", "-"], { stdin: ",a,b,c\np,0,0,NA\nq,1,9,inf\n" });
  expect(stdout).toMatch(/^standard input: 2 x 3 cells\n\nRows +2: "p", "q"\n/);
  expect(stdout).toMatch(/Values +4, from 0 to 9\nZeros +2\nMissing +1\nInfinite +1\n/);
  expect(stdout).toMatch(/linear +3 of 256 +50.0% +<- --scale auto\n/);
});

test("what --json prints reads back as the same grid, with its axes and infinities", async () => {
  const flags = ["--x", "x", "--y", "y", "--value", "v", "--x-type", "log", "--y-bins", "2"];
  const stdin = "x,y,v\n1,1,-inf\n100,2,3\n";
  const { stdout } = await fairheat(["inspect", "-", "--json", ...flags], { stdin });
  const again = await fairheat(["inspect", "-", "--json"], { stdin: stdout });
  expect(JSON.parse(stdout).values).toContain(-Infinity);
  expect(JSON.parse(again.stdout)).toEqual(JSON.parse(stdout));
});

test("time parts, zones and sorting are reached by flags", async () => {
  const flags = "--x t --x-part hour --y k --time-zone Asia/Tokyo --sort-rows -total".split(" ");
  const stdin = "t,k\n2024-01-01T00:00Z,p\n2024-01-01T00:00Z,q\n2024-01-02T00:59Z,q\n";
  const grid = JSON.parse((await fairheat(["inspect", "-", "--json", ...flags], { stdin })).stdout);
  expect([grid.rowLabels, grid.values[9]]).toEqual([["q", "p"], 2]);
});

test("a terminal sees progress on a long read, cleared at the end, and a pipe sees none", async () => {
  const stdin = `k,a\n${`${"p".repeat(1000)},1\n`.repeat(4100)}`;
  const onTerminal = await fairheat(["inspect", "-"], { stdin, terminal: 24 });
  expect(onTerminal.stderr).toBe("\r\x1b[KReading: 4 MB\r\x1b[K");
  expect((await fairheat(["inspect", "-"], { stdin })).stderr).toBe("");
});

test("warnings go to standard error unless --quiet is given", async () => {
  const stdin = ",a\np,1\nq,2\nTotal,3\n";
  expect((await fairheat(["inspect", "-"], { stdin })).stderr).toMatch(/^fairheat: warning: /);
  expect((await fairheat(["inspect", "-", "-q"], { stdin })).stderr).toBe("");
});

test("every key of a grid survives --json, with infinite edges and dates", async () => {
  const grid = {
    width: 2,
    height: 2,
    values: [0, 1, null, 0],
    categories: ["ok", "down"],
    measure: { field: "state", statistic: "last" },
    tracks: [{ side: "top", type: "colors", title: "kind", values: ["a", null] }],
    xAxis: {
      starts: ["2024-01-01T00:00:00.000Z", "2024-01-03T00:00:00.000Z"],
      step: 864e5,
      groups: ["a", "b"],
      tree: [[0, 1, 2]],
    },
    yAxis: { edges: [Infinity, 5, -Infinity], position: "right", size: 40 },
  };
  const stdin = JSON.stringify(grid).replace("[null,5,null]", "[1e999,5,-1e999]");
  expect(JSON.parse((await fairheat(["inspect", "-", "--json"], { stdin })).stdout)).toEqual(grid);
});

test("the report says what each region was taken for", async () => {
  const stdin = "Sales\n\nk,code,a,b\np,P,5,1\nq,Q,2,7\nTotal,,7,8\n\nSource: a survey\n";
  const { stdout } = await fairheat(["inspect", "-"], { stdin });
  const regions = [
    "Preamble +lines 1 to 2",
    "Header +line 3",
    "Footer +from line 8",
    'Labels +"k"',
    'Left out +"code"',
    'Totals +row "Total"',
  ];
  expect(stdout).toMatch(new RegExp(regions.join("\n")));
});
