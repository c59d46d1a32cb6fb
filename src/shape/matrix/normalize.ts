import { checkKeys, checkName } from "../../error/check.ts";
import type { Grid, GridInput } from "../../grid/grid.ts";
import { type Line, LINES, NORMALIZATIONS } from "./names.ts";
import { center, divide, lengthOf, numberGrid, rescale, vectorsOf } from "./vectors.ts";

/** Options of {@link normalize}. */
export interface NormalizeOptions {
  /** What is put on a common footing: each "row" (the default) or each "column". */
  per?: Line;
  /**
   * "zscore" (the default) counts sample standard deviations from the mean, and is 0 where nothing
   * varies. "share" divides by the total.
   */
  to?: (typeof NORMALIZATIONS)[number];
}

/** A copy of a grid with each row or column on a common footing. Missing cells stay missing. */
export function normalize(input: GridInput, options: NormalizeOptions = {}): Grid {
  checkKeys("normalize", options, ["per", "to"]);
  const { per = "row", to = "zscore" } = options;
  checkName("normalize: per", per, LINES);
  checkName("normalize: to", to, NORMALIZATIONS);
  const grid = numberGrid("normalize", input);
  const values = new Float64Array(grid.values.length);
  const [step, stride] = per === "row" ? [grid.width, 1] : [1, grid.width];
  for (const [index, vector] of vectorsOf("normalize", grid, per).entries()) {
    rescale([vector]);
    (to === "zscore" ? toZScores : toShares)(vector);
    for (let i = 0; i < vector.length; i++) values[index * step + i * stride] = vector[i];
  }
  delete grid.wide;
  return { ...grid, values, measure: { ...grid.measure, statistic: to } };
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
