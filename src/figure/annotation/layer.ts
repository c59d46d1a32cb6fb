import { contrast } from "../../color/contrast.ts";
import { fade, flatten } from "../../color/rgba.ts";
import { type AxisMap, pixelOfOffset } from "../axis/axis-map.ts";
import type { Span } from "../axis/bands.ts";
import type { Plot } from "../layout/block.ts";
import { type Box, type Mark, overlaps, rect } from "../marks.ts";
import { LABEL, type TextStyle } from "../layout-context.ts";
import { dot } from "./dot.ts";
import { type Drawing, type Ink, inkOf } from "./drawing.ts";
import { line } from "./line.ts";
import type { Located } from "./locate.ts";
import { region } from "./region.ts";

const NOTE: TextStyle = { ...LABEL, weight: 600, tone: "text" };
/** Far enough outside any plot, and still a number that sums can be done with. */
const FAR = 1e9;
/** The WCAG contrast ratio that small text needs. */
const LEGIBLE = 4.5;

/** The annotations that are in view, and the boxes that their labels cover. */
export function annotationLayer(
  annotations: readonly Located[],
  plot: Plot,
): { marks: Mark[]; covered: Box[] } {
  const size = { width: plot.x.bands.size, height: plot.y.bands.size };
  const shown = annotations.flatMap((annotation) => {
    const ink = inkOf(plot.context, size, annotation.color);
    const drawing = draw(annotation, plot, ink);
    return drawing ? [{ ink, drawing, label: annotation.label }] : [];
  });
  const covered = shown.flatMap(({ drawing }) => drawing.keepClear ?? []);
  const labels = shown.flatMap(({ ink, drawing, label }) =>
    labelMarks(label, drawing, ink, covered),
  );
  return {
    marks: [
      ...shown.flatMap(({ drawing }) => drawing.halo),
      ...shown.flatMap(({ drawing }) => drawing.marks),
      ...labels,
    ],
    covered,
  };
}

function draw({ x, y, points }: Located, plot: Plot, ink: Ink): Drawing | undefined {
  const pixel = (map: AxisMap, offset: number): number =>
    Math.max(-FAR, Math.min(pixelOfOffset(map, offset), FAR));
  if (points)
    return line(
      points.map(([a, b]) => [pixel(plot.x, a), pixel(plot.y, b)]),
      ink,
    );
  const pixels = (map: AxisMap, offsets: Span): Span => {
    const ends = offsets.map((offset) => pixel(map, offset));
    return [Math.min(...ends), Math.max(...ends)];
  };
  const [across, down] = [x && pixels(plot.x, x), y && pixels(plot.y, y)];
  const isPoint = across && down && across[0] === across[1] && down[0] === down[1];
  return isPoint ? dot([across[0], down[0]], ink) : region(across, down, ink);
}

/** A label on a patch of the background, at the first spot that is free, which it adds to `covered`. */
function labelMarks(label: string, drawing: Drawing, ink: Ink, covered: Box[]): Mark[] {
  const { context } = ink;
  const text = context.fit(
    label,
    Math.min(context.scaledPx(220), ink.width - context.scaledPx(16)),
    NOTE,
  );
  if (text === "") return [];
  const size = {
    width: context.width(text, NOTE) + 2 * context.scaledPx(4),
    height: context.scaledPx(16),
  };
  const isFree = (box: Box): boolean => !covered.some((other) => overlaps(box, other));
  const boxes = drawing
    .spots(size)
    .map(([x, y]) => ({ x: Math.round(x), y: Math.round(y), ...size }));
  const pulledIn = (box: Box): Box => ({
    ...box,
    x: Math.max(0, Math.min(box.x, ink.width - box.width)),
    y: Math.max(0, Math.min(box.y, ink.height - box.height)),
  });
  const isInside = (box: Box): boolean => pulledIn(box).x === box.x && pulledIn(box).y === box.y;
  const box = [...boxes.filter(isInside), ...boxes.map(pulledIn)].find(isFree);
  if (!box || size.height > ink.height) return [];
  covered.push(box);

  const { backdrop } = context.theme;
  const color = contrast(flatten(ink.color, backdrop), backdrop) >= LEGIBLE ? ink.color : undefined;
  return [
    rect(box.x, box.y, box.width, box.height, fade(backdrop, 0.92)),
    context.text(text, box.x + box.width / 2, box.y + box.height / 2, {
      style: NOTE,
      anchor: "middle",
      color,
    }),
  ];
}
