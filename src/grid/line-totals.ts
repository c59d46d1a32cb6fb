import type { DenseGrid } from "./dense-grid.ts";
import { checkLines } from "./limits.ts";
import type { Line } from "./lines.ts";

/** For each row or column, totals over the cells that have a value. */
export interface LineTotals {
  /** How many cells have a value. In a grid of counts, an empty cell has the value 0. */
  counts: Float64Array;
  sums: Float64Array;
  /** Sums that leave out the signs. */
  magnitudes: Float64Array;
  /** The greatest value, or NaN if every cell is empty. */
  maxima: Float64Array;
}

export function lineTotals(grid: DenseGrid, per: Line): LineTotals {
  const { width, height, values, measure } = grid;
  const isRow = per === "row";
  const count = isRow ? height : width;
  checkLines(per, count, "a total");
  const counts = new Float64Array(count);
  const sums = new Float64Array(count);
  const magnitudes = new Float64Array(count);
  const maxima = new Float64Array(count).fill(NaN);
  const isEmptyZero = measure?.statistic === "count";
  const padding = new Set(isEmptyZero && !grid.blank ? grid.padding : []);
  for (let row = 0, at = 0; at < values.length; row++) {
    for (let column = 0; column < width; column++, at++) {
      const value = values[at];
      const line = isRow ? row : column;
      if (Number.isNaN(value)) {
        if (isEmptyZero && !grid.blank?.[at] && !padding.has(at)) counts[line]++;
        continue;
      }
      counts[line]++;
      sums[line] += value;
      magnitudes[line] += Math.abs(value);
      if (!(value <= maxima[line])) maxima[line] = value;
    }
  }
  return { counts, sums, magnitudes, maxima };
}
