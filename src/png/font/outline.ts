import type { Point } from "../../figure/marks.ts";

/** A point of a TrueType contour, in font units, with y upwards. */
export interface OutlinePoint {
  x: number;
  y: number;
  /**
   * Whether it is the control point of a quadratic curve, and so lies off the contour. Between two
   * control points in a row, the contour passes through their midpoint.
   */
  isControl: boolean;
}

/** A glyph's closed contours. Those that enclose ink run clockwise. None starts at a control point. */
export type GlyphOutline = readonly (readonly OutlinePoint[])[];

/** How far the straight pieces that stand for a curve may stray from it, in pixels. */
const TOLERANCE = 0.03;

/**
 * Reads an outline as the build wrote it: ";" between contours and a space between points. A point
 * is its distance from the one before, as "dx,dy", or as "dx~dy" for a control point.
 */
export function parseOutline(text: string): GlyphOutline {
  if (text === "") return [];
  return text.split(";").map((contour) => {
    let x = 0;
    let y = 0;
    return contour.split(" ").map((step) => {
      const isControl = step.includes("~");
      const distances = step.split(isControl ? "~" : ",");
      x += Number(distances[0]);
      y += Number(distances[1]);
      return { x, y, isControl };
    });
  });
}

/** The outline as polygons. `toPixels` gives the place of each of its points. */
export function polygonsOf(
  outline: GlyphOutline,
  toPixels: (point: OutlinePoint) => Point,
): Point[][] {
  return outline.map((contour) => {
    const places = contour.map(toPixels);
    const polygon: Point[] = [];
    for (let i = 0; i < contour.length; i++) {
      const next = (i + 1) % contour.length;
      if (!contour[i].isControl) polygon.push(places[i]);
      else if (!contour[next].isControl) addCurve(polygon, places[i], places[next]);
      else addCurve(polygon, places[i], between(places[i], places[next], 0.5));
    }
    return polygon;
  });
}

/** Continues a polygon along a quadratic curve. */
function addCurve(polygon: Point[], control: Point, end: Point): void {
  const start = polygon[polygon.length - 1];
  const bendX = start[0] - 2 * control[0] + end[0];
  const bendY = start[1] - 2 * control[1] + end[1];
  // A curve strays from its chord by a quarter of its bend. Cut into n pieces, it strays n² times less.
  const stray = Math.sqrt(bendX * bendX + bendY * bendY) / 4;
  const pieces = Math.ceil(Math.sqrt(stray / TOLERANCE));
  for (let i = 1; i < pieces; i++) {
    const share = i / pieces;
    polygon.push(between(between(start, control, share), between(control, end, share), share));
  }
  polygon.push(end);
}

function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}
