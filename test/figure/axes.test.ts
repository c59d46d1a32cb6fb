import { expect, test } from "vitest";
import { gridOf, labels } from "../grids.js";
import { axisTexts, figureOf, textMarks } from "./figures.ts";

const grid = gridOf(100, 50, (x, y) => x + y);
const SIZE = { width: 600, height: 400 };

test("a number axis puts each tick at its value", () => {
  const figure = figureOf(grid, {
    ...SIZE,
    xAxis: { extent: [-50, 150] },
    yAxis: false,
    legend: false,
  });
  const { x, columns } = figure.cells;
  for (const mark of textMarks(figure)) {
    const share = (Number(mark.text.replace("−", "-")) + 50) / 200;
    expect(Math.abs(mark.x - (x + share * columns.size))).toBeLessThanOrEqual(1);
  }
  expect(textMarks(figure).length).toBeGreaterThanOrEqual(5);
});

test("origin bottom counts rows upwards, and a log axis marks powers of ten", () => {
  const options = {
    width: 600,
    height: 260,
    origin: "bottom",
    yAxis: { extent: [1, 1e4], type: "log" },
  };
  expect(axisTexts(grid, options).y).toEqual(["10,000", "1,000", "100", "10", "1"]);
});

test("a time axis ticks on its own zone's clock, across a clock change", () => {
  const extent = [new Date("2023-03-11T05:00Z"), new Date("2023-03-14T04:00Z")];
  const figure = figureOf(
    gridOf(71, 1, () => 1),
    { cellSize: 4, xAxis: { extent, timeZone: "America/New_York" }, yAxis: false, legend: false },
  );
  const hours = textMarks(figure).map(({ text, x }) => [text, (x - figure.cells.x) / 4]);
  expect(hours).toEqual([
    ["Mar 11", 0],
    ["Mar 12", 24],
    ["Mar 13", 47],
    ["Mar 14", 71],
  ]);
});

test.each([
  ["2023-10-01", "2024-04-01", ["Oct", "Nov", "Dec", "2024", "Feb", "Mar", "Apr"]],
  ["1990-01-01", "2020-06-01", ["1990", "1995", "2000", "2005", "2010", "2015", "2020"]],
  [
    "2024-05-06T09:00:00Z",
    "2024-05-06T09:01:30Z",
    ["09:00:00", "09:00:15", "09:00:30", "09:00:45", "09:01:00", "09:01:15", "09:01:30"],
  ],
])("a time axis from %s to %s is labelled in fitting units", (from, to, expected) => {
  expect(axisTexts(grid, { ...SIZE, xAxis: { extent: [new Date(from), new Date(to)] } }).x).toEqual(
    expected,
  );
});

test("crowded years are thinned to round ones", () => {
  const years = { ...grid, columnLabels: labels(100, (i) => String(1903 + i)) };
  expect(axisTexts(years, SIZE).x).toEqual(labels(10, (i) => String(1910 + 10 * i)));
});

test("with no size given, every one of 60 labelled rows is named", () => {
  const rowLabels = labels(60, (i) => `Team ${i}`);
  expect(axisTexts(gridOf(3, 60, () => 1, { rowLabels })).y).toEqual(rowLabels);
});

test("long labels that start alike are cut in the middle", () => {
  const rowLabels = labels(3, (i) => `${"The same long beginning, ".repeat(3)}part ${i}`);
  const { y } = axisTexts(
    gridOf(3, 3, () => 1, { rowLabels }),
    SIZE,
  );
  y.forEach((text, i) => expect(text).toMatch(new RegExp(`^The same.*….*part ${i}$`)));
  expect(y).toHaveLength(3);
});

test("the caller's axis options go over the grid's own, key by key", () => {
  const own = { ...grid, xAxis: { title: "Old", extent: [0, 1] } };
  expect(axisTexts(own, { ...SIZE, xAxis: { title: "New", format: ".0%" } }).x).toEqual(
    expect.arrayContaining(["New", "0%", "100%"]),
  );
});
