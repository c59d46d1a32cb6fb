import { checkOptions } from "../figure/check-options.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Axis } from "../grid/axis.ts";
import type { Grid } from "../grid/grid.ts";
import { checkArea } from "../grid/limits.ts";
import type { Source } from "../grid/source.ts";

// These are in CSS pixels.
/** The width and height of a plot whose size is not given. */
const USUAL_PLOT = [720, 480];
/** About how much width and height a figure's axes and legend take. */
const SURROUND = [170, 100];
/** The side of a bin, unless `cellSize` gives it. */
const BIN = 4;

/**
 * Asks a source for a grid over the axes' extents, with as many bins as suit the picture's size.
 * Returns the grid and the options to paint it with. A bare picture gets one bin for each pixel.
 */
export async function fromSource(
  source: Source,
  options: HeatmapOptions,
): Promise<[Grid, HeatmapOptions]> {
  // If the picture has a size, `cellSize` only says how large the bins are, and is not used for
  // painting.
  const painted = options.width || options.height ? { ...options, cellSize: undefined } : options;
  checkOptions(painted);
  checkOptions({ cellSize: options.cellSize });
  const { bare, xAxis, yAxis, pixelRatio = 1 } = options;
  const cellSize = [options.cellSize ?? (bare ? 1 / pixelRatio : BIN)].flat();
  const [width, height] = [options.width, options.height].map((length, i) => {
    const plot = length === undefined ? USUAL_PLOT[i] : bare ? length : length - SURROUND[i];
    const cell = bare && length === undefined && !options.cellSize ? 1 : cellSize.at(-i)!;
    return Math.max(1, Math.round(plot / cell));
  });
  checkArea("grid", width, height);
  const grid = await source({ ...windowOf("x", xAxis), ...windowOf("y", yAxis), width, height });
  // The source may have rounded the extents. Its grid has the true ones, so those of the options
  // are dropped.
  const [across, down] = [xAxis, yAxis].map((axis) => axis && { ...axis, extent: undefined });
  return [grid, { ...painted, xAxis: across, yAxis: down }];
}

function windowOf(
  name: "x" | "y",
  axis: Axis | false | undefined,
): Record<string, [number, number]> {
  if (!axis || !axis.extent) return {};
  const [a, b] = axis.extent.map(Number);
  return { [name]: [Math.min(a, b), Math.max(a, b)] };
}
