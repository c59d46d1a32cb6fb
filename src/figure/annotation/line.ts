import { clamp } from "../../numeric/clamp.ts";
import { clippedLines } from "../clip.ts";
import { path, type Point } from "../marks.ts";
import type { Drawing, Ink } from "./drawing.ts";

/** A label is tried at up to this many of a line's points, starting from its end. */
const MOST_TRIES = 40;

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
      const stride = Math.ceil(corners.length / MOST_TRIES);
      return corners
        .filter((_, i) => i % stride === 0)
        .flatMap(([x]): Point[] => {
          // The label ends at this point, and goes above or below all of the line that passes by
          // it.
          const left = clamp(x - width, scaledPx(4), ink.width - width - scaledPx(4));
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
