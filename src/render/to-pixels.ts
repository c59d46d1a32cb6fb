import { layOut, type Figure } from "../figure/figure.ts";
import { prepare } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import { checkOptions } from "../figure/check-options.ts";
import type { GridInput } from "../grid/grid.ts";
import { rasterize } from "./raster.ts";

/** An image as red, green, blue and alpha bytes, row by row: the shape of ImageData. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** The cells alone as pixels. With no size given, one pixel per cell. */
export function toPixels(grid: GridInput, options: HeatmapOptions = {}): Pixels {
  checkOptions(options);
  return barePixels(layOut(prepare(grid, { ...options, bare: true })));
}

export function barePixels({ width, height, cells }: Figure): Pixels {
  const data = new Uint8ClampedArray(width * height * 4);
  const image = new Uint32Array(data.buffer);
  if (cells?.columns.size === width) rasterize(cells, image.subarray(cells.y * width));
  else if (cells) {
    // Square cells leave the sides empty.
    const [plot, length] = [rasterize(cells), cells.columns.size];
    for (let row = 0; row < cells.rows.size; row++) {
      image.set(plot.subarray(row * length, (row + 1) * length), (cells.y + row) * width + cells.x);
    }
  }
  return { width, height, data };
}
