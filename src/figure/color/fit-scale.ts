import { type DenseGrid, denseGrid } from "../../grid/dense-grid.ts";
import type { GridInput } from "../../grid/grid.ts";
import type { NumberArray, Values } from "../../kernel/arrays.ts";
import type { Meaning } from "../../scale/fit/auto.ts";
import { fit, type ScaleName, type ScaleSpec } from "../../scale/fit/fit.ts";
import { rank, type ScaleReport } from "../../scale/fit/rank.ts";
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
  return fit(scale, ...read(data));
}

/** How well each scale that `"auto"` considers would use the levels, and which it chooses. */
export function rankScales(data: Data): ScaleReport[] {
  return rank(...read(data));
}

function gridsOf(data: Data): DenseGrid[] {
  const [first] = Array.isArray(data) ? data : [];
  if (typeof first === "object" && first !== null) return (data as GridInput[]).flatMap(gridsOf);
  const isFlat = Array.isArray(data) || ArrayBuffer.isView(data);
  const grid = isFlat ? { width: (data as Values).length, height: 1, values: data } : data;
  return [denseGrid(grid as GridInput)];
}

/** The values of each grid, and what they mean if all agree. */
function read(data: Data): [samples: NumberArray[], meaning?: Meaning] {
  const grids = gridsOf(data);
  const [meaning, ...others] = new Set(grids.map(({ measure }) => measure?.statistic));
  return [grids.map(({ values }) => values), others.length > 0 ? undefined : meaning];
}
