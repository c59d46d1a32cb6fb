import { expect, test } from "vitest";
import { figureOf } from "../figures.ts";

const table = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];
const rectsOf = (figure) => figure.marks.filter(({ kind }) => kind === "rect");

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
