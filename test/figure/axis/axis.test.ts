import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOf, labels } from "../../grids.js";
import { axisTexts, figureOf, textMarks } from "../figures.ts";

const grid = gridOf(100, 50, (x, y) => x + y);
const SIZE = { width: 600, height: 400 };

test("a number axis puts each tick at its value", () => {
  const figure = figureOf(grid, {
    ...SIZE,
    xAxis: { extent: [-50, 150] },
    yAxis: false,
    legend: false,
  });
  const { x, columns } = figure.panels[0].cells;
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
  const hours = textMarks(figure).map(({ text, x }) => [text, (x - figure.panels[0].cells.x) / 4]);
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
    [
      "09:00:00",
      "2024-05-06",
      "09:00:15",
      "09:00:30",
      "09:00:45",
      "09:01:00",
      "09:01:15",
      "09:01:30",
    ],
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

test("an ordinal axis has its ticks on the edges, the endless one too", () => {
  const yAxis = { edges: [Infinity, 1000, 250, 5, 0] };
  expect(
    axisTexts(
      gridOf(2, 4, () => 1),
      { ...SIZE, yAxis },
    ).y,
  ).toEqual(["∞", "1,000", "250", "5", "0"]);
});

test("labels with holes between them stay at their own cells", () => {
  const years = [2000, 2001, 2019];
  const holed = gridOf(3, 1, () => 1, {
    columnLabels: years.map(String),
    xAxis: { starts: years, step: 1 },
  });
  const figure = figureOf(holed, {
    width: 832,
    height: 100,
    yAxis: false,
    legend: false,
    cellLabels: false,
  });
  const { x, columns } = figure.panels[0].cells;
  const places = textMarks(figure).map((mark) => 2000 + (20 * (mark.x - x)) / columns.size);
  expect(places.map((year) => Math.round(year * 2) / 2)).toEqual([2000.5, 2001.5, 2019.5]);
});

test("the caller's extent replaces the grid's starts, and their type with them", () => {
  const own = gridOf(2, 1, () => 1, { xAxis: { starts: [0, 6e4], type: "time" } });
  expect(axisTexts(own, { ...SIZE, xAxis: { extent: [0, 2] } }).x).toContain("1.4");
});

test("an axis on top or on the right has all its text on that side", () => {
  const options = {
    xAxis: { position: "top", title: "Across" },
    yAxis: { position: "right", title: "Down" },
  };
  const figure = figureOf(grid, { ...SIZE, ...options, legend: false });
  const { x, y, columns } = figure.panels[0].cells;
  const where = (mark) => (mark.x > x + columns.size + 4 ? "right" : mark.y < y ? "top" : "other");
  const sides = Object.fromEntries(textMarks(figure).map((mark) => [mark.text, where(mark)]));
  expect(sides).toMatchObject({ Across: "top", 80: "top", Down: "right" });
  expect(Object.values(sides)).not.toContain("other");
});

test("panels with one axis size line up, whatever their labels and titles", () => {
  const lefts = [
    { rowLabels: ["a", "b"] },
    {
      rowLabels: ["W".repeat(80), "b"],
      yAxis: { title: "Service", groups: ["Payments", "Search"] },
    },
    { yAxis: { extent: [0, 123_456.789], format: ",.8f" } },
  ].map(
    (extra) =>
      figureOf(
        gridOf(4, 2, () => 1, extra),
        { ...SIZE, yAxis: { size: 90 } },
      ).panels[0].cells.x,
  );
  expect(lefts).toEqual([106, 106, 106]);
});

test("each run of a group is named once, outside the ticks", () => {
  const rowLabels = labels(4, (i) => `row ${i}`);
  const yAxis = { groups: ["Web", "Web", "", "Data"] };
  const marks = textMarks(
    figureOf(
      gridOf(2, 4, () => 1, { rowLabels }),
      { ...SIZE, yAxis, xAxis: false, legend: false, cellLabels: false },
    ),
  );
  const at = Object.fromEntries(marks.map((mark) => [mark.text, mark]));
  expect(marks).toHaveLength(6);
  expect(Math.abs(at.Web.y - (at["row 0"].y + at["row 1"].y) / 2)).toBeLessThanOrEqual(1);
  expect(at.Data.x).toBeLessThan(at["row 3"].x - 25);
});

test("of 303 names in 600 px the strongest rows are labelled, each with a tick at its row", () => {
  const rowLabels = labels(303, (i) => `N${i}`);
  const bright = [17, 130, 288];
  const figure = figureOf(
    gridOf(5, 303, (_, y) => (bright.includes(y) ? 900 : y % 7), { rowLabels }),
    { width: 400, height: 600, xAxis: false, legend: false },
  );
  const names = textMarks(figure).map(({ text }) => Number(text.slice(1)));
  const ticks = figure.marks.filter((mark) => mark.kind === "rect");
  const rowAt = ({ y }) =>
    ((y + 0.5 - figure.panels[0].cells.y) / figure.panels[0].cells.rows.size) * 303 - 0.5;
  expect(names).toEqual(expect.arrayContaining(bright));
  expect(ticks).toHaveLength(names.length);
  ticks.forEach((tick, i) => expect(Math.abs(rowAt(tick) - names[i])).toBeLessThan(0.75));
});

test("no two ticks read alike, whatever the range, size and format", () => {
  const format = fc.constantFrom(
    undefined,
    ".0%",
    ".2s",
    "d",
    ".1f",
    "$,.0f",
    (value) => `${Math.round(value)} m`,
  );
  const range = fc.tuple(
    fc.integer({ min: 1, max: 1e6 }),
    fc.integer({ min: 1, max: 1e4 }),
    fc.integer({ min: -8, max: 8 }),
  );
  fc.assert(
    fc.property(
      range,
      format,
      fc.constantFrom("linear", "log", "symlog"),
      fc.integer({ min: 150, max: 1500 }),
      ([from, length, power], format, type, width) => {
        const extent = [from, from + length].map((end) => end * 10 ** power);
        const { x } = axisTexts(grid, {
          width,
          height: 200,
          xAxis: { extent, format, type },
          yAxis: false,
        });
        expect([...new Set(x)]).toEqual(x);
      },
    ),
    { seed: 2, numRuns: 300 },
  );
});

test("within a fixed size, the rows' labels come before their groups' names", () => {
  const rowLabels = ["cart", "search", "cache", "queue"];
  const yAxis = { size: 72, groups: ["Shop", "Shop", "Core", "Core"] };
  const { y } = axisTexts(
    gridOf(3, 4, () => 1, { rowLabels }),
    { ...SIZE, xAxis: false, yAxis },
  );
  expect(y).toEqual(["cart", "Shop", "search", "cache", "Core", "queue"]);
});

test("crowded months are thinned to whole years", () => {
  const columnLabels = labels(100, (i) =>
    new Date(Date.UTC(2011, 4 + i)).toISOString().slice(0, 7),
  );
  expect(axisTexts({ ...grid, columnLabels }, SIZE).x).toEqual(labels(8, (i) => `${2012 + i}-01`));
});
