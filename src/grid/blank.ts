import type { DenseGrid } from "./dense-grid.ts";

/** A triangle of cells, without the diagonal. */
export type Mask = "upper" | "lower";

/**
 * Flags the cells that stay unpainted as `blank`, and makes them missing. They are the grid's
 * padding, the masked triangle, and the diagonal if `diagonal` is false.
 */
export function withBlanks(grid: DenseGrid, mask?: Mask, diagonal = true): DenseGrid {
  const { width, height, padding } = grid;
  const hidesValues = mask !== undefined || !diagonal;
  if (!hidesValues && !padding) return grid;
  const blank = new Uint8Array(width * height);
  for (const index of padding ?? []) blank[index] = 1;
  if (!hidesValues) return { ...grid, blank };

  const values =
    grid.values instanceof Float32Array ? grid.values.slice() : new Float64Array(grid.values);
  const hide = (row: number, from: number, to: number): void => {
    const [start, end] = [row * width + from, row * width + Math.min(to, width)];
    blank.fill(1, start, end);
    values.fill(NaN, start, end);
  };
  for (let row = 0; row * width < values.length; row++) {
    if (mask === "upper") hide(row, row + 1, width);
    if (mask === "lower") hide(row, 0, row);
    if (!diagonal) hide(row, row, row + 1);
  }
  return { ...grid, values, blank };
}
