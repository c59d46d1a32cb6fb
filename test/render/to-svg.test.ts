import { expect, test } from "vitest";
import { toSVG } from "../../src/index.ts";
import { gridOf, LEVELS_IN_RED, reds, seeded } from "../grids.js";
import { rasterizeSvg, textsOf } from "../pictures.js";

const random = seeded(3);
const noise = gridOf(223, 223, () => random());

test("labels that hold markup or control characters stay text in well-formed XML", () => {
  const grid = {
    width: 2,
    height: 1,
    values: [1, 2],
    columnLabels: ["<5", "R&D"],
    rowLabels: ["a\0\ud800\nb"],
  };
  const svg = toSVG(grid, {
    title: '</title><script>"',
    theme: { font: '"><script>' },
    legend: { title: "]]>" },
  });
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["&lt;5", "R&amp;D", "a\ufffd\ufffd", "b"]));
  expect(svg).not.toContain("<script");
  expect(rasterizeSvg(svg).width).toBeGreaterThan(100);
});

test("an SVG has a title and a description, and no id that could clash with another's", () => {
  const svg = toSVG([[1, 2500]], { title: "Rain", scale: "log" });
  expect(svg).toContain("<title>Rain</title>");
  expect(svg).toContain(
    "<desc>Heatmap of 1 row by 2 columns, on a log colour scale. Values run from 1 to 2,500.</desc>",
  );
  expect(svg).not.toMatch(/\bid=|url\(/);
});

test("the same input gives the same bytes", () => {
  expect(toSVG(noise)).toBe(toSVG(structuredClone(noise)));
});

test("runs of one colour merge, and each colour is one path", () => {
  const svg = toSVG(
    gridOf(223, 223, (x) => (x < 100 ? 0 : 1)),
    { bare: true },
  );
  expect(svg.match(/<path/g)).toHaveLength(2);
  expect(svg.match(/z/g)).toHaveLength(2 * 223);
});

test("past 10,000 runs the cells are an embedded image, unless shapes are asked for", () => {
  const stripes = (height) => gridOf(100, height, (x) => x % 2);
  expect(toSVG(stripes(100), { bare: true })).not.toContain("<image");
  expect(toSVG(stripes(101), { bare: true })).toContain("<image");
  expect(toSVG(noise).length).toBeLessThan(150_000);
  expect(toSVG(noise, { svgCells: "shapes" })).not.toContain("<image");
});

test("an embedded checkerboard has hard edges even where image-rendering is ignored", () => {
  const svg = toSVG(
    [
      [0, 1],
      [1, 0],
    ],
    { ...LEVELS_IN_RED, bare: true, width: 400, svgCells: "image" },
  );
  const smoothed = svg.replace(/ (image-rendering|style)="[^"]*"/g, "");
  expect(smoothed).not.toContain("rendering");
  expect(new Set(reds(rasterizeSvg(smoothed)))).toEqual(new Set([0, 255]));
});

test.each([
  [
    [
      [null, null],
      [null, null],
    ],
  ],
  [[]],
  [[[]]],
  [{ width: 0, height: 5, values: [] }],
])("%j is a picture that says No data", (grid) => {
  for (const scale of ["linear", "log", "quantile", "auto"]) {
    const svg = toSVG(grid, { scale });
    expect(textsOf(svg)).toContain("No data");
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
    expect(rasterizeSvg(svg).height).toBeGreaterThan(50);
  }
});
