import { clamp } from "../../numeric/clamp.ts";
import { path, type Point } from "../marks.ts";
import { type Drawing, type Ink, spotsAround } from "./drawing.ts";

/** The radii of the dot and of the halo under it, in CSS pixels. */
const RADIUS = 3.5;
const HALO_RADIUS = 5.5;
/** A circle is drawn as a polygon with this many corners. */
const CORNERS = 24;

/**
 * Draws a point, unless it is outside the plot. One on the plot's edge is cut off there, as a cell
 * is.
 */
export function dot([x, y]: Point, ink: Ink): Drawing | undefined {
  if (!(x >= 0 && x <= ink.width && y >= 0 && y <= ink.height)) return undefined;
  const disc = (radius: number): Point[][] => [
    Array.from({ length: CORNERS }, (_, i) => [
      clamp(x + radius * Math.cos((2 * Math.PI * i) / CORNERS), 0, ink.width),
      clamp(y + radius * Math.sin((2 * Math.PI * i) / CORNERS), 0, ink.height),
    ]),
  ];
  const reach = ink.context.scaledPx(HALO_RADIUS);
  return {
    halo: [path(disc(reach), 0, ink.halo)],
    marks: [path(disc(ink.context.scaledPx(RADIUS)), 0, ink.color)],
    keepClear: { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach },
    spots: (label) => spotsAround([x, y], reach + ink.context.scaledPx(2), label),
  };
}
