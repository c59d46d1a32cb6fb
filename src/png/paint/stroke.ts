// A line with round joins and ends is all that lies within half its width of its segments. So a
// pixel's coverage follows from its distance to the nearest segment, and joins need no geometry.
import type { Rgba } from "../../color/rgba.ts";
import type { Point } from "../../figure/marks.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { Polygons } from "./scan-polygons.ts";
import { alphaOf, blend, partial, type PixelStrip } from "./strip.ts";

/** The coverage of a strip's pixels by one stroke. It is all zeros between strokes. */
export interface StrokeMask {
  coverage: Uint8Array;
  /** The first `count` entries are the pixels whose coverage is not zero. */
  touched: Int32Array;
  count: number;
}

export function strokeMask(pixelCount: number): StrokeMask {
  return { coverage: new Uint8Array(pixelCount), touched: new Int32Array(pixelCount), count: 0 };
}

/** Paints each pixel once, so that a translucent line is no darker at its joins and crossings. */
export function strokeLines(
  strip: PixelStrip,
  mask: StrokeMask,
  lines: Polygons,
  lineWidth: number,
  color: Rgba,
): void {
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) addSegment(strip, mask, line[i - 1], line[i], lineWidth);
  }
  const { pixels } = strip;
  const { coverage, touched } = mask;
  for (let i = 0; i < mask.count; i++) {
    const pixel = touched[i];
    const alpha = partial(alphaOf(color), coverage[pixel]);
    if (alpha > 0) pixels[pixel] = blend(pixels[pixel], color, alpha);
    coverage[pixel] = 0;
  }
  mask.count = 0;
}

function addSegment(
  strip: PixelStrip,
  mask: StrokeMask,
  from: Point,
  to: Point,
  lineWidth: number,
): void {
  // A pixel has some ink if its centre is nearer to the segment than this.
  const reach = lineWidth / 2 + 0.5;
  // Coordinates are moved by half a pixel, which puts the pixels' centres on whole numbers.
  const x0 = from[0] - 0.5;
  const y0 = from[1] - 0.5;
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const firstRow = Math.max(Math.ceil(y0 + Math.min(dy, 0) - reach), strip.top);
  const lastRow = Math.min(Math.floor(y0 + Math.max(dy, 0) + reach), strip.bottom - 1);
  if (firstRow > lastRow) return;

  const lengthSquared = dx * dx + dy * dy;
  const mostCoverage = Math.min(lineWidth, 1);
  const { coverage, touched } = mask;
  for (let y = firstRow; y <= lastRow; y++) {
    // Only the part of the segment that is within reach of this row can touch it.
    const enters = dy === 0 ? 0 : dx * clamp((y - reach - y0) / dy, 0, 1);
    const leaves = dy === 0 ? dx : dx * clamp((y + reach - y0) / dy, 0, 1);
    const first = Math.max(Math.ceil(x0 + Math.min(enters, leaves) - reach), 0);
    const last = Math.min(Math.floor(x0 + Math.max(enters, leaves) + reach), strip.width - 1);
    const line = (y - strip.top) * strip.width;
    for (let x = first; x <= last; x++) {
      const along = clamp(((x - x0) * dx + (y - y0) * dy) / lengthSquared || 0, 0, 1);
      const offX = x - x0 - along * dx;
      const offY = y - y0 - along * dy;
      const share = Math.min(reach - Math.sqrt(offX * offX + offY * offY), mostCoverage);
      const level = (share * 255 + 0.5) | 0;
      if (level <= coverage[line + x]) continue;
      if (coverage[line + x] === 0) touched[mask.count++] = line + x;
      coverage[line + x] = level;
    }
  }
}
