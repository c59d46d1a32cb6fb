import { expect, test } from "vitest";
import { toSVG } from "../../../src/index.ts";
import { figureOf, legendMarks, legendTexts } from "../figures.ts";

const ramp = [[0, 0.5, 1000]];

test("the caller's ticks are the only ones, each at its value", () => {
  const legend = { ticks: [0, { at: 250, label: "SLO" }, 1000, 5000] };
  const marks = legendMarks(ramp, { legend });
  expect(marks.map(({ text }) => text)).toEqual(["0", "SLO", "1,000"]);
  expect((marks[0].y - marks[1].y) / (marks[0].y - marks[2].y)).toBeCloseTo(0.25, 1);
});

test("labels name the classes from the lowest up, and rename categories", () => {
  const labels = ["Good", "Fair", "Poor"];
  expect(
    legendTexts(ramp, { scale: { type: "threshold", edges: [1, 9] }, legend: { labels } }),
  ).toEqual(labels);
  expect(legendTexts([["a", "b", "c"]], { legend: { labels } }).reverse()).toEqual(labels);
});

test("labels of the wrong count are refused", () => {
  expect(() => toSVG(ramp, { scale: { levels: 4 }, legend: { labels: ["a"] } })).toThrow(
    "legend.labels must be a list of 4 names",
  );
});

const table = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];
const track = (side, values, more) => ({ side, type: "colors", title: "Kind", values, ...more });
const rectsOf = (figure) => figure.marks.filter(({ kind }) => kind === "rect");

test("a word in two tracks has one colour and one key", () => {
  const tracks = [track("left", ["x", "y", "z"]), track("top", ["z", "x", "y"])];
  const colors = rectsOf(figureOf(table, { tracks, legend: false })).map(({ color }) => color);
  expect(colors.slice(3)).toEqual([colors[2], colors[0], colors[1]]);
  expect(
    legendTexts(table, { tracks })
      .filter((text) => /^[xyz]$/.test(text))
      .sort(),
  ).toEqual(["x", "y", "z"]);
});

test("a track of measurements is a ramp with a bar, and one of codes is categories", () => {
  const ages = [track("left", [20.9024390243902, 50.5, 80.1])];
  const texts = legendTexts([["a"], ["a"], ["a"]], { tracks: ages });
  expect(texts.filter((text) => /^\d/.test(text)).every((text) => /^\d\d(\.\d)?$/.test(text))).toBe(
    true,
  );
  const lightness = (tracks) =>
    rectsOf(figureOf(table, { tracks, legend: false })).map(({ color }) => color & 255);
  expect(
    lightness([track("left", [0, 128, 256], { scale: "linear", color: "channel-red" })]),
  ).toEqual([0, 128, 255]);
  const [low, middle, high] = lightness(ages);
  expect(low > middle && middle > high).toBe(true);
  expect(legendTexts(table, { tracks: [track("left", [2001, 2019, 2001])] })).toContain("2019");
});

test("a track takes true and false as 1 and 0, and the mean of counts takes an empty cell as 0", () => {
  const text = (grid, values) =>
    legendTexts(grid, {
      legend: false,
      tracks: [{ side: "right", type: "text", title: "", values }],
    });
  expect(text([[5], [6]], [true, false])).toEqual(["0", "1"]);
  expect(
    text({ width: 2, height: 1, values: [2, null], measure: { statistic: "count" } }, "mean"),
  ).toEqual(["1"]);
});

test.each([
  [64, 64],
  [40, 18],
  [30, 12],
])("in cells of %i x %i, a box tints no cell, and its label hides no value", (...cellSize) => {
  const annotations = [{ x: [1, 1], y: [1, 1], label: "Look here" }];
  const figure = figureOf(table, {
    cellSize,
    cellLabels: true,
    annotations,
    legend: false,
    xAxis: false,
    yAxis: false,
  });
  const texts = figure.marks.filter(({ kind }) => kind === "text");
  expect(texts.map(({ text }) => text).sort()).toEqual([..."123456789", "Look here"]);
  for (const { x, y, size, text } of texts.filter((mark) => mark.text !== "Look here")) {
    const covers = (box) =>
      box.x < x && x < box.x + box.width && box.y < y - 1 && y - size / 2 < box.y + box.height;
    expect(rectsOf(figure).filter(covers), text).toEqual([]);
  }
});
