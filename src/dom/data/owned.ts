import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { NumberArray } from "../../kernel/arrays.ts";

/** Arrays of doubles that we made, and so may write to. A caller's arrays are never changed. */
const owned = new WeakSet<NumberArray>();

export function isOwned(cells: NumberArray): boolean {
  return owned.has(cells);
}

/** These cells if we may write to them, or else a copy that we may. */
export function writable(cells: NumberArray): NumberArray {
  if (owned.has(cells)) return cells;
  const copy = new Float64Array(cells);
  owned.add(copy);
  return copy;
}

/** Records that we made the values and the extras of a grid. */
export function markOwned({ values, extras = {} }: DenseGrid): void {
  for (const cells of [values, ...Object.values(extras)]) {
    if (cells instanceof Float64Array) owned.add(cells);
  }
}
