import fc from "fast-check";
import { expect, test } from "vitest";
import { bin, pivot, toSVG } from "../../../src/index.ts";
import { gridOf, labels } from "../../grids.js";
import { textsOf } from "../../pictures.js";
import { figureOf, legendMarks, legendTexts, textMarks } from "../figures.ts";

const NO_AXES = { xAxis: false, yAxis: false, cellLabels: false };
const zeros = (texts) => texts.filter((text) => /^0(\.0*)?(–|$)/.test(text));

test("the title says what the values are, and that records were merged", () => {
  const readings = [20.5, 21].map((celsius) => ({ day: "Mon", room: "Hall", celsius }));
  const title = (records, options) =>
    legendTexts(pivot(records, { x: "day", y: "room", ...options })).at(-1);
  expect(title(readings, { value: "celsius" })).toBe("Sum of celsius");
  expect(title(readings.slice(1), { value: "celsius" })).toBe("celsius");
  expect(title(readings, { value: "celsius", aggregate: "mean" })).toBe("Mean of celsius");
  expect(title(readings, {})).toBe("Count");
  const counts = pivot(readings, { x: "day", y: "room" });
  expect(legendTexts(counts, { legend: { title: "" } })).toEqual(["2"]);
});

test("empty counts are keyed 0, once, while the grid still holds NaN", () => {
  const records = [0, 0, 9].map((at) => ({ a: at, b: at }));
  for (const grid of [pivot(records, { x: "a", y: "b" }), bin(records, { x: "a", y: "b" })]) {
    expect([...grid.values].some(Number.isNaN)).toBe(true);
    for (const options of [{}, { zero: "#eee" }, { scale: { domain: [0, 100] } }]) {
      const texts = legendTexts(grid, options);
      expect([zeros(texts), texts.includes("No data")]).toEqual([["0"], false]);
    }
  }
});

test.each([
  "linear",
  "log",
  "quantile",
  "auto",
  { levels: 4 },
  { type: "quantile", levels: 4 },
  { type: "threshold", edges: [1, 10] },
])("with a colour for zero, a %j legend has one key for it", (scale) => {
  for (const unit of [1, 0.37]) {
    const grid = gridOf(100, 1, (x) => Math.max(0, x - 50) * unit);
    expect(zeros(legendTexts(grid, { scale, zero: "#eee" }))).toEqual(["0"]);
  }
});

test("a grid of nothing but keyed zeros has no bar", () => {
  expect(legendTexts([[0, 0]], { zero: "#eee" })).toEqual(["0"]);
});

test.each(["upper", "lower"] as const)(
  "beside the %s mask, a missing cell has a key wherever it shows",
  (mask) => {
    for (let index = 0; index < 9; index++) {
      const [row, column] = [Math.floor(index / 3), index % 3];
      const grid = { width: 3, height: 3, values: Array(9).fill(1).with(index, NaN) };
      const isShown = mask === "upper" ? column <= row : column >= row;
      expect(legendTexts(grid, { mask }).includes("No data")).toBe(isShown);
    }
  },
);

test("masked cells are not called missing, and a hole in an axis is", () => {
  const square = gridOf(2, 2, () => 1);
  expect(legendTexts(square, { mask: "upper" })).toEqual(["1"]);
  const holed = { ...square, xAxis: { starts: [0, 5], step: 1 } };
  expect(textsOf(toSVG(holed))).toContain("No data");
});

test("a format too coarse for the range gains digits, unless fewer ticks will do", () => {
  expect(legendTexts([[0.001, 0.016]], { format: ".0%" }).slice(0, 2)).toEqual(["0.2%", "0.4%"]);
  expect(legendTexts([[0, 4.1]], { format: "d" })).toEqual(["0", "1", "2", "3", "4"]);
  expect(legendTexts([[1200, 1390]], { format: ".2s", scale: { levels: 6 } }).join(" ")).toBe(
    "1.20k 1.23k 1.26k 1.30k 1.33k 1.36k 1.39k",
  );
});

test("ranges of huge numbers give way to short edges", () => {
  const options = { scale: { levels: 5 }, width: 460 };
  expect(legendTexts([[1.2e9, 4.5e11]], options).join(" ")).toBe("1.2B 91B 181B 270B 360B 450B");
});

test("a linear bar has round ticks, of one precision and evenly spaced", () => {
  expect(legendTexts([[94, 195]], { height: 300 }).join(" ")).toBe("100 120 140 160 180");
  const marks = legendMarks([[-0.832, 0.61]], { scale: "diverging", height: 220 });
  expect(marks.map(({ text }) => text).join(" ")).toBe("−0.5 0.0 0.5");
  expect(Math.abs(marks[0].y + marks[2].y - 2 * marks[1].y)).toBeLessThanOrEqual(2);
  expect(legendTexts([[0, 2e6]], { height: 250 }).join(" ")).toBe("0 500k 1M 1.5M 2M");
});

