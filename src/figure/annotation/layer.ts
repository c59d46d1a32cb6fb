import { clamp } from "../../numeric/clamp.ts";
import { type AxisMap, pixelOfOffset } from "../axis/axis-map.ts";
import type { Span } from "../axis/bands.ts";
import { FAR } from "../clip.ts";
import type { Plot } from "../layout/block.ts";
import type { Mark, TextMark } from "../marks.ts";
import { dot } from "./dot.ts";
import { type Drawing, type Ink, inkOf } from "./drawing.ts";
import { digitsBox, labelMarks } from "./label.ts";
import { line } from "./line.ts";
import type { Located } from "./locate.ts";
import { region } from "./region.ts";

/**
 * The marks of the annotations that are in view. Their labels avoid the `values` written in the
 * cells.
 */
export function annotationLayer(
  annotations: readonly Located[],
  plot: Plot,
  values: readonly TextMark[],
): Mark[] {
  const size = { width: plot.x.bands.size, height: plot.y.bands.size };
  const shown = annotations.flatMap((annotation) => {
    const ink = inkOf(plot.context, size, annotation.color);
    const drawing = draw(annotation, plot, ink);
    return drawing ? [{ ink, drawing, label: annotation.label }] : [];
  });
  if (shown.length === 0) return [];
  const covered = [
    ...shown.flatMap(({ drawing }) => drawing.keepClear ?? []),
    ...values.map((text) => digitsBox(text, plot.context)),
  ];
  // Values in small cells can leave no room for a label, which then goes beside the plot.
  const freeSide = plot.x.side === "top" ? "below" : "above";
  const labels = shown.flatMap(({ ink, drawing, label }) =>
    labelMarks(label, drawing, ink, covered, values.length > 0 ? freeSide : undefined),
  );
  return [
    ...shown.flatMap(({ drawing }) => drawing.halo),
    ...shown.flatMap(({ drawing }) => drawing.marks),
    ...labels,
  ];
}

function draw({ x, y, points }: Located, plot: Plot, ink: Ink): Drawing | undefined {
  const pixel = (map: AxisMap, offset: number): number =>
    clamp(pixelOfOffset(map, offset), -FAR, FAR);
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
