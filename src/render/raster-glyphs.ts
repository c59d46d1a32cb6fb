import { fade, type Rgba, TRANSPARENT } from "../color/rgba.ts";
import { type Span, uncutSpan } from "../figure/axis/bands.ts";
import type { Cells } from "../figure/plot/cells.ts";
import { glyphBox, type RoundedBox } from "../figure/plot/glyphs.ts";
import { clamp } from "../numeric/clamp.ts";

/** A cell's mark and its colour. Its position is measured from the plot's corner. */
export interface Glyph extends RoundedBox {
  color: Rgba;
}

/** The visible marks in some bands of rows. `radius` rounds the corners of squares. */
export function* glyphsIn(cells: Cells, [first, end]: Span, radius: number): Generator<Glyph> {
  const { columns, rows, colors } = cells;
  const glyphs = cells.glyphs!;
  const { areas, opacities } = glyphs.styles(first, end);
  const codes = cells.codes(first, end);
  const spans = Array.from(columns.starts, (_, band) => uncutSpan(columns, band));
  for (let row = first, block = 0; row < end; row++) {
    const down = uncutSpan(rows, row);
    for (let column = 0; column < columns.count; column++, block++) {
      const color = fade(colors[codes[block]], opacities[block]);
      if (color === TRANSPARENT || areas[block] === 0) continue;
      const glyph = glyphBox(glyphs, spans[column], down, areas[block], radius) as Glyph;
      glyph.color = color;
      yield glyph;
    }
  }
}

/** Paints marks on a strip of pixel rows, `width` long, with smooth edges. They must not overlap. */
export function paintGlyphs(
  glyphs: Iterable<Glyph>,
  width: number,
  [top, bottom]: Span,
  into: Uint32Array,
): void {
  into.fill(TRANSPARENT, 0, width * (bottom - top));
  for (const glyph of glyphs) {
    const left = Math.max(0, Math.floor(glyph.x));
    const right = Math.min(width, Math.ceil(glyph.x + glyph.width));
    const end = Math.min(bottom, Math.ceil(glyph.y + glyph.height));
    for (let y = Math.max(top, Math.floor(glyph.y)); y < end; y++) {
      for (let x = left; x < right; x++) {
        const cover = coverage(glyph, x, y);
        into[(y - top) * width + x] = cover === 1 ? glyph.color : fade(glyph.color, cover);
      }
    }
  }
}

/** The share of a pixel that lies within a rounded box. */
function coverage({ x, y, width, height, radius }: RoundedBox, left: number, top: number): number {
  const across = Math.min(left + 1, x + width) - Math.max(left, x);
  const down = Math.min(top + 1, y + height) - Math.max(top, y);
  // Corners this small are within one pixel, so the coverage is just reduced by the area that they
  // cut off.
  if (radius < 1) return across * down * (1 - ((4 - Math.PI) * radius * radius) / (width * height));
  // How far the pixel's middle lies beyond the centre of the nearest corner's circle.
  const dx = Math.abs(left + 0.5 - x - width / 2) - (width / 2 - radius);
  const dy = Math.abs(top + 0.5 - y - height / 2) - (height / 2 - radius);
  if (dx < 0 || dy < 0) return across * down;
  return clamp(radius + 0.5 - Math.sqrt(dx * dx + dy * dy), 0, 1);
}
