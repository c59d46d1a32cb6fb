import { fade } from "../color/rgba.ts";
import {
  bandAtPixel,
  type Bands,
  narrowestCell,
  pixelSpan,
  type Span,
} from "../figure/axis/bands.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { Codes } from "../colormap/coloring.ts";
import { glyphsIn, paintGlyphs } from "./raster-glyphs.ts";

/** Pixels as colours, or as indices into a palette. */
type Raster = Uint32Array | Uint8Array;

/**
 * How many pixels are painted at a time: few enough that their values, codes and colours all stay
 * in the cache.
 */
const STRIP_PIXELS = 1 << 17;

/** Cuts the plot into strips of pixel rows, from the top down. */
export function* strips({ columns, rows }: Cells): Generator<Span> {
  const step = Math.ceil(STRIP_PIXELS / columns.size);
  for (let top = 0; top < rows.size; top += step) yield [top, Math.min(top + step, rows.size)];
}

/** All the cells as colours. */
export function rasterize(
  cells: Cells,
  into: Uint32Array = new Uint32Array(cells.columns.size * cells.rows.size),
): Uint32Array {
  const width = cells.columns.size;
  for (const strip of strips(cells))
    paintColors(cells, strip, into.subarray(strip[0] * width, strip[1] * width));
  return into;
}

/** Fills `into` with the colours of a strip. */
export function paintColors(cells: Cells, strip: Span, into: Uint32Array): void {
  if (cells.glyphs) {
    const glyphs = glyphsIn(cells, bandsOf(cells.rows, ...strip), cornerRadius(cells));
    return paintGlyphs(glyphs, cells.columns.size, strip, into);
  }
  paintStrip(cells, strip, cells.colors, into);
  if (cells.radius > 0) roundCorners(cells, strip, into);
}

/** Fills `into` with what `table` holds for the code at each pixel of a strip. */
export function paintStrip<Pixels extends Raster>(
  cells: Cells,
  [top, bottom]: Span,
  table: Pixels,
  into: Pixels,
): void {
  const { columns, rows } = cells;
  const [first, end] = bandsOf(rows, top, bottom);
  const codes = cells.codes(first, end);
  if (columns.hasGaps || rows.hasGaps) into.fill(table[table.length - 1]);
  for (let band = first; band < end; band++) {
    const span = pixelSpan(rows, band);
    const [from, to] = [Math.max(span[0], top) - top, Math.min(span[1], bottom) - top];
    if (from >= to) continue;
    const [source, line] = [(band - first) * columns.count, from * columns.size];
    if (columns.count === columns.size) lookUp(codes, source, columns.count, table, into, line);
    else stretch(codes, source, columns, table, into, line);
    for (let y = from + 1; y < to; y++)
      into.copyWithin(y * columns.size, line, line + columns.size);
  }
}

/** The corner radius that the smallest cell has room for. */
export function cornerRadius({ columns, rows, radius }: Cells): number {
  return radius && Math.min(radius, narrowestCell(columns) >> 1, narrowestCell(rows) >> 1);
}

function bandsOf(rows: Bands, top: number, bottom: number): Span {
  const ends = [bandAtPixel(rows, top), bandAtPixel(rows, bottom - 1)];
  return [Math.min(...ends), Math.max(...ends) + 1];
}

/**
 * Paints one row of pixels where each block is one pixel wide. `source` and `line` are where the
 * row starts in `codes` and `into`.
 */
function lookUp(
  codes: Codes,
  source: number,
  count: number,
  table: Raster,
  into: Raster,
  line: number,
): void {
  for (let i = 0; i < count; i++) into[line + i] = table[codes[source + i]];
}

/** The same where blocks are wider. */
function stretch(
  codes: Codes,
  source: number,
  { count, starts, ends }: Bands,
  table: Raster,
  into: Raster,
  line: number,
): void {
  for (let band = 0; band < count; band++) {
    const pixel = table[codes[source + band]];
    const end = line + ends[band];
    for (let at = line + starts[band]; at < end; at++) into[at] = pixel;
  }
}

/** Fades each corner pixel by the share of it that lies outside the rounded cell. */
function roundCorners(cells: Cells, [top, bottom]: Span, into: Uint32Array): void {
  const { columns, rows } = cells;
  const radius = cornerRadius(cells);
  for (let y = top; y < bottom; y++) {
    const [start, end] = pixelSpan(rows, bandAtPixel(rows, y));
    const inset = Math.min(y - start, end - 1 - y);
    for (let step = 0; inset >= 0 && inset < radius && step < radius; step++) {
      const cover = radius + 0.5 - Math.hypot(radius - step - 0.5, radius - inset - 0.5);
      if (cover >= 1) break;
      const line = (y - top) * columns.size;
      for (let band = 0; band < columns.count; band++) {
        const [left, right] = pixelSpan(columns, band);
        into[line + left + step] = into[line + right - 1 - step] = fade(
          into[line + left + step],
          cover,
        );
      }
    }
  }
}
