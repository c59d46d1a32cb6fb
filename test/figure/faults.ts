import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import { textMarks } from "./figures.ts";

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

/** Each text that overlaps another, the plot or the legend's bar, or lies within `margin` of the outside. */
export function faults(figure, { mayCoverPlot = false, margin = 0 } = {}) {
  const { panels, targets, width, height } = figure;
  const [{ cells }] = panels;
  const plot = { ...cells, width: cells.columns.size, height: cells.rows.size };
  const bars = targets.filter(({ bands }) => bands);
  const shapes = [
    ...textMarks(figure).map((mark) => ({ name: mark.text, points: corners(mark) })),
    ...(mayCoverPlot ? [] : [{ name: "the plot", points: boxCorners(plot) }]),
    ...bars.map(({ box }) => ({ name: "the bar", points: boxCorners(box) })),
  ];
  return shapes.flatMap(({ name, points }, i) => [
    ...(points.some(([x, y]) => !(Math.min(x, y, width - x, height - y) >= margin))
      ? [`${name} is clipped`]
      : []),
    ...shapes
      .slice(0, i)
      .filter((other) => overlap(points, other.points))
      .map((other) => `${name} overlaps ${other.name}`),
  ]);
}
