import type { Blocks } from "../../kernel/reduce/pyramid.ts";
import { reduceBlocks } from "../../kernel/reduce/reduce.ts";
import type { ColoredGrid } from "../../colormap/colored-grid.ts";

/**
 * For each block of cells, row by row, the index of the cell that gives it its colour. For a mean,
 * that is the cell nearest to it. A block with no cell gets -1.
 */
export function leadingCells(
  colored: ColoredGrid,
  columns: Int32Array,
  rows: Int32Array,
): Int32Array {
  const { values, grid, coloring, pivot } = colored;
  const blocks = { values, stride: grid.width, columns, rows };
  const solid = withoutHoles(blocks);
  const shown = reduceBlocks(values, grid.width, solid.columns, solid.rows, coloring.reduce, pivot);
  const leaders = new Int32Array((columns.length - 1) * (rows.length - 1));
  for (let y = 0, block = 0, next = 0; y < rows.length - 1; y++) {
    for (let x = 0; x < columns.length - 1; x++) {
      const isHole = columns[x] === columns[x + 1] || rows[y] === rows[y + 1];
      leaders[block++] = isHole ? -1 : nearestCell(blocks, x, y, shown[next++]);
    }
  }
  return leaders;
}

/**
 * The same blocks without the holes, which are the blocks of no length where a boundary is
 * repeated.
 */
export function withoutHoles(blocks: Blocks): Blocks {
  const distinct = (bounds: Int32Array): Int32Array =>
    bounds.filter((at, i) => at !== bounds[i + 1]);
  return { ...blocks, columns: distinct(blocks.columns), rows: distinct(blocks.rows) };
}

function nearestCell(
  { values, stride, columns, rows }: Blocks,
  x: number,
  y: number,
  shown: number,
): number {
  let nearest = rows[y] * stride + columns[x];
  let least = Infinity;
  for (let row = rows[y]; row < rows[y + 1]; row++) {
    for (let index = row * stride + columns[x]; index < row * stride + columns[x + 1]; index++) {
      if (values[index] === shown) return index;
      const distance = Math.abs(values[index] - shown);
      if (distance < least) {
        nearest = index;
        least = distance;
      }
    }
  }
  return nearest;
}
