import type { Cells } from "../../figure/plot/cells.ts";
import { isSameRow, signed } from "../../render/png-rows.ts";
import { paintColors } from "../../render/raster.ts";
import { alphaOf, blend, type PixelStrip } from "./strip.ts";

/**
 * Paints a block of cells on a part of the strip that has only the background so far. `scratch` has
 * room for the block's share of a strip.
 */
export function paintCells(strip: PixelStrip, cells: Cells, scratch: Uint32Array): void {
  const width = cells.columns.size;
  const first = Math.max(strip.top - cells.y, 0);
  const end = Math.min(strip.bottom - cells.y, cells.rows.size);
  const colors = scratch.subarray(0, (end - first) * width);
  paintColors(cells, [first, end], colors);

  const left = Math.max(-cells.x, 0);
  const length = Math.min(width, strip.width - cells.x) - left;
  if (length <= 0) return;
  const words = signed(colors);
  let above: Int32Array | undefined;
  for (let y = first; y < end; y++) {
    const from = (y - first) * width + left;
    const to = (cells.y + y - strip.top) * strip.width + cells.x + left;
    const row = words.subarray(from, from + length);
    if (!above || !isSameRow(row, above)) paintRow(strip.pixels, to, row);
    else strip.pixels.copyWithin(to, to - strip.width, to - strip.width + length);
    above = row;
  }
}

function paintRow(pixels: Uint32Array, start: number, row: Int32Array): void {
  for (let x = 0; x < row.length; x++) {
    const alpha = alphaOf(row[x]);
    if (alpha === 255) pixels[start + x] = row[x];
    else if (alpha > 0) pixels[start + x] = blend(pixels[start + x], row[x], alpha);
  }
}
