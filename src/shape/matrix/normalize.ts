import * as rule from "../../error/rules.ts";
import { denseGrid, plainGrid } from "../../grid/dense-grid.ts";
import type { Grid, GridInput } from "../../grid/grid.ts";
import { mapPanels, type Panels } from "../../grid/panels.ts";
import { LINES, NORMALIZATIONS } from "./names.ts";
import { center, checkNumbers, divide, lengthOf, rescale, vectorsOf } from "./vectors.ts";

/** Options of {@link normalize}. */
export interface NormalizeOptions {
  /** What is put on a common footing: each "row" (the default) or each "column". */
  per?: "row" | "column";
  /**
   * "zscore" (the default) counts sample standard deviations from the mean, and is 0 where nothing
   * varies. "share" divides by the total.
   */
  to?: (typeof NORMALIZATIONS)[number];
}

const OPTIONS: rule.Rules<NormalizeOptions> = {
  per: rule.oneOf(...LINES),
  to: rule.oneOf(...NORMALIZATIONS),
};

/**
 * A copy of a grid with each row or column on a common footing. Missing cells stay missing.
 *
 * @example
 * import { normalize } from "fairheat";
 *
 * normalize([[1, 3]], { to: "share" }).values; // Float64Array [0.25, 0.75]
 */
export function normalize(input: GridInput, options?: NormalizeOptions): Grid;
/** Normalizes each panel by itself. */
export function normalize(input: Panels, options?: NormalizeOptions): Panels;
/** A grid for a grid, and panels for panels. */
export function normalize(input: GridInput | Panels, options?: NormalizeOptions): Grid | Panels;
export function normalize(
  input: GridInput | Panels,
  options: NormalizeOptions = {},
): Grid | Panels {
  rule.shaped(OPTIONS, "normalize: ")("normalize", options);
  const { per = "row", to = "zscore" } = options;
  return mapPanels(input, (panel) => {
    const grid = checkNumbers("normalize", denseGrid(panel));
    const values = new Float64Array(grid.values.length);
    const [step, stride] = per === "row" ? [grid.width, 1] : [1, grid.width];
    for (const [index, vector] of vectorsOf("normalize", grid, per).entries()) {
      rescale([vector]);
      (to === "zscore" ? toZScores : toShares)(vector);
      for (let i = 0; i < vector.length; i++) values[index * step + i * stride] = vector[i];
    }
    return plainGrid({
      ...grid,
      values,
      wide: undefined,
      measure: { ...grid.measure, statistic: to },
    });
  });
}

function toZScores(vector: Float64Array): void {
  const count = center(vector);
  const length = lengthOf(vector);
  if (length > 0) divide(vector, length / Math.sqrt(count - 1));
}

/** Zeros stay zeros, but values that cancel out have no shares. */
function toShares(vector: Float64Array): void {
  const total = vector.reduce((sum, value) => sum + (value || 0), 0);
  if (vector.some(Boolean)) divide(vector, total || NaN);
}
