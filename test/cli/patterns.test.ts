import { writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { cluster, correlate, difference, normalize, toSVG } from "../../src/index.ts";
import { readGrid } from "../../src/node/index.ts";
import { fairheat, scratch } from "./command.ts";

const GENES = "gene,s1,s2,s3,s4\na,1,9,2,7\nb,50,10,45,20\nc,3,8,1,9\nd,7,2,,1\n";
const read = (text) => readGrid(Buffer.from(text));
const auto = { scale: "auto" };

test.each([
  ["--cluster", (grid) => toSVG(cluster(grid))],
  [
    "--normalize --cluster rows",
    (grid) => toSVG(cluster(normalize(grid), { columns: false }), auto),
  ],
  ["--normalize columns,share", (grid) => toSVG(normalize(grid, { per: "column", to: "share" }))],
  ["--correlate spearman", (grid) => toSVG(correlate(grid, { method: "spearman" }), auto)],
  ["--correlate --scale linear", (grid) => toSVG(correlate(grid))],
  [
    "--linkage ward --groups 2,3",
    (grid) => toSVG(cluster(grid, { linkage: "ward", groups: { rows: 2, columns: 3 } })),
  ],
  [
    "--cluster columns --groups 2",
    (grid) => toSVG(cluster(grid, { rows: false, groups: { columns: 2 } })),
  ],
])("%s paints what the functions give", async (flags, paint) => {
  const { stdout } = await fairheat(["-", ...flags.split(" ")], { stdin: GENES });
  expect(stdout).toBe(paint(await read(GENES)));
});

test("a file's name after --cluster is not taken for its value", async () => {
  const { stdout } = await fairheat(["--cluster", "-"], { stdin: GENES });
  expect(stdout).toBe(toSVG(cluster(await read(GENES))));
});

test("clustering turns a file's groups into a coloured track", async () => {
  const grid = { width: 3, height: 1, values: [1, 9, 2] };
  const groups = ["liver", "liver", "lung"];
  const stdin = JSON.stringify({ ...grid, xAxis: { groups } });
  const tracks = [{ side: "top", type: "colors", values: groups }];
  expect((await fairheat(["-", "--cluster"], { stdin })).stdout).toBe(
    toSVG(cluster({ ...grid, tracks })),
  );
});

test("diff paints after minus before, and warns of labels in one file only", async () => {
  const [path, after] = [scratch()("before.csv"), "gene,s1,s2,s3,s4\nb,50.1,15,40,20\na,1,1,1,1\n"];
  writeFileSync(path, GENES);
  const { stdout, stderr } = await fairheat(["diff", path, "-", "--tolerance", "0.5"], {
    stdin: after,
  });
  expect(stdout).toBe(
    toSVG(difference(await read(GENES), await read(after), { tolerance: 0.5 }), auto),
  );
  expect(stderr).toBe("fairheat: warning: 2 rows are in one file only, and so shown as missing.\n");
});

test("long work shows its progress on a terminal, and clears it", async () => {
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  const run = (...flags) => fairheat(["-", "--cluster", ...flags], { stdin: GENES, terminal: 24 });
  const [shown, quiet] = [await run(), await run("--quiet")];
  clock.mockRestore();
  expect(shown.stderr).toContain("Clustering: 0%");
  expect([shown.stderr.slice(-4), quiet.stderr]).toEqual(["\r\x1b[K", ""]);
});

test.each([
  ["- --normalize row,column", "row or column, zscore or share"],
  ["- --groups many", "It must be a count"],
  ["- --cluster diagonal", "rows, columns, both"],
  ["- --cluster --x-groups a,a,b,b", "Use --cluster rows, or --tracks"],
  ["diff - -", "Only one of the two files can be standard input"],
])("%s is bad usage", async (args, message) => {
  const { code, stderr } = await fairheat(args.split(" "), { stdin: GENES });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
