import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { adviceIn, fixture, words } from "../../read/read.ts";
import { fairheat } from "../command.ts";

const samples = ["inputs", "saved"].flatMap((folder) => {
  const path = (name) => fileURLToPath(fixture(`${folder}/${name}`));
  const expected = JSON.parse(readFileSync(path("expected.json"), "utf8"));
  return Object.entries(expected).map(([name, each]) => [name, each, path(name)]);
});

test.each(samples)("%s reads as expected", async (name, expected, path) => {
  const { grid = {}, flags = [], warningNames = [], errorNames, orAdvice } = expected;
  const inspect = (more) => fairheat(["inspect", path, "--json", ...flags, ...more]);
  const first = await inspect([]);
  const isRight = Object.keys(grid).every((key) =>
    isDeepStrictEqual(JSON.parse(first.stdout || "{}")[key], grid[key]),
  );
  // An ambiguous file may get advice in place of its grid, provided that the advice gives the grid.
  const isAdvised = !isRight && orAdvice !== undefined;
  const { code, stdout } = isAdvised ? await inspect(adviceIn(first.stderr)[0]) : first;
  expect(code).toBe(errorNames ? 1 : 0);
  expect(JSON.parse(stdout || "{}")).toMatchObject(grid);
  const parts = errorNames ? [name, ...errorNames] : isAdvised ? [orAdvice] : warningNames;
  for (const part of parts) expect(first.stderr).toContain(part);
});

test("panels and extras are reported, saved and read back", async () => {
  const flags = words(
    "--x x --y y --value v --facet f --extra n=count --extra top=max:v --where ok=1",
  );
  const stdin = "x,y,f,v,ok\na,p,one,1,1\na,p,one,2,1\nb,p,two,4,1\nb,p,two,9,0\n";
  const report = await fairheat(["inspect", "-", ...flags], { stdin });
  expect(report.stdout).toMatch(/2 panels of 1 x 2 cells\n\nTitles +2: "one", "two"\n/);
  expect(report.stdout).toMatch(/Values +2, from 3 to 4\n[^]*Extras +2: "n", "top"/);
  const saved = (await fairheat(["inspect", "-", "--json", ...flags], { stdin })).stdout;
  const { panels } = JSON.parse(saved);
  expect(panels[0]).toMatchObject({ title: "one", values: [3, null], extras: { top: [2, null] } });
  const again = async (more) =>
    JSON.parse((await fairheat(["inspect", "-", "--json", ...more], { stdin: saved })).stdout);
  expect([await again([]), await again(["--table", "two"])]).toEqual([{ panels }, panels[1]]);
});

test("the order of a file's words is marked as unchosen, also once it is saved", async () => {
  const saved = (
    await fairheat(["inspect", "-", "--json"], { stdin: "k,a,b\np,down,ok\nq,ok,ok\n" })
  ).stdout;
  const { stdout } = await fairheat(["inspect", "-", "--json"], { stdin: saved });
  expect(JSON.parse(stdout)).toMatchObject({ categories: ["down", "ok"], hasSeenOrder: true });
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