test("the bar is as long as the plot, up to 600 px", () => {
  const { panels, targets } = figureOf([[0, 0.5]], { width: 500, height: 560 });
  const [{ cells }] = panels;
  expect([
    targets.find(({ kind }) => kind === "legend").box.y,
    targets.find(({ kind }) => kind === "legend").box.height,
  ]).toEqual([cells.y, cells.rows.size]);
  expect(
    figureOf([[0, 0.5]], { width: 500, height: 3200 }).targets.find(({ kind }) => kind === "legend")
      .box.height,
  ).toBe(600);
});

test.each(["right", "bottom"])(
  "at the %s, a split is marked and has labels above it",
  (position) => {
    const options = { ...NO_AXES, width: 600, height: 500, legend: { position } };
    const figure = figureOf([[0, 5000, 2e9]], { ...options, scale: { type: "split", at: 10_000 } });
    const texts = textMarks(figure);
    expect(texts.filter(({ weight }) => weight > 400).map(({ text }) => text)).toEqual(["10,000"]);
    expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(["4,000", "2B"]));
    const { box } = figure.targets.find(({ kind }) => kind === "legend");
    const across = position === "right" ? "width" : "height";
    expect(figure.marks.filter((mark) => mark[across] > box[across])).toHaveLength(1);
  },
);

test("colour tracks have keys of their own, which grow with the font", () => {
  const tracks = [{ side: "top", type: "colors", values: ["liver", "lung"], title: "Tissue" }];
  const keyOf = (fontSize) =>
    legendMarks([[0.5, 2]], { tracks, theme: { fontSize }, width: 1200, height: 900 }).filter(
      ({ text }) => /^l/.test(text),
    );
  const [[lung, liver], [bigLung, bigLiver]] = [keyOf(11), keyOf(22)];
  expect([lung.text, liver.text]).toEqual(["lung", "liver"]);
  expect(bigLung.y - bigLiver.y).toBe(2 * (lung.y - liver.y));
});

test("categories run into more columns, and those with no room are counted", () => {
  const row = labels(40, (i) => `kind ${i}`);
  expect(textsOf(toSVG([row], NO_AXES)).sort()).toEqual(row.toSorted());
  const texts = legendTexts([row], { width: 400, height: 200, legend: { position: "right" } });
  expect(texts[0]).toBe(`${40 - (texts.length - 1)} more`);
});

test("whatever the data, size and format, keys are distinct, apart and inside the picture", () => {
  const setting = fc.record({
    steps: fc.array(fc.nat(5000), { minLength: 1, maxLength: 20 }),
    start: fc.constantFrom(0, 1, 1200, 99_000_000),
    power: fc.integer({ min: -7, max: 9 }),
    type: fc.constantFrom("linear", "log", "sqrt", "quantile", "diverging", "split", "auto"),
    levels: fc.constantFrom(2, 5, 12, 40),
    format: fc.constantFrom(undefined, undefined, ".0%", ".2s", "$,.0f", (v) => v.toFixed(0)),
    zero: fc.constantFrom(undefined, "#eee"),
    locale: fc.constantFrom(undefined, "de"),
    position: fc.constantFrom("right", "bottom"),
    width: fc.integer({ min: 360, max: 900 }),
    height: fc.integer({ min: 200, max: 700 }),
  });
  const property = fc.property(
    setting,
    ({ steps, start, power, type, levels, position, ...rest }) => {
      const values = steps.map((step) => Number(`${start + step}e${power}`));
      const options = { ...NO_AXES, ...rest, scale: { type, levels }, legend: { position } };
      const figure = figureOf([values], options);
      const marks = textMarks(figure);
      const texts = marks.map(({ text }) => text);
      expect(new Set(texts).size).toBe(texts.length);
      expect(texts.filter((text) => /^(.+)–\1$/.test(text))).toEqual([]);
      const boxes = marks.map(figure.panels[0].plot.context.boxOf);
      for (const [i, { x, y, width, height }] of boxes.entries()) {
        expect(Math.min(x, y, rest.width - x - width, rest.height - y - height)).toBeGreaterThan(
          -1,
        );
        const isApart = (box) =>
          box.x >= x + width ||
          x >= box.x + box.width ||
          box.y >= y + height ||
          y >= box.y + box.height;
        expect(boxes.slice(0, i).every(isApart)).toBe(true);
      }
      // Only a long format, or a great many digits, may take more than a third of the width.
      const least = rest.format || start > 1e6 ? 0 : (rest.width * 2) / 3 - 1;
      expect(figure.panels[0].cells.x + figure.panels[0].cells.columns.size).toBeGreaterThan(least);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 300 });
});
