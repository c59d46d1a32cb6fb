import { refuse } from "../../error/check.ts";
import { show } from "../../error/show.ts";
import { type DenseGrid, denseGrid } from "../../grid/dense-grid.ts";
import type { GridInput } from "../../grid/grid.ts";
import { checkIndices, withCategories } from "../../grid/words.ts";

/**
 * Reads a block of cells that is to join a grid. Its words become indices into the grid's
 * categories, with any new ones after them.
 */
export function readBlock(owner: string, input: GridInput, grid: DenseGrid): DenseGrid {
  const block = denseGrid(input);
  const { categories: words } = block;
  if (!words) {
    if (grid.categories) checkIndices(block.values, block.width, grid.categories.length);
    return grid.categories ? { ...block, categories: grid.categories } : block;
  }
  if (!grid.categories && !grid.values.every(Number.isNaN)) {
    refuse(owner, `${show(words[0])} is not a number, and the grid holds numbers.`, "data");
  }
  return withCategories(block, [...new Set([...(grid.categories ?? []), ...words])]);
}

/** The keys that change when a block joins a grid, besides the cells. */
export function joinedKeys(grid: DenseGrid, block: DenseGrid): Partial<DenseGrid> {
  const hasSeenOrder = grid.categories ? grid.hasSeenOrder : block.hasSeenOrder;
  return { categories: block.categories, hasSeenOrder, wide: undefined };
}
