import { refuse } from "../../error/check.ts";
import { show } from "../../error/show.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { checkLines } from "../../grid/limits.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import type { Line } from "./names.ts";

/** Some of a grid's rows or columns. NaN is missing. */
export type Vectors = readonly Float64Array[];

/** Refuses a grid of categories, since arithmetic on their indices means nothing. */
export function checkNumbers(owner: string, grid: DenseGrid): DenseGrid {
  if (grid.categories) refuse(owner, "the grid holds categories, and needs numbers.", "data");
  return grid;
}

/** Whether two values differ by no more than rounding. The halves of a matrix are often worked out apart. */
export function isSameValue(a: number, b: number): boolean {
  return Object.is(a, b) || Math.abs(a - b) <= 1e-6 * Math.abs(a);
}

/** A cell as an error names it: by its labels, or else by its indices. */
export function cellName(
  { rowLabels, columnLabels }: DenseGrid,
  row: number,
  column: number,
): string {
  return `row ${show(rowLabels?.[row] ?? row)}, column ${show(columnLabels?.[column] ?? column)}`;
}

/** A grid's values, with 0 in the cells where nothing was counted. */
export function quantities({ values, measure, padding = [] }: DenseGrid): NumberArray {
  if (measure?.statistic !== "count") return values;
  const counts = values.map((count) => count || 0);
  for (const index of padding) counts[index] = NaN;
  return counts;
}

/** A copy of each row or column. Infinite values are refused. */
export function vectorsOf(owner: string, grid: DenseGrid, line: Line): Vectors {
  const { width, height } = grid;
  const values = quantities(grid);
  const [count, length, step, stride] =
    line === "row" ? [height, width, width, 1] : [width, height, 1, width];
  checkLines(line, count, "a summary of their own");
  const copy = new Float64Array(count * length);
  return Array.from({ length: count }, (_, index) => {
    const vector = copy.subarray(index * length, (index + 1) * length);
    for (let i = 0, at = index * step; i < length; i++, at += stride) {
      vector[i] = values[at];
      if (Math.abs(vector[i]) === Infinity) refuseInfinite(owner, grid, at);
    }
    return vector;
  });
}

function refuseInfinite(owner: string, grid: DenseGrid, at: number): never {
  const cell = cellName(grid, Math.floor(at / grid.width), at % grid.width);
  refuse(owner, `${cell} is infinite. Give it a finite value, or make it missing.`, "data");
}

/**
 * Divides vectors by a power of two, which loses no digit, and returns it. The largest value
 * becomes about 2^400, so that its square cannot overflow and the squares of small values are not 0.
 */
export function rescale(vectors: Vectors): number {
  let largest = 0;
  for (const vector of vectors) {
    for (let i = 0; i < vector.length; i++) {
      if (Math.abs(vector[i]) > largest) largest = Math.abs(vector[i]);
    }
  }
  const unit = 2 ** Math.max(Math.floor(Math.log2(largest)) - 400, -1022);
  for (const vector of vectors) divide(vector, unit);
  return unit;
}

/** Takes the mean off the values that are present, and returns how many those are. */
export function center(vector: Float64Array): number {
  // Subtracting one of the vector's own values first makes a constant vector exactly 0.
  let origin = 0;
  let sum = 0;
  let count = 0;
  for (let i = 0; i < vector.length; i++) {
    if (Number.isNaN(vector[i])) continue;
    if (count++ === 0) origin = vector[i];
    sum += vector[i] - origin;
  }
  for (let i = 0; i < vector.length; i++) vector[i] = vector[i] - origin - sum / count;
  return count;
}

/** The Euclidean length of the values that are present. */
export function lengthOf(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) if (!Number.isNaN(vector[i])) sum += vector[i] ** 2;
  return Math.sqrt(sum);
}

export function divide(vector: Float64Array, by: number): void {
  for (let i = 0; i < vector.length; i++) vector[i] /= by;
}
