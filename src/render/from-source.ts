import { checkOptions } from "../figure/check-options.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Axis } from "../grid/axis.ts";
import type { Grid } from "../grid/grid.ts";
import { checkArea } from "../grid/limits.ts";
import type { Source } from "../grid/source.ts";

/** In CSS pixels: a plot of no given size, what a figure has around its plot, and a bin's side. */
const USUAL_PLOT = [720, 480];
const SURROUND = [170, 100];
const BIN = 4;

/**
 * What a source gives for the axes' extents, with the options to paint it by.
 * A bare picture asks for a bin a pixel.
 */
export async function fromSource(
  source: Source,
  options: HeatmapOptions,
): Promise<[Grid, HeatmapOptions]> {
  // With a size, `cellSize` only says how fine the bins are.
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
  // The answer has extents of its own, which say where its cells really lie.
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
