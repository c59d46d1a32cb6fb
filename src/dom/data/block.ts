import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import { type DenseGrid, denseGrid } from "../../grid/dense-grid.ts";
import type { GridInput } from "../../grid/grid.ts";
import { checkIndices } from "../../grid/words.ts";
import type { NumberArray } from "../../kernel/arrays.ts";

/** Arrays that we made, and so may write to. A caller's values are never changed. */
const owned = new WeakSet<NumberArray>();

export function isOwned(values: NumberArray): boolean {
  return owned.has(values);
}

export function own(values: Float64Array): Float64Array {
  owned.add(values);
  return values;
}

/**
 * Reads cells that are to join a grid. Its words become indices into the grid's categories, with
 * any new ones after them.
 */
export function readBlock(owner: string, input: GridInput, grid: DenseGrid): DenseGrid {
  const block = denseGrid(input);
  const { categories: words } = block;
  if (!words) {
    if (grid.categories) checkIndices(block.values, block.width, grid.categories.length);
    return { ...block, categories: grid.categories };
  }
  if (!grid.categories && !grid.values.every(Number.isNaN)) {
    const message = `${owner}: ${show(words[0])} is not a number, and the grid holds numbers.`;
    throw new FairheatError("data", message);
  }
  const categories = [...new Set([...(grid.categories ?? []), ...words])];
  const indices = words.map((word) => categories.indexOf(word));
  const values = Float64Array.from(block.values, (index) => indices[index] ?? NaN);
  return { ...block, values, categories };
}

/** The keys that change when a block joins a grid, besides the values. */
export function joinedKeys(grid: DenseGrid, block: DenseGrid): Partial<DenseGrid> {
  const hasSeenOrder = grid.categories ? grid.hasSeenOrder : block.hasSeenOrder;
  return { categories: block.categories, hasSeenOrder, wide: undefined };
}
