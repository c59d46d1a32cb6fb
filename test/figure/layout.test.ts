import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOf, labels } from "../grids.js";
import { figureOf, textMarks } from "./figures.ts";

GlobalFonts.registerFromPath("fonts/Inter-Regular.ttf", "Test 400");
GlobalFonts.registerFromPath("fonts/Inter-SemiBold.ttf", "Test 600");
const context = createCanvas(1, 1).getContext("2d");

/** The corners of a text's ink, as a real font engine measures it. */
function corners({ text, x, y, size, weight, anchor, angle }) {
  context.font = `${size}px "Test ${weight}"`;
  const { width } = context.measureText(text);
  const left = { start: 0, middle: -width / 2, end: -width }[anchor];
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
  const [top, bottom] = [-0.73 * size, 0.15 * size];
  const box = [
    [left, top],
    [left + width, top],
    [left + width, bottom],
    [left, bottom],
  ];
  return box.map(([dx, dy]) => [x + dx * cos - dy * sin, y + dx * sin + dy * cos]);
}

const boxCorners = ({ x, y, width, height }) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

/** Two rectangles at multiples of 45° overlap unless one of four directions separates them. */
function overlap(a, b) {
  return [
    [1, 0],
    [0, 1],
    [1, 1],
    [1, -1],
  ].every(([dx, dy]) => {
    const [p, q] = [a, b].map((shape) => shape.map(([x, y]) => x * dx + y * dy));
    return Math.max(...p) > Math.min(...q) && Math.max(...q) > Math.min(...p);
  });
}

function faults(grid, options) {
  const figure = figureOf(grid, { cellLabels: false, ...options });
  const { cells, legend, width, height } = figure;
  const shapes = [
    ...textMarks(figure).map((mark) => ({ name: mark.text, points: corners(mark) })),
    {
      name: "the plot",
      points: boxCorners({ ...cells, width: cells.columns.size, height: cells.rows.size }),
    },
    ...(legend ? [{ name: "the bar", points: boxCorners(legend.bar) }] : []),
  ];
  return shapes.flatMap(({ name, points }, i) => [
    ...(points.some(([x, y]) => !(x >= 0 && y >= 0 && x <= width && y <= height))
      ? [`${name} is clipped`]
      : []),
    ...shapes
      .slice(0, i)
      .filter((other) => overlap(points, other.points))
      .map((other) => `${name} overlaps ${other.name}`),
  ]);
}

test("200 rows in 300 px with a 60-character label neither collide nor clip", () => {
  const rowLabels = labels(200, (i) => (i === 0 ? "W".repeat(60) : `Row ${i}`));
  expect(
    faults(
      gridOf(5, 200, (x, y) => x * y, { rowLabels }),
      { width: 400, height: 300 },
    ),
  ).toEqual([]);
});

test("no text overlaps or clips, whatever the grid, labels, legend and size", () => {
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const words = fc.constantFrom(
    "Rain",
    "Requests per second, by region",
    "A title that goes on and on ".repeat(6),
  );
  const naming = optional(
    fc.constantFrom(
      (i) => `${i}`,
      (i) => `Item ${i}`,
      (i) => `${"Wide ".repeat(i % 13)}${i}`,
    ),
  );
  const axis = fc.record({
    title: optional(words),
    extent: optional(fc.constantFrom([0, 1], [-2e7, 1e-3], [new Date(0), new Date(4e9)])),
  });
  const options = fc.record({
    width: optional(fc.integer({ min: 30, max: 1100 })),
    height: optional(fc.integer({ min: 30, max: 800 })),
    pixelRatio: fc.constantFrom(1, 1.25, 2),
    scale: fc.constantFrom(
      "linear",
      "log",
      "quantile",
      "diverging",
      { levels: 5 },
      { levels: 12, domain: [3, 4e6] },
    ),
    title: optional(words),
    subtitle: optional(words),
    square: fc.boolean(),
    over: optional(fc.constant("red")),
    xAxis: axis,
    yAxis: axis,
    legend: fc.record({
      title: optional(words),
      position: optional(fc.constantFrom("right", "bottom")),
      histogram: fc.boolean(),
    }),
  });
  const side = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 150 }));
  fc.assert(
    fc.property(
      side,
      side,
      naming,
      naming,
      fc.constantFrom(1, 0.001, 123_457),
      options,
      (width, height, column, row, unit, given) => {
        const names = {
          columnLabels: column && labels(width, column),
          rowLabels: row && labels(height, row),
        };
        expect(
          faults(
            gridOf(width, height, (x, y, i) => (i === 3 ? NaN : i * unit), names),
            given,
          ),
        ).toEqual([]);
      },
    ),
    { seed: 11, numRuns: 400 },
  );
});

test.each([
  [1, 1],
  [1, 3],
  [3, 1],
])("a grid of %d x %d fills the plot", (width, height) => {
  const { columns, rows } = figureOf(
    gridOf(width, height, () => 1),
    { width: 400, height: 300, xAxis: false, yAxis: false, legend: false },
  ).cells;
  expect([columns.size, rows.size]).toEqual([368, 268]);
});

test("a picture has exactly the size asked for, in device pixels", () => {
  expect(figureOf([[1]], { width: 333, height: 200, pixelRatio: 1.25 })).toMatchObject({
    width: 416,
    height: 250,
  });
});
