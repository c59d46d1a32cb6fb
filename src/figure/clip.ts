// Marks are cut to the plot's edges here, by geometry, so that no renderer needs a clipping path.
import { clamp } from "../numeric/clamp.ts";
import type { Box, Point, Size } from "./marks.ts";

/**
 * Pixel positions are clamped to this. It is far outside any plot, yet no sum or product of such
 * numbers overflows.
 */
export const FAR = 1e9;

/** The part of a box that lies in an area whose corner is at (0, 0). */
export function clippedBox({ x, y, width, height }: Box, area: Size): Box {
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  const [right, bottom] = [Math.min(x + width, area.width), Math.min(y + height, area.height)];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/**
 * The parts of a line that lie in an area. A point with NaN in it breaks the line. Points are kept
 * half of `stroke` from the edges, so that the line's width stays inside too.
 */
export function clippedLines(given: readonly Point[], area: Size, stroke: number): Point[][] {
  const points = given.map(withinReach);
  const inside = (pixel: number, most: number): number =>
    clamp(pixel, stroke / 2, most - stroke / 2);
  const lines: Point[][] = [];
  let isJoined = false;
  for (const [i, to] of points.entries()) {
    // A point with no neighbour is a line of no length, which round caps show as a dot.
    const from = i > 0 && isReal(points[i - 1]) ? points[i - 1] : to;
    const isLeadIn = from === to && i + 1 < points.length && isReal(points[i + 1]);
    const shares = isReal(to) && !isLeadIn ? sharesInside(from, to, area) : undefined;
    if (shares) {
      const [start, end] = shares.map((share): Point => {
        const [x, y] = between(from, to, share);
        return [inside(x, area.width), inside(y, area.height)];
      });
      if (isJoined && from !== to) lines.at(-1)!.push(end);
      else lines.push([start, end]);
    }
    isJoined = shares?.[1] === 1;
  }
  return lines;
}

/** The part of a polygon that lies in an area, by Sutherland and Hodgman's method. */
export function clippedPolygon(corners: readonly Point[], { width, height }: Size): Point[] {
  // For each side of the area, how far inside that side a point is.
  const depths = [
    ([x]: Point) => x,
    ([x]: Point) => width - x,
    ([, y]: Point) => y,
    ([, y]: Point) => height - y,
  ];
  return depths.reduce(
    (polygon, depthOf) =>
      polygon.flatMap((to, i): Point[] => {
        const from = polygon.at(i - 1)!;
        const [start, end] = [depthOf(from), depthOf(to)];
        const crossing = start < 0 !== end < 0 ? [between(from, to, start / (start - end))] : [];
        return end < 0 ? crossing : [...crossing, to];
      }),
    corners.filter(isReal).map(withinReach),
  );
}

function between(from: Point, to: Point, share: number): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

function withinReach([x, y]: Point): Point {
  return [clamp(x, -FAR, FAR), clamp(y, -FAR, FAR)];
}

/**
 * Where a segment enters and leaves an area, as shares of its length, by Liang and Barsky's method.
 * Undefined if it misses the area.
 */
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
