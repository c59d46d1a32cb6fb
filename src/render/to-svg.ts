import type { Cells } from "../figure/plot/cells.ts";
import { layOut } from "../figure/figure.ts";
import { prepareFigure } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import { startPng } from "./png-chunks.ts";
import { deflateSync } from "./png-deflate.ts";
import { cellsPng } from "./png-scanlines.ts";
import { svgOf } from "./svg.ts";

/**
 * The heatmap as an SVG document. It needs no DOM, and the same input gives the same bytes.
 *
 * @example
 * import { toSVG } from "fairheat";
 *
 * const svg = toSVG([[1, 20], [300, 4000]], { title: "Requests", scale: "log" });
 */
export function toSVG(data: GridInput | Panels, options: HeatmapOptions = {}): string {
  const heatmap = prepareFigure(data, options);
  return svgOf(heatmap, layOut(heatmap), pngUrl);
}

/** Engines limit the number of arguments in one call. */
const ARGUMENTS_PER_CALL = 8192;

/** The cells as a PNG in a data URL. */
function pngUrl(cells: Cells): string {
  const png = cellsPng(cells);
  let binary = "";
  const writer = startPng(png, (bytes) => {
    for (let at = 0; at < bytes.length; at += ARGUMENTS_PER_CALL) {
      // Spreading would go through an iterator, which is far slower.
      binary += Reflect.apply(
        String.fromCharCode,
        null,
        bytes.subarray(at, at + ARGUMENTS_PER_CALL),
      );
    }
  });
  deflateSync(png.scanlines, writer.add);
  writer.end();
  return `data:image/png;base64,${btoa(binary)}`;
}
