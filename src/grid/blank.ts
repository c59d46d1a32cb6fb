import type { DenseGrid } from "./dense-grid.ts";

/** A triangle of cells, without the diagonal. */
export type Mask = "upper" | "lower";

/** The grid with its padding and its masked cells flagged as `blank`, and missing. */
export function withBlanks(grid: DenseGrid, mask?: Mask): DenseGrid {
  const { width, height, padding } = grid;
  if (!mask && !padding) return grid;
  const blank = new Uint8Array(width * height);
  for (const index of padding ?? []) blank[index] = 1;
  if (!mask) return { ...grid, blank };

  const values =
    grid.values instanceof Float32Array ? grid.values.slice() : new Float64Array(grid.values);
  for (let row = 0; row < height; row++) {
    const [from, to] = mask === "upper" ? [row + 1, width] : [0, Math.min(row, width)];
    blank.fill(1, row * width + from, row * width + to);
    values.fill(NaN, row * width + from, row * width + to);
  }
  return { ...grid, values, blank };
}
