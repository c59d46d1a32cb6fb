import { layOutBare, wantedSize } from "../figure/bare.ts";
import { checkOptions } from "../figure/check-options.ts";
import { layoutContext } from "../figure/layout-context.ts";
import type { Size } from "../figure/marks.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import { type Cells, cellsOf } from "../figure/plot/cells.ts";
import { prepareCells } from "../figure/prepare-cells.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import { rasterize } from "./raster.ts";

/** An image as red, green, blue and alpha bytes, row by row: the shape of ImageData. */
export interface Pixels {
  /** Its width in pixels. */
  width: number;
  /** Its height in pixels. */
  height: number;
  /** Four bytes for each pixel, row by row from the top left. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

/**
 * Paints the cells alone, with no text, legend or background, and returns the pixels. If no size is
 * given, each cell is one pixel.
 *
 * @example
 * toPixels([[0, 1]], { palette: ["black", "red"] }).data; // Uint8ClampedArray [0, 0, 0, 255, 255, 0, 0, 255]
 */
export function toPixels(data: GridInput | Panels, options: HeatmapOptions = {}): Pixels {
  checkOptions(options);
  const grids = prepareCells(data, { ...options, bare: true });
  const [first] = grids.panels;
  // A bare picture has no text to measure.
  const context = layoutContext(first.theme, options.pixelRatio ?? 1, () => 0);
  const { places, ...size } = layOutBare(grids, context, wantedSize(first, context));
  return barePixels(
    size,
    places.flatMap(({ x, y, plot }, i) => cellsOf(grids.panels[i], plot, x, y) ?? []),
  );
}

/** Paints the cells of some panels on a transparent image. */
export function barePixels({ width, height }: Size, blocks: readonly Cells[]): Pixels {
  const data = new Uint8ClampedArray(width * height * 4);
  const image = new Uint32Array(data.buffer);
  for (const cells of blocks) {
    const length = cells.columns.size;
    if (length === width) {
      rasterize(cells, image.subarray(cells.y * width));
      continue;
    }
    const plot = rasterize(cells);
    for (let row = 0; row < cells.rows.size; row++) {
      image.set(plot.subarray(row * length, (row + 1) * length), (cells.y + row) * width + cells.x);
    }
  }
  return { width, height, data };
}
