import type { Rgba } from "../color/rgba.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { PngHeader } from "./png-chunks.ts";
import { indexedScanlines, truecolorScanlines } from "./png-filters.ts";
import { cornerRadius, paintColors, paintStrip, strips } from "./raster.ts";

/**
 * A PNG before deflating. Its scanlines come a strip at a time, so no whole image is ever held.
 * Each strip is overwritten by the one after the next.
 */
export interface RawPng extends PngHeader {
  scanlines: Iterable<Uint8Array>;
}

const PALETTE_SIZE = 256;
/** How many blocks of cells to look at in one go, when finding which codes occur. */
const BLOCKS_PER_STEP = 1 << 19;

/** The cells as an indexed PNG if their colours fit in a palette, otherwise as truecolour. */
export function cellsPng(cells: Cells): RawPng {
  const width = cells.columns.size;
  const height = cells.rows.size;
  const indexed = cells.glyphs || cornerRadius(cells) > 0 ? undefined : indexColors(cells);
  if (!indexed) {
    const colors = paintedStrips(cells, Uint32Array, (rows, into) =>
      paintColors(cells, rows, into),
    );
    return { width, height, channels: 4, scanlines: truecolorScanlines(colors, width, 4) };
  }
  const { palette, indices } = indexed;
  const pixels = paintedStrips(cells, Uint8Array, (rows, into) =>
    paintStrip(cells, rows, indices, into),
  );
  return { width, height, channels: 1, palette, scanlines: indexedScanlines(pixels, width) };
}

/** Has `paint` fill one array with each strip of the cells in turn. */
function* paintedStrips<Raster extends Uint8Array | Uint32Array>(
  cells: Cells,
  Kind: new (length: number) => Raster,
  paint: (rows: readonly [number, number], into: Raster) => void,
): Generator<Raster> {
  let room: Raster | undefined;
  for (const rows of strips(cells)) {
    const length = (rows[1] - rows[0]) * cells.columns.size;
    const pixels = (room ??= new Kind(length)).subarray(0, length) as Raster;
    paint(rows, pixels);
    yield pixels;
  }
}

/** A palette in the order of the levels, and each code's index in it. */
function indexColors(cells: Cells): { palette: Rgba[]; indices: Uint8Array } | undefined {
  const distinct = (isUsed: ArrayLike<boolean | number>): Rgba[] => [
    ...new Set(cells.colors.filter((_, code) => isUsed[code])),
  ];
  let palette = distinct(cells.mayOccur);
  if (palette.length > PALETTE_SIZE) palette = distinct(usedCodes(cells));
  if (palette.length > PALETTE_SIZE) return undefined;
  return { palette, indices: Uint8Array.from(cells.colors, (color) => palette.indexOf(color)) };
}

/** For each code, 1 if some pixel has it. */
function usedCodes({ colors, codes, columns, rows }: Cells): Uint8Array {
  const isUsed = new Uint8Array(colors.length);
  // Gaps have the last code.
  if (columns.hasGaps || rows.hasGaps) isUsed[colors.length - 1] = 1;
  const step = Math.ceil(BLOCKS_PER_STEP / columns.count);
  for (let start = 0; start < rows.count; start += step) {
    const part = codes(start, Math.min(start + step, rows.count));
    for (let i = 0; i < part.length; i++) isUsed[part[i]] = 1;
  }
  return isUsed;
}
