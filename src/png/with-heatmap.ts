import { type PreparedFigure, prepareFigure } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import type { Source } from "../grid/source.ts";
import { fromSource } from "../render/from-source.ts";

/**
 * Calls `paint` with the heatmap of a grid, or of what a source gives. For a grid it does so before
 * anything is awaited, so that the picture shows the values as they were at the call.
 */
export async function withHeatmap<File>(
  data: GridInput | Panels | Source,
  options: HeatmapOptions,
  paint: (heatmap: PreparedFigure) => File | Promise<File>,
): Promise<File> {
  if (typeof data !== "function") return paint(prepareFigure(data, options));
  return paint(prepareFigure(...(await fromSource(data, options))));
}
