import { expect, test } from "vitest";
import { bin, calendar, fitScale, rankScales, toPixels } from "../../src/index.ts";
import { datasetJson, datasetText } from "../datasets.js";
import { gridOf, LEVELS_IN_RED, pixelAt, reds, seeded } from "../grids.js";
import { figureOf, legendTexts } from "../figure/figures.ts";

const AUTO = { scale: "auto" };
const levelsOf = (grid, options) => reds(toPixels(grid, { ...LEVELS_IN_RED, ...options }));

function rain() {
  const lines = datasetText("seattle-weather.csv").trim().split("\n").slice(1);
  const days = lines.map((line) => line.split(",")).map(([date, mm]) => ({ date, mm: Number(mm) }));
  return calendar(days, { date: "date", value: "mm" });
}

function genes() {
  const random = seeded(3);
  const normal = () => random() + random() + random() + random() - 2;
  return gridOf(8, 500, () => (random() < 0.3 ? 0 : Math.floor(Math.exp(4 + 4 * normal()))));
}

test.each([
  ["daily rain", rain],
  ["flights", () => bin(datasetJson("flights-200k.json"), { x: "distance", y: "delay" })],
  ["gene counts", genes],
])("under half the cells of %s, zeros apart, are in the darkest tenth", (_, make) => {
  const grid = make();
  const darkShare = (options) => {
    const levels = levelsOf(grid, options).filter((_level, i) => grid.values[i] > 0);
    return levels.filter((level) => level < 25.6).length / levels.length;
  };
  expect(darkShare({})).toBeGreaterThan(0.5);
  expect(darkShare(AUTO)).toBeLessThan(0.4);
});

test("common zeros get a quiet grey that is not the missing cells', and one key", () => {
  const grid = [[0, 0, 0, 0, null, 0.5, 2, 7]];
  const picture = toPixels(grid, AUTO);
  expect(pixelAt(picture, 0, 0).every((channel) => channel > 200)).toBe(true);
  expect(pixelAt(picture, 4, 0)[3]).toBe(0);
  expect(legendTexts(grid, AUTO).slice(0, 2)).toEqual(["No data", "0"]);
  expect(pixelAt(toPixels(grid, { ...AUTO, zero: "red" }), 0, 0)).toEqual([255, 0, 0, 255]);
  expect(levelsOf([[0, 1, 2, 3, 4, 5]], AUTO)[0]).toBe(0);
});

test("a missing cell does not pass for the centre of a diverging scale", () => {
  const [missing, centre] = [NaN, 0].map((value) => {
    const { cells } = figureOf([[value, -1, 1]], { scale: "diverging" }).panels[0];
    return cells.colors[cells.codes(0, 1)[0]] & 0xff;
  });
  expect(centre - missing).toBeGreaterThan(40);
});

test("beside a pale palette, common zeros are paler still", () => {
  const picture = toPixels([[0, 0, 0, 1, 5]], { ...AUTO, palette: "blues" });
  expect(pixelAt(picture, 0, 0)).toEqual([255, 255, 255, 255]);
});

test.each(["quantile", "auto"])("beside a colour for zero, %s fits the other cells", (type) => {
  const row = [0, 0, 0, 0, 101, 102, 103, 104];
  const options = { scale: { type, levels: 4 }, zero: "blue", under: "lime" };
  expect(levelsOf([row], options).slice(4)).toEqual([0, 85, 170, 255]);
  expect(legendTexts([row], options).filter((text) => /[<≤]/.test(text))).toEqual([]);
  const perRow = { ...options, scale: { ...options.scale, per: "row" } };
  expect(levelsOf([row], perRow).slice(4)).toEqual([0, 85, 170, 255]);
});

test("a fitted scale and the report agree with the picture on the choice", () => {
  const grid = rain();
  const chosen = rankScales(grid).find((report) => report.chosen).type;
  expect([fitScale(grid, "auto").type, chosen]).toEqual(["sqrt", "sqrt"]);
  expect(legendTexts(grid, AUTO)).toContain("square root scale");
});

test.each([
  ["zscore", [-2, 2]],
  ["difference", [-2, 2]],
  ["correlation", [-1, 1]],
])("a %s diverges about 0, even if every value is above it", (statistic, domain) => {
  const values = [0.25, 0.5, domain[1] === 1 ? 0.75 : 2];
  const scale = fitScale({ width: 3, height: 1, values, measure: { statistic } }, "auto");
  expect([scale.type, scale.domain]).toEqual(["diverging", domain]);
});

test("signed values with long tails are blue and red alike, in any unit, and not washed out", () => {
  for (const unit of [1e-6, 1, 1e6]) {
    const sizes = [1, 2, 3, 5, 8, 20, 60, 5000].map((size) => size * unit);
    const grid = [sizes.map((size) => -size).with(7, -100 * unit), sizes];
    const picture = toPixels(grid, AUTO);
    const warmth = (x, y) => pixelAt(picture, x, y)[0] - pixelAt(picture, x, y)[2];
    expect(warmth(4, 0)).toBeLessThan(-30);
    expect(warmth(4, 1)).toBeGreaterThan(30);
    const levels = levelsOf(grid, AUTO);
    expect(levels[4] + levels[12]).toBe(255);
  }
});

test.each([[[0, 1e-300]], [[1e-300]], [[0, 1e-300, 1e-17]]])(
  "the specks %j do not spoil a log fit",
  (specks) => {
    const scale = fitScale([...specks, 0.5, 3, 20, 60, 400, 90_000], "log");
    expect(scale(90_000) - scale(0.5)).toBeGreaterThanOrEqual(100);
  },
);

test("values that really span many powers of ten keep a plain log scale", () => {
  const values = Array.from({ length: 60 }, (_, i) => 10 ** -i);
  expect(fitScale(values, "log").toJSON().offset).toBe(0);
});
