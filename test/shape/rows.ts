import type { Grid } from "../../src/grid/grid.ts";

/** A grid's cells as an array of rows, with null for missing ones. */
export function rowsOf({ width, height, values }: Grid): (number | bigint | null)[][] {
  const cells = [...values].map((value) => (value == null || Number.isNaN(value) ? null : value));
  return Array.from({ length: height }, (_, row) => cells.slice(row * width, (row + 1) * width));
}

export function totalOf({ values }: Grid): number {
  return [...values].reduce<number>((sum, value) => sum + (Number(value) || 0), 0);
}
