import { expect, test } from "vitest";
import { toSVG } from "../../../src/index.ts";
import { fairheat } from "../command.ts";

const GRID = { width: 2, height: 2, values: [1, 2000.5, 3, 4], rowLabels: ["a", "b"] };
const STATES = { width: 2, height: 1, values: [0, 1], categories: ["ok", "down"] };

test.each([
  [
    ["--x-edges", "0,10,inf", "--y-groups", "one,two"],
    { xAxis: { edges: [0, 10, Infinity] }, yAxis: { groups: ["one", "two"] } },
  ],
  [["--x-edges", "1,10,1000", "--x-type", "log"], { xAxis: { edges: [1, 10, 1000], type: "log" } }],
  [
    ["--x-edges", "2024-01-01,2024-01-02,2024-01-09"],
    { xAxis: { edges: ["01", "02", "09"].map((day) => new Date(`2024-01-${day}`)) } },
  ],
  [
    ["--x-position", "top", "--y-size", "80", "--legend-size", "90"],
    { xAxis: { position: "top" }, yAxis: { size: 80 }, legend: { size: 90 } },
  ],
  [["--mask", "lower", "--font-size", "14"], { mask: "lower", theme: { fontSize: 14 } }],
  [
    ["--locale", "de", "--totals", "right", "--message", "total=Summe"],
    { locale: "de", tracks: [{ side: "right", type: "bars", values: "sum", title: "Summe" }] },
  ],
  [
    ["--means", "left:text,top"],
    {
      tracks: [
        { side: "left", type: "text", values: "mean" },
        { side: "top", type: "bars", values: "mean" },
      ],
    },
  ],
  [
    [
      "--x-extent",
      "0,10",
      "--annotation",
      "y=b,label=Slow, not down",
      "--annotation",
      "x=2..4.5,color=rgb(200, 0, 0)",
    ],
    {
      xAxis: { extent: [0, 10] },
      annotations: [
        { y: "b", label: "Slow, not down" },
        { x: [2, 4.5], color: "#c80000" },
      ],
    },
  ],
  [
    ["--palette", "ok=green,down=rgb(200, 0, 0)"],
    { palette: { ok: "green", down: "#c80000" } },
    STATES,
  ],
])("%j paints what its options do", async (flags, options, grid = GRID) => {
  const { stdout, stderr } = await fairheat(["-", ...flags], { stdin: JSON.stringify(grid) });
  expect(stdout, stderr).toBe(toSVG(grid, options));
});

test.each([
  [["--annotation", "SLO"], "name=value"],
  [["--annotation", "z=1"], 'unknown option "z"'],
  [["--totals", "middle"], "top, right, bottom or left"],
  [["--x-edges", "0,ten,20"], "--x-edges must be numbers, or dates"],
  [["--x-edges", "0,1"], "needs 3 values for 2 cells"],
])("%j is refused", async (flags, message) => {
  const result = await fairheat(["-", ...flags], { stdin: JSON.stringify(GRID) });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("a terminal gets a key to categories, and a gap where an axis has a hole", async () => {
  const stdin = JSON.stringify({ ...STATES, xAxis: { starts: [0, 3], step: 1 } });
  const lines = (await fairheat(["-"], { stdin, terminal: 1 })).stdout.split("\n");
  expect([lines[0], lines.at(-2)]).toEqual([expect.stringMatching(/^·+ +█+$/), "·· ok  ██ down"]);
});
