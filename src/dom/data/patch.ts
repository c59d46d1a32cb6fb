import { check, checkKeys } from "../../error/check.ts";
import { extraNames, extraOf, makeExtras } from "../../grid/cells.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { copyCells } from "../../grid/join/join-cells.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { joinedKeys } from "./block.ts";
import { writable } from "./owned.ts";

/** The grid with a block of cells overwritten. An extra that the block lacks stays as it is. */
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
  // No row or column moves, so only the block's own cells are touched.
  const overwrite = (old: NumberArray, cells: NumberArray | undefined): NumberArray => {
    if (!cells) return old;
    const values = writable(old);
    copyCells({ ...block, values: cells }, { ...grid, values }, at.row, at.column);
    return values;
  };
  const values = overwrite(grid.values, block.values);
  const extras = makeExtras(new Set([grid, block].flatMap(extraNames)), (name) =>
    overwrite(
      extraOf(grid, name) ?? new Float64Array(values.length).fill(NaN),
      extraOf(block, name),
    ),
  );
  const padding = grid.padding?.filter((index) => Number.isNaN(values[index]));
  return { ...grid, ...joinedKeys(grid, block), values, extras, padding };
}
