import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { toSVG, type HeatmapOptions } from "../../../src/index.ts";
import { fairheat, input, scratch } from "../command.ts";

const CLEAN = input("clean.csv");

describe("output", () => {
  test.each([
    ["out.PNG", /^.PNG/],
    ["out.svg", /^<svg /],
    ["out.html", /^<!doctype html>/i],
  ])("%s gets the format of its name, and nothing is printed", async (name, start) => {
    const path = scratch()(name);
    expect(await fairheat([CLEAN, "-o", path])).toMatchObject({ code: 0, stdout: "", stderr: "" });
    expect(readFileSync(path, "latin1")).toMatch(start);
  });

  test("a bare PNG goes from standard input to standard output", async () => {
    const args = "- -o - --format png --bare --palette channel-red".split(" ");
    const { data } = PNG.sync.read((await fairheat(args, { stdin: "0,0.25,0.5,NA" })).bytes);
    expect([data[0], data[4], data[8], data[15]]).toEqual([0, 128, 255, 0]);
  });

  test("a pipe gets SVG, titled with the columns' names in long form", async () => {
    const args = [input("long.csv"), "--x", "month", "--y", "city", "--value", "visits"];
    const { stdout } = await fairheat(args);
    for (const title of ["month", "city", "visits"]) expect(stdout).toContain(`>${title}</text>`);
  });
});

test.each<[string, HeatmapOptions]>([
  ["--scale log --palette Magma --reverse", { scale: "log", palette: "magma", reverse: true }],
  [
    "--palette rgb(0,0,0),teal --even-lightness",
    { palette: ["black", "teal"], evenLightness: true },
  ],
  ["--clip 0,0.5 --over red --zero tan", { scale: { clip: [0, 0.5] }, over: "red", zero: "tan" }],
  ["--per row --missing pink", { scale: { per: "row" }, missing: "pink" }],
  ["--cell-size 30,20 --gap 2 --radius 3", { cellSize: [30, 20], gap: 2, radius: 3 }],
  ["--width 300 --height 400 --square", { width: 300, height: 400, square: true }],
  ["--flip-y --no-cell-labels --no-legend", { origin: "bottom", cellLabels: false, legend: false }],
  ["--title A --subtitle B --value-format .1f", { title: "A", subtitle: "B", format: ".1f" }],
  ["--theme dark --text-color gold", { theme: { base: "dark", text: "gold" } }],
  ["--legend-title mm --histogram", { legend: { title: "mm", histogram: true } }],
  ["--legend-only --legend-position right", { legend: { alone: true, position: "right" } }],
  [
    "--x-extent 1,100 --x-type log --x-title Hz --no-y-axis",
    { xAxis: { extent: [1, 100], type: "log", title: "Hz" }, yAxis: false },
  ],
  [
    "--y-extent 2024-01-01,2024-02-01",
    { yAxis: { extent: [new Date("2024-01"), new Date("2024-02")] } },
  ],
])("%s paints what the library's options do", async (flags, options) => {
  const grid = { width: 3, height: 2, values: [0, 5, 90, null, 7, 1000] };
  const { stdout, stderr } = await fairheat(["-", ...flags.split(" ")], {
    stdin: JSON.stringify(grid),
  });
  expect([stderr, stdout]).toEqual(["", toSVG(grid, options)]);
});

describe("preview", () => {
  const args = ["-", "--palette", "channel-red"];
  const stdin = ",left,right\ntop,0,NA\nend,5,10\n";

  test("a terminal gets coloured cells, labels and a legend", async () => {
    const lines = (await fairheat(args, { stdin, terminal: 24 })).stdout.split("\n");
    expect(lines[0]).toBe("\x1b[0;38;2;0;0;0;48;2;0;0;0m▀▀▀▀▀▀▀▀\x1b[0m         top");
    expect(lines[1]).toContain("38;2;128;0;0");
    expect(lines[2]).toBe("  left    right");
    expect(lines[4]).toMatch(/^0 .*▀.* 10 \(linear\)$/);
  });

  test("a terminal with 256 colours gets the nearest of them", async () => {
    expect((await fairheat(args, { stdin, terminal: 8 })).stdout).toContain("38;5;196");
  });

  test("a terminal without colour gets shades, and a large grid is fitted with its spike", async () => {
    const values = Array.from({ length: 300 * 200 }, (_, i) => Number(i === 31_234));
    const large = JSON.stringify({ width: 300, height: 200, values });
    const lines = (await fairheat(args, { stdin: large, terminal: 1 })).stdout.split("\n");
    expect(lines.length).toBeLessThanOrEqual(20);
    expect(lines.filter((line) => line.length > 60 || line.includes("\x1b"))).toEqual([]);
    expect(lines.slice(0, -3).join("").replaceAll("·", "")).toBe("█");
  });

  test("a grid with nothing in it says so", async () => {
    expect((await fairheat(["-"], { stdin: "[]", terminal: 24 })).stdout).toBe("No data\n");
  });
});

test.each([
  [["-"], ",\x1b[31m\u009b2J\n\x07\u202e,1\n"],
  [["inspect", "-"], ",\x1b[31m\u009b2J\n\x07\u202e,1\n"],
  [["inspect", "-", "--json"], ",\x1b[31m\u009b2J\n\x07\u202e,1\n"],
  [["-", "--x", "nothing", "--y", "b"], "\x1b[31m,b\n1,2\n"],
  [["-"], "[[\x1b[31m]]"],
  [["\x1b[31m.csv"], ""],
  [["-", "--width", "\x1b[31m"], ""],
])("control characters in case %# never reach the terminal", async (args, stdin) => {
  const { stdout, stderr } = await fairheat(args, { stdin, terminal: 1 });
  expect(stdout + stderr).toMatch(/31m|unexpected token/);
  expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
});

test.each([
  [["--palete", "magma"], 2, "Did you mean --palette?"],
  [["--palette", "magmaa"], 2, 'Did you mean "magma"?'],
  [["--scale", "lg"], 2, 'Did you mean "log"?'],
  [["--width", "wide"], 2, "must be a number"],
  [["--width", "-5"], 2, "above 0"],
  [["-o", "out.jpg"], 2, ".png, .svg, .pdf or .html"],
  [["--x-bins", "5"], 2, "--x-bins needs --x"],
  [["--format", "png"], 2, "garble the terminal"],
  [["-o", "no/such/folder.svg"], 1, "cannot be written: no such file or directory"],
  [[], 1, "absent.csv: cannot be read"],
])("%j exits with %i and one line, before the file is read", async (flags, code, message) => {
  const result = await fairheat(["absent.csv", ...flags], { terminal: 24 });
  expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).toMatch(/^fairheat: .*\n$/);
});
