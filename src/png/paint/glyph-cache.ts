import type { Point } from "../../figure/marks.ts";
import { hintedHeights } from "../font/hint.ts";
import { faceOf, UNITS_PER_EM } from "../font/inter.ts";
import { polygonsOf } from "../font/outline.ts";
import { pixelBox } from "./fill.ts";
import { type Polygons, scanPolygons } from "./scan-polygons.ts";

/** All that decides what a glyph looks like, apart from its colour and place. */
export interface GlyphStyle {
  size: number;
  weight: number;
  /** Degrees clockwise. */
  angle: number;
}

/** The pixels of a glyph, from its origin. Each run is four numbers: y, left, right and coverage. */
export type GlyphRuns = readonly number[];

/** A glyph's origin is placed to this fraction of a pixel, so that letters are evenly spaced. */
export const SUBPIXELS = 4;
/** From this size in pixels, strokes are thick enough to look sharp wherever they fall. */
const LEAST_UNHINTED_SIZE = 48;
/** The cache is emptied when it holds this many numbers, which take about 4 MB. */
const MOST_CACHED = 1 << 19;

const cache = new Map<string, Map<number, GlyphRuns>>();
let cachedCount = 0;

/**
 * Gives the pixels of glyphs in one style, working each out only once. The origin lies `subX` and
 * `subY` subpixels into its pixel.
 */
export function cachedGlyphs(
  style: GlyphStyle,
): (glyph: number, subX: number, subY: number) => GlyphRuns {
  if (cachedCount > MOST_CACHED) {
    cache.clear();
    cachedCount = 0;
  }
  const name = `${style.size} ${style.weight} ${style.angle}`;
  const known = cache.get(name) ?? new Map<number, GlyphRuns>();
  return (glyph, subX, subY) => {
    const key = (glyph * SUBPIXELS + subX) * SUBPIXELS + subY;
    const found = known.get(key);
    if (found) return found;
    const polygons = glyphPolygons(glyph, style, [subX / SUBPIXELS, subY / SUBPIXELS]);
    const runs: number[] = [];
    scanPolygons(polygons, pixelBox(polygons), (y, left, right, coverage) => {
      runs.push(y, left, right, coverage);
    });
    cache.set(name, known.set(key, runs));
    // An entry takes some room even if it has no ink.
    cachedCount += runs.length + 16;
    return runs;
  };
}

/** A glyph's shape in the picture, with its origin at a point. */
export function glyphPolygons(glyph: number, style: GlyphStyle, origin: Point): Polygons {
  const { size, weight, angle } = style;
  const outline = faceOf(weight).outline(glyph);
  const scale = size / UNITS_PER_EM;
  const isHinted = size < LEAST_UNHINTED_SIZE && angle % 90 === 0;
  const heightOf = isHinted ? hintedHeights(outline, size) : (y: number): number => y * scale;
  const [cos, sin] = directionOf(angle);
  return polygonsOf(outline, (point) => {
    const along = point.x * scale;
    const up = heightOf(point.y);
    return [origin[0] + along * cos + up * sin, origin[1] + along * sin - up * cos];
  });
}

/** The cosine and sine of an angle, rounded so that no engine's last digit can change a pixel. */
export function directionOf(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [Math.round(Math.cos(radians) * 1e9) / 1e9, Math.round(Math.sin(radians) * 1e9) / 1e9];
}
