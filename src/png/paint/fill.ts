import type { Rgba } from "../../color/rgba.ts";
import type { Box, Point, RectMark } from "../../figure/marks.ts";
import { type Polygons, scanPolygons } from "./scan-polygons.ts";
import { alphaOf, paintRun, partial, type PixelStrip } from "./strip.ts";

export function fillRect(strip: PixelStrip, rect: RectMark): void {
  const { x, y, width, height, color } = rect;
  const right = x + width;
  const bottom = y + height;
  // `>>> 0` keeps only whole numbers that are not negative.
  const isOnPixels = [x, y, width, height].every((length) => length === length >>> 0);
  if (!isOnPixels) {
    const corners: Point[] = [
      [x, y],
      [right, y],
      [right, bottom],
      [x, bottom],
    ];
    return fillPolygons(strip, [corners], pixelBox([corners]), color);
  }
  const end = Math.min(right, strip.width);
  for (let row = Math.max(y, strip.top); row < Math.min(bottom, strip.bottom); row++) {
    const line = (row - strip.top) * strip.width;
    paintRun(strip.pixels, line + x, line + end, color, alphaOf(color));
  }
}

/** Fills polygons that lie within `bounds`, with smooth edges. */
export function fillPolygons(
  { pixels, width, top, bottom }: PixelStrip,
  polygons: Polygons,
  bounds: Box,
  color: Rgba,
): void {
  const x = Math.max(bounds.x, 0);
  const y = Math.max(bounds.y, top);
  const visible = {
    x,
    y,
    width: Math.min(bounds.x + bounds.width, width) - x,
    height: Math.min(bounds.y + bounds.height, bottom) - y,
  };
  const alpha = alphaOf(color);
  scanPolygons(polygons, visible, (row, left, right, coverage) => {
    const line = (row - top) * width;
    paintRun(pixels, line + left, line + right, color, partial(alpha, coverage));
  });
}

/** The least box of whole pixels that holds every point, and a margin around it. */
export function pixelBox(lines: Polygons, margin = 0): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const line of lines) {
    for (const point of line) {
      left = Math.min(left, point[0]);
      top = Math.min(top, point[1]);
      right = Math.max(right, point[0]);
      bottom = Math.max(bottom, point[1]);
    }
  }
  const x = Math.floor(left - margin);
  const y = Math.floor(top - margin);
  return { x, y, width: Math.ceil(right + margin) - x, height: Math.ceil(bottom + margin) - y };
}
