import type { NumberArray } from "./arrays.ts";

export const REDUCTIONS = ["max", "min", "mean", "extreme", "first"] as const;

/** How the cells that share a pixel combine. */
export type Reduction = (typeof REDUCTIONS)[number];

export function reduceBlocks(
  values: NumberArray,
  stride: number,
  columns: Int32Array,
  rows: Int32Array,
  how: Reduction,
  center: number,
): NumberArray {
  const width = columns.length - 1;
  return new Float64Array(width * (rows.length - 1)).map((_, block) => {
    const [row, column] = [Math.floor(block / width), block % width];
    let [min, max, first, sum, count] = [Infinity, -Infinity, NaN, 0, 0];
    for (let y = rows[row]; y < rows[row + 1]; y++) {
      for (let x = columns[column]; x < columns[column + 1]; x++) {
        const value = values[y * stride + x];
        if (Number.isNaN(value)) continue;
        if (count++ === 0) first = value;
        min = Math.min(min, value);
        max = Math.max(max, value);
        sum += value;
      }
    }
    const extreme = max - center >= center - min ? max : min;
    return count ? { min, max, first, mean: sum / count, extreme }[how] : NaN;
  });
}
