import type { Point, TextMark } from "../../figure/marks.ts";
import { placeAccent } from "../font/accents.ts";
import { faceOf, UNITS_PER_EM } from "../font/inter.ts";
import { shape } from "../font/shape.ts";
import { fillPolygons, pixelBox } from "./fill.ts";
import { cachedGlyphs, directionOf, glyphPolygons, SUBPIXELS } from "./glyph-cache.ts";
import { alphaOf, paintRun, partial, type PixelStrip } from "./strip.ts";
import { textOpacities } from "./text-gamma.ts";

/** A glyph whose origin is at (x, y) in the picture. */
export interface PlacedGlyph {
  glyph: number;
  x: number;
  y: number;
}

/** How far the ink of Inter's glyphs reaches from their origins, in ems: along a line, and across it. */
const REACH_ALONG = 2.6;
const REACH_ACROSS = 1.3;
/** Larger glyphs would take too much room in the cache, so they are filled like any polygon. */
const LARGEST_CACHED_SIZE = 128;
/** The share of a line that comes before its anchor. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

export function placeGlyphs({ text, x, y, anchor, angle, size, weight }: TextMark): PlacedGlyph[] {
  const { glyphs, width } = shape(text, weight);
  const scale = size / UNITS_PER_EM;
  const [cos, sin] = directionOf(angle);
  // Hinting needs a baseline that runs between two rows, or two columns, of pixels.
  const originX = cos === 0 ? Math.round(x) : x;
  const originY = sin === 0 ? Math.round(y) : y;
  return glyphs.map(({ glyph, x: start, isAccent }, i) => {
    const place: Point = isAccent ? placeAccent(faceOf(weight), glyphs, i) : [start, 0];
    const along = (place[0] - width * BEFORE_ANCHOR[anchor]) * scale;
    const up = Math.round(place[1] * scale);
    return { glyph, x: originX + along * cos + up * sin, y: originY + along * sin - up * cos };
  });
}

/** How far above or below its origin a glyph of this text may have ink, in pixels. */
export function verticalReach({ size, angle }: TextMark): number {
  const [, sin] = directionOf(angle);
  return size * (REACH_ACROSS + REACH_ALONG * Math.abs(sin)) + 1;
}

export function paintText(strip: PixelStrip, mark: TextMark, glyphs: readonly PlacedGlyph[]): void {
  if (mark.size <= LARGEST_CACHED_SIZE) return paintFromCache(strip, mark, glyphs);
  for (const { glyph, x, y } of glyphs) {
    const polygons = glyphPolygons(glyph, mark, [x, y]);
    fillPolygons(strip, polygons, pixelBox(polygons), mark.color);
  }
}

function paintFromCache(strip: PixelStrip, mark: TextMark, glyphs: readonly PlacedGlyph[]): void {
  const { pixels, width, top, bottom } = strip;
  const { color } = mark;
  const alpha = alphaOf(color);
  const opacities = textOpacities(color);
  const runsOf = cachedGlyphs(mark);
  for (const placed of glyphs) {
    const subX = Math.round(placed.x * SUBPIXELS);
    const subY = Math.round(placed.y * SUBPIXELS);
    const x = Math.floor(subX / SUBPIXELS);
    const y = Math.floor(subY / SUBPIXELS);
    const runs = runsOf(placed.glyph, subX - x * SUBPIXELS, subY - y * SUBPIXELS);
    for (let i = 0; i < runs.length; i += 4) {
      const row = y + runs[i];
      if (row < top || row >= bottom) continue;
      const line = (row - top) * width;
      const left = Math.max(x + runs[i + 1], 0);
      const right = Math.min(x + runs[i + 2], width);
      paintRun(pixels, line + left, line + right, color, partial(alpha, opacities[runs[i + 3]]));
    }
  }
}
