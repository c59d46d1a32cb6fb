import { clippedLines } from "../clip.ts";
import { path, type Point } from "../marks.ts";
import type { Drawing, Ink } from "./drawing.ts";

/** A line through points, broken at any that is NaN, and cut off at the plot's edges. */
export function line(points: readonly Point[], ink: Ink): Drawing | undefined {
  const { scaledPx } = ink.context;
  const stroke = scaledPx(1.5);
  const halo = stroke + 2 * scaledPx(1);
  const lines = clippedLines(points, ink, halo);
  if (lines.length === 0) return undefined;
  return {
    halo: [path(lines, halo, ink.halo)],
    marks: [path(lines, stroke, ink.color)],
    spots({ width, height }) {
      const corners = lines.flat().reverse();
      const stride = Math.ceil(corners.length / 40);
      return corners
        .filter((_, i) => i % stride === 0)
        .flatMap(([x]): Point[] => {
          // Clear of all of the line that passes under the label.
          const left = Math.max(scaledPx(4), Math.min(x - width, ink.width - width - scaledPx(4)));
          const heights = corners
            .filter(([at]) => at === x || (at >= left && at <= left + width))
            .map(([, y]) => y);
          const [top, bottom] = [Math.min, Math.max].map((pick) =>
            heights.reduce((a, b) => pick(a, b)),
          );
          return [
            [left, top - scaledPx(5) - height],
            [left, bottom + scaledPx(5)],
          ];
        });
    },
  };
}
