import type { DenseGrid } from "./dense-grid.ts";

/** For each row or column, totals over the cells that are not missing. */
export interface LineTotals {
  counts: Float64Array;
  sums: Float64Array;
  /** Sums that leave out the signs. */
  magnitudes: Float64Array;
}

export function lineTotals(
  { width, height, values }: DenseGrid,
  per: "row" | "column",
): LineTotals {
  const isRow = per === "row";
  const [counts, sums, magnitudes] = [0, 1, 2].map(() => new Float64Array(isRow ? height : width));
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const value = values[at++];
      if (Number.isNaN(value)) continue;
      const line = isRow ? row : column;
      counts[line]++;
      sums[line] += value;
      magnitudes[line] += Math.abs(value);
    }
  }
  return { counts, sums, magnitudes };
}
