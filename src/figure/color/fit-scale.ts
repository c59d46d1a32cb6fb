import { denseGrid } from "../../grid/dense-grid.ts";
import type { GridInput } from "../../grid/grid.ts";
import type { NumberArray, Values } from "../../kernel/arrays.ts";
import { fit, type ScaleName, type ScaleSpec } from "../../scale/fit.ts";
import { rank, type ScaleReport } from "../../scale/rank.ts";
import type { Scale } from "../../scale/scale.ts";

/** Plain values, a grid, or several grids. */
export type Data = Values | GridInput | readonly GridInput[];

/**
 * Fits a scale to the finite values of some data, as a renderer would. Fit it to several grids
 * and pass it to each, and the panels can share a legend.
 *
 * @example fitScale([north, south], { type: "log", clip: [0, 0.99] })
 */
export function fitScale(data: Data, scale: ScaleName | ScaleSpec = "linear"): Scale {
  return fit(scale, samples(data));
}

/** How well each scale that `"auto"` considers would use the levels, and which it chooses. */
export function rankScales(data: Data): ScaleReport[] {
  return rank(samples(data));
}

function samples(data: Data): NumberArray[] {
  if (Array.isArray(data) && typeof data[0] === "object" && data[0] !== null)
    return data.flatMap(samples);
  const isFlat = Array.isArray(data) || ArrayBuffer.isView(data);
  const grid = isFlat ? { width: (data as Values).length, height: 1, values: data } : data;
  return [denseGrid(grid as GridInput).values];
}
