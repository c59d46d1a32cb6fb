import type { NumberArray, Value } from "../../kernel/arrays.ts";
import { reduceBlocks } from "../../kernel/reduce.ts";
import { workspace } from "../../kernel/workspace.ts";
import { bandOfCell, type Bands } from "../axis/bands.ts";
import type { Codes } from "../color/coloring.ts";
import type { Heatmap } from "../heatmap.ts";

/** The painted area of a figure: blocks of cells on whole device pixels. */
export interface Cells {
  x: number;
  y: number;
  columns: Bands;
  rows: Bands;
  radius: number;
  /** The colour of each code. The last code is for what stays unpainted. */
  colors: Uint32Array;
  /** For each code, false if no cell can have it. */
  mayOccur: boolean[];
  /** The codes of the blocks in some bands of rows, row by row. They last until the next call. */
  codes(start: number, end: number): Codes;
}

const reducedSpace = /* @__PURE__ */ workspace(Float64Array);

/** The codes of the blocks in the bands of rows from `start` up to `end`. */
export function blockCodes(
  heatmap: Heatmap,
  columns: Bands,
  rows: Bands,
  start: number,
  end: number,
): Codes {
  const { grid, fitted, coloring } = heatmap;
  const bounds = rows.cells.subarray(start, end + 1);
  const isUnreduced =
    columns.count === grid.width && bounds[end - start] - bounds[0] === end - start;
  const values = isUnreduced
    ? fitted.values.subarray(bounds[0] * grid.width, bounds[end - start] * grid.width)
    : reduceBlocks(
        fitted.values,
        grid.width,
        columns.cells,
        bounds,
        heatmap.reduce,
        fitted.center,
        reducedSpace,
      );
  const isWide = grid.wide && !fitted.per;
  const codes = coloring.encode(
    values,
    isWide ? wideLevels(heatmap, values, columns, rows, start) : undefined,
  );

  for (const index of grid.padding ?? []) {
    const [row, column] = [Math.floor(index / grid.width), index % grid.width];
    if (row < bounds[0] || row >= bounds[end - start]) continue;
    if (column < columns.cells[0] || column >= columns.cells[columns.count]) continue;
    const block = (bandOfCell(rows, row) - start) * columns.count + bandOfCell(columns, column);
    if (codes[block] === coloring.codeOf("missing")) codes[block] = coloring.codeOf("blank");
  }
  return codes;
}

/** The index of the cell that gives a block its colour. For a mean, the cell nearest to it. */
export function leadingCell(
  heatmap: Heatmap,
  columns: Bands,
  rows: Bands,
  column: number,
  row: number,
): number {
  const { grid, fitted } = heatmap;
  const across = columns.cells.subarray(column, column + 2);
  const down = rows.cells.subarray(row, row + 2);
  const [shown] = reduceBlocks(
    fitted.values,
    grid.width,
    across,
    down,
    heatmap.reduce,
    fitted.center,
  );
  let [best, least] = [down[0] * grid.width + across[0], Infinity];
  for (let y = down[0]; y < down[1]; y++) {
    for (let index = y * grid.width + across[0]; index < y * grid.width + across[1]; index++) {
      if (fitted.values[index] === shown) return index;
      const distance = Math.abs(fitted.values[index] - shown);
      if (distance < least) [best, least] = [index, distance];
    }
  }
  return best;
}

/** Levels from 64-bit integers as given: a modulo scale depends on the bits that a double drops. */
function wideLevels(
  heatmap: Heatmap,
  reduced: NumberArray,
  columns: Bands,
  rows: Bands,
  start: number,
): Uint8Array {
  const values = Array.from(reduced, (value, block): Value => {
    const [column, row] = [block % columns.count, start + Math.floor(block / columns.count)];
    const index = leadingCell(heatmap, columns, rows, column, row);
    return heatmap.grid.values[index] === value ? heatmap.grid.wide![index] : value;
  });
  return heatmap.fitted.scale.map(values, { missing: 0 });
}
