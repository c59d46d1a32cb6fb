import { path, type Point } from "../marks.ts";
import { type Drawing, type Ink, spotsAround } from "./drawing.ts";

/** In CSS pixels. */
const RADIUS = 3.5;
const HALO_RADIUS = 5.5;
const CORNERS = 24;

/** A point. Like a cell, it is cut off at the plot's edge. */
export function dot([x, y]: Point, ink: Ink): Drawing | undefined {
  if (!(x >= 0 && x <= ink.width && y >= 0 && y <= ink.height)) return undefined;
  const disc = (radius: number): Point[][] => [
    Array.from({ length: CORNERS }, (_, i) => [
      Math.max(0, Math.min(x + radius * Math.cos((2 * Math.PI * i) / CORNERS), ink.width)),
      Math.max(0, Math.min(y + radius * Math.sin((2 * Math.PI * i) / CORNERS), ink.height)),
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
