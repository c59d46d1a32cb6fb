import { expect, test } from "vitest";
import { calendar, fitScale, log, toPixels, toSVG } from "../../../src/index.ts";
import { gridOf, pixelAt } from "../../grids.js";
import { rasterizeSvg, textsOf } from "../../pictures.js";
import { figureOf, legendMarks, legendTexts, textMarks } from "../figures.ts";

const ramp = gridOf(101, 1, (x) => x * 100);

test.each([
  "linear",
  "log",
  "sqrt",
  "quantile",
  "reverseLog",
  "symlog",
  "midpoint",
  "split",
  "diverging",
])(
  "at each tick of a reversed %s legend, the bar has the colour of a cell of that value",
  (type) => {
    for (const position of ["right", "bottom"]) {
      const scale = type === "quantile" ? type : { type, domain: [0, 10_000] };
      const options = {
        scale,
        palette: "turbo",
        reverse: true,
        format: String,
        xAxis: false,
        yAxis: false,
        width: 600,
        height: 500,
        legend: { position },
      };
      const figure = figureOf(ramp, options);
      const { box: bar } = figure.targets.find(({ kind }) => kind === "legend");
      const picture = rasterizeSvg(toSVG(ramp, options));
      const ticks = textMarks(figure).filter(({ text }) => Number.isFinite(Number(text)));
      expect(ticks.length).toBeGreaterThanOrEqual(4);
      const fitted = fitScale(ramp, scale);
      for (const { text, x, y } of ticks) {
        const cell = pixelAt(
          toPixels([[Number(text)]], { scale: fitted, palette: "turbo", reverse: true }),
          0,
          0,
        );
        const onBar =
          position === "right"
            ? pixelAt(picture, bar.x + 5, y - 4)
            : pixelAt(picture, x, bar.y + 5);
        expect(onBar, `${position} ${text}`).toEqual(cell);
      }
    }
  },
);

test("constant data shows its one value", () => {
  expect(legendTexts([[0, 0]])).toEqual(["0"]);
  expect(legendTexts([[2.5]])).toEqual(["2.5"]);
  expect(legendTexts([[7]], { scale: "log", legend: { type: "continuous" } })[0]).toBe("7");
});

test.each([
  [0, 0.5],
  [1e9, 1e9 + 0.001],
  [1e-300, 3e-300],
  [0.1, 0.1 + 1e-15],
])("labels from %d to %d are all different", (lo, hi) => {
  const texts = legendTexts([[lo, hi]]);
  expect(texts.length).toBeGreaterThanOrEqual(2);
  expect(new Set(texts).size).toBe(texts.length);
});

test.each([
  ["log", 20, 80],
  ["symlog", 1, 2_000_000],
  ["log", 1e-200, 1e200],
])("%s labels from %d to %d are spread out", (scale, lo, hi) => {
  const ys = legendMarks([[lo, hi]], { scale })
    .slice(0, -1)
    .map(({ y }) => y);
  const steps = ys.slice(1).map((y, i) => ys[i] - y);
  expect(ys.length).toBeGreaterThanOrEqual(4);
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(13);
  expect(Math.max(...steps)).toBeLessThan(130);
});

test("a log legend marks the powers of ten, and names its scale", () => {
  expect(legendTexts([[1, 1e6]], { scale: "log" })).toEqual([
    "1",
    "10",
    "100",
    "1,000",
    "10,000",
    "100,000",
    "1M",
    "log scale",
  ]);
});

test("auto names its choice, even a linear one", () => {
  expect(legendTexts(ramp, { scale: "auto" })).toContain("linear scale");
});

test("classes of whole numbers are ranges, and classes of decimals have their edges marked", () => {
  expect(legendTexts([[0, 39]], { scale: { levels: 4 } })).toEqual([
    "0–9",
    "10–19",
    "20–29",
    "30–39",
  ]);
  expect(legendTexts([[0, 1, 2]])).toEqual(["0", "1", "2"]);
  expect(legendTexts([[0, 0.3, 1]], { scale: { levels: 4 } })).toEqual([
    "0",
    "0.25",
    "0.5",
    "0.75",
    "1",
  ]);
  expect(legendTexts(ramp, { scale: { type: "threshold", edges: [10, 100] } })).toEqual([
    "≤ 9",
    "10–99",
    "≥ 100",
  ]);
});

test("swatches appear for the special cases that occur, and for no others", () => {
  const options = { scale: { domain: [1, 2] }, zero: "black", under: "blue", over: "red" };
  expect(legendTexts([[1, 2]], options)).toEqual(["1", "2"]);
  expect(legendTexts([[null, 0, -1, 3]], options)).toEqual([
    "No data",
    "> 2",
    "< 1",
    "0",
    "1",
    "2",
  ]);
});

test("an end that also stands for values beyond it says so", () => {
  const texts = legendTexts(ramp, { scale: { domain: [0, 5000] } });
  expect([texts[0], texts.at(-1)]).toEqual(["0", "≥ 5,000"]);
});

test("a calendar's padding is neither painted nor called missing", () => {
  const grid = calendar([{ day: "2024-01-03" }, { day: "2024-01-04" }], { date: "day" });
  expect(legendTexts(grid)).toEqual(["1", "Count"]);
  expect(pixelAt(toPixels(grid, { missing: "red" }), 0, 0)).toEqual([0, 0, 0, 0]);
});

test("the histogram's bars are as long as their counts", () => {
  const figure = figureOf([[0, 0, 0, 0, 1, 1, 2]], {
    legend: { histogram: true, position: "right" },
    xAxis: false,
    yAxis: false,
  });
  const bars = figure.marks.filter(
    (mark) =>
      mark.kind === "rect" && mark.x < figure.targets.find(({ kind }) => kind === "legend").box.x,
  );
  expect(bars.map(({ width }) => width)).toEqual([28, 14, 7]);
});

test("a legend alone needs only a scale", () => {
  const svg = toSVG([], {
    scale: log({ domain: [1, 1000] }),
    legend: { alone: true, title: "Requests" },
  });
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["Requests", "1", "10", "100", "1,000"]));
  expect(textsOf(svg)).not.toContain("No data");
  expect(rasterizeSvg(svg).height).toBeLessThan(100);
});

test("where ranges have no room under the plot, the edges between them are marked", () => {
  const texts = (width) =>
    legendTexts([[0, 9000]], {
      scale: { type: "threshold", edges: [250, 500, 1000, 2000, 4000] },
      legend: { position: "bottom" },
      width,
    }).sort();
  expect(texts(800)).toContain("1,000–1,999");
  expect(texts(390)).toEqual(["1,000", "2,000", "250", "4,000", "500"]);
});
