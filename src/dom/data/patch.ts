import { check, checkKeys } from "../../error/check.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { isOwned, joinedKeys, own } from "./block.ts";

/** The grid with a block of cells overwritten. */
export function patched(
  grid: DenseGrid,
  block: DenseGrid,
  at: { row: number; column: number },
): DenseGrid {
  checkKeys("patch", at, ["row", "column"]);
  for (const [name, last] of [
    ["row", grid.height - block.height],
    ["column", grid.width - block.width],
  ] as const) {
    const fits = Number.isInteger(at[name]) && at[name] >= 0 && at[name] <= last;
    const wanted = `a whole number that keeps ${block.width} x ${block.height} cells inside ${grid.width} x ${grid.height}`;
    check(fits, `patch: ${name}`, wanted, at[name]);
  }
  const values = isOwned(grid.values) ? grid.values : own(new Float64Array(grid.values));
  for (let row = 0; row < block.height; row++) {
    const cells = block.values.subarray(row * block.width, (row + 1) * block.width);
    values.set(cells, (at.row + row) * grid.width + at.column);
  }
  const padding = grid.padding?.filter((index) => Number.isNaN(values[index]));
  return { ...grid, ...joinedKeys(grid, block), values, padding };
}
