import { expect, test } from "vitest";
import { figureOf, legendTexts } from "../figures.ts";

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

const wordsIn = (grid, tracks) =>
  legendTexts(grid, { tracks })
    .filter((text) => /^[a-z]$/.test(text))
    .sort();

test("untitled tracks repeat no key, of each other's or of the cells'", () => {
  const untitled = (side, values) => track(side, values, { title: undefined });
  const tracks = [untitled("left", ["x", "y", "x"]), untitled("top", ["y", "z", null])];
  expect(wordsIn(table, tracks)).toEqual(["x", "y", "z"]);
  expect(wordsIn([["x"], ["y"]], [untitled("left", ["y", "z"])])).toEqual(["x", "y", "z"]);
});

test.each([
  ["one colour", "#000", [true, false, true]],
  ["colours at positions", ["#fff", "#fff 20%", "#000"], [7, 2, 7]],
])("numbers with %s are a ramp", (_, color, values) => {
  const figure = figureOf(table, { tracks: [track("left", values, { color })], legend: false });
  const [high, low] = rectsOf(figure).map((mark) => mark.color & 255);
  expect([high, low > 200]).toEqual([0, true]);
});

test("one colour for several words is refused, under the track's name", () => {
  expect(() => figureOf(table, { tracks: [track("left", [..."xyz"], { color: "red" })] })).toThrow(
    "tracks[0].color: one colour cannot tell 3 categories apart.",
  );
});
