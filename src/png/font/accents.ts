import { boxAround, type Point } from "../../figure/marks.ts";
import { type Face, X_HEIGHT } from "./inter.ts";
import type { ShapedGlyph } from "./shape.ts";

/** An accent whose ink ends below this height, in font units, hangs under its letter. */
const HANGS_BELOW = 0;

/**
 * Where the combining accent at `index` goes, in font units from the start of the line's baseline:
 * centred on its letter, and clear of that letter and of any accents that came before it.
 */
export function placeAccent(face: Face, glyphs: readonly ShapedGlyph[], index: number): Point {
  const inkOf = ({ glyph }: ShapedGlyph): ReturnType<typeof boxAround> =>
    boxAround(face.outline(glyph).flatMap((contour) => contour.map(({ x, y }): Point => [x, y])));
  const base = glyphs.findLastIndex(({ isAccent }, i) => i < index && !isAccent);
  if (base < 0) return [glyphs[index].x, 0];

  // Accents are drawn to suit a small letter that has no ascender and no descender.
  const letter = inkOf(glyphs[base]);
  const hasInk = letter.height > 0;
  let raise = hasInk ? Math.max(0, letter.y + letter.height - X_HEIGHT) : 0;
  let drop = hasInk ? Math.min(0, letter.y) : 0;
  let place: Point = [0, 0];
  for (const accent of glyphs.slice(base + 1, index + 1)) {
    const ink = inkOf(accent);
    const middle = glyphs[base].x + face.advance(glyphs[base].glyph) / 2;
    const isAbove = ink.y >= X_HEIGHT;
    const isBelow = ink.y + ink.height < HANGS_BELOW;
    place = [middle - ink.x - ink.width / 2, isAbove ? raise : isBelow ? drop : 0];
    if (isAbove) raise += ink.y + ink.height - X_HEIGHT;
    if (isBelow) drop += ink.y;
  }
  return place;
}
