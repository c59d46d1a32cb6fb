import { layOut } from "../figure/figure.ts";
import { type PreparedHeatmap, prepare } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Source } from "../grid/source.ts";
import { checkCanvasSize, measureWith, paintFigure } from "../render/canvas.ts";
import { fromSource } from "../render/from-source.ts";
import { cellsPng, pixelsPng, type RawPng } from "../render/png-scanlines.ts";
import { barePixels } from "../render/to-pixels.ts";
import { canvasBackend, familiesOf } from "./canvas-backend.ts";
import { encodePng } from "./encode-png.ts";

/**
 * The heatmap as a PNG file. Text needs `@napi-rs/canvas` or `canvas`; a bare picture needs
 * neither, and reads the grid strip by strip, so leave its values alone until the promise settles.
 * A source is asked for the window that `xAxis.extent` and `yAxis.extent` give, or for everything.
 */
export async function toPNG(
  data: GridInput | Source,
  options: HeatmapOptions = {},
): Promise<Buffer> {
  // A grid is read before anything is awaited, so that a figure shows it as it was at the call.
  const heatmap =
    typeof data === "function"
      ? prepare(...(await fromSource(data, options)))
      : prepare(data, options);
  return encodePng(options.bare ? barePng(heatmap) : figurePng(heatmap));
}

function barePng(heatmap: PreparedHeatmap): RawPng {
  const figure = layOut(heatmap);
  const { cells, width, height } = figure;
  const isFilled = cells?.columns.size === width && cells.rows.size === height;
  return isFilled ? cellsPng(cells) : pixelsPng(barePixels(figure));
}

function figurePng(heatmap: PreparedHeatmap): RawPng {
  const backend = canvasBackend();
  const families = familiesOf(heatmap);
  const scratch = backend.createContext(1, 1);
  const figure = layOut(heatmap, { measure: measureWith(scratch, families) });
  checkCanvasSize(figure);
  const { width, height } = figure;
  const context = backend.createContext(width, height);
  paintFigure(context, figure, families, scratch);
  return pixelsPng({ width, height, data: context.getImageData(0, 0, width, height).data });
}
