import { expect, test } from "vitest";
import { hex } from "../../../src/color/rgba.ts";
import { gridOf } from "../../grids.js";
import { figureOf, textMarks } from "../figures.ts";

const ONLY_CELLS = { xAxis: false, yAxis: false, legend: false };
const marksOf = (grid, options) => textMarks(figureOf(grid, { ...ONLY_CELLS, ...options }));
const textsOf = (grid, options) => marksOf(grid, options).map(({ text }) => text);

test("text is black or white by contrast with the painted colour, reversed too", () => {
  // By WCAG's formula, grey 117 is the lightest on which white beats black.
  const inks = (reverse) =>
    marksOf([[0, 117, 118, 255]], { scale: "modulo", palette: "channel-gray", reverse }).map(
      ({ color }) => hex(color),
    );
  expect(inks(false)).toEqual(["#ffffff", "#ffffff", "#000000", "#000000"]);
  expect(inks(true)).toEqual(["#000000", "#000000", "#000000", "#ffffff"]);
});

test("a translucent cell is judged together with the background", () => {
  const ink = (theme) =>
    hex(marksOf([[1]], { palette: ["#00000010", "#00000010"], theme })[0].color);
  expect([ink("light"), ink("dark")]).toEqual(["#000000", "#ffffff"]);
});

test("values share one sensible number of decimals", () => {
  expect(textsOf([[1, -0.7812, 0.003, null]])).toEqual(["1.00", "−0.78", "0.003"]);
  expect(textsOf([[0, 1200, 35.5, 25_400_000]])).toEqual(["0", "1,200", "35.5", "25.4M"]);
  expect(textsOf([[0.5]], { format: ".0%" })).toEqual(["50%"]);
});

test("unasked, values appear only if all fit; asked, wherever they fit", () => {
  const grid = gridOf(2, 1, (x) => (x ? 98_765 : 1));
  expect(textsOf(grid, { cellSize: 26 })).toEqual([]);
  expect(textsOf(grid, { cellSize: 26, cellLabels: true })).toEqual(["1"]);
  expect(textsOf(grid, { cellLabels: false })).toEqual([]);
});

test("a function gives each cell's text, and is not asked about missing cells", () => {
  const grid = {
    width: 3,
    height: 1,
    values: [0.01, 0.5, null],
    rowLabels: ["r"],
    columnLabels: ["a", "b", "c"],
  };
  const cellLabels = ({ value, rowLabel, columnLabel }) =>
    value.toFixed(2) < "0.05" ? `${rowLabel}${columnLabel}**` : "";
  const figure = figureOf(grid, { cellLabels, xAxis: false, yAxis: false, legend: false });
  expect(textMarks(figure).map(({ text }) => text)).toEqual(["ra**"]);
});

test("categories are written in their cells only when asked for", () => {
  const texts = (cellLabels) =>
    textMarks(
      figureOf([["ok", "down"]], { cellLabels, xAxis: false, yAxis: false, legend: false }),
    ).map(({ text }) => text);
  expect([texts(undefined), texts(true)]).toEqual([[], ["ok", "down"]]);
});

test.each([
  [[99.95, 99.99, 100]],
  [[1_200_400, 1_200_900, 1_201_300]],
  [[0.50001, 0.50002, 0.50004]],
])("the values %j get distinct labels", (row) => {
  const figure = figureOf([row], { cellSize: [90, 30], xAxis: false, yAxis: false, legend: false });
  expect(new Set(textMarks(figure).map(({ text }) => text)).size).toBe(3);
});

test.each([
  [
    "is never written as zero",
    [
      [0.003, 0.4],
      [0.7, 0.25],
    ],
    {},
    "0.003",
  ],
  [
    "is never rounded across an edge",
    [
      [0.046, 0.4],
      [0.7, 0.25],
    ],
    { scale: { type: "threshold", edges: [0.05] } },
    "0.046",
  ],
  [
    "has its own column's digits",
    [
      [2.21, 3500],
      [3.4, 4100],
    ],
    { scale: { per: "column" } },
    "2.21",
  ],
])("a cell's value %s", (_, rows, options, text) => {
  const figure = figureOf(rows, { ...options, legend: false, xAxis: false, yAxis: false });
  expect(figure.marks.map((mark) => mark.text)).toContain(text);
});
