import { path, type Point, type Size } from "../marks.ts";
import type { Drawing, Ink } from "./drawing.ts";

/** A line through points, broken at any that is NaN, and cut off at the plot's edges. */
export function line(points: readonly Point[], ink: Ink): Drawing | undefined {
  const { scaledPx } = ink.context;
  const stroke = scaledPx(1.5);
  const halo = stroke + 2 * scaledPx(1);
  // The stroke has width, so its middle keeps that far inside.
  const inside = (pixel: number, most: number): number =>
    Math.max(halo / 2, Math.min(pixel, most - halo / 2));
  const lines = clippedLines(points, ink).map((run) =>
    run.map(([x, y]): Point => [inside(x, ink.width), inside(y, ink.height)]),
  );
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

function clippedLines(points: readonly Point[], plot: Size): Point[][] {
  const lines: Point[][] = [];
  let isJoined = false;
  for (const [i, to] of points.entries()) {
    // A point with no neighbour is a line of no length, which round caps show as a dot.
    const from = i > 0 && isReal(points[i - 1]) ? points[i - 1] : to;
    const shares = isReal(to) ? sharesInside(from, to, plot) : undefined;
    if (shares) {
      const [start, end] = shares.map((share): Point => [
        from[0] + (to[0] - from[0]) * share,
        from[1] + (to[1] - from[1]) * share,
      ]);
      if (isJoined && from !== to) lines.at(-1)!.push(end);
      else lines.push([start, end]);
    }
    isJoined = shares?.[1] === 1;
  }
  return lines;
}

/** The shares of the way along a segment between which it is in the plot (Liang and Barsky's method). */
function sharesInside(
  from: Point,
  to: Point,
  { width, height }: Size,
): [number, number] | undefined {
  let [enters, leaves] = [0, 1];
  for (const [axis, most] of [width, height].entries()) {
    const [start, step] = [from[axis], to[axis] - from[axis]];
    if (step === 0 && (start < 0 || start > most)) return undefined;
    if (step === 0) continue;
    const crossings = [-start / step, (most - start) / step];
    enters = Math.max(enters, Math.min(...crossings));
    leaves = Math.min(leaves, Math.max(...crossings));
  }
  return enters <= leaves ? [enters, leaves] : undefined;
}

function isReal([x, y]: Point): boolean {
  return !Number.isNaN(x) && !Number.isNaN(y);
}
