import type { NumberArray, Value } from "../../kernel/arrays.ts";
import type { DenseGrid } from "../dense-grid.ts";
import { eachKept, type LinePlan, newIndex, type Placement } from "./placement.ts";

/** Some grids, and where their rows and columns go. */
export interface Join {
  grids: readonly DenseGrid[];
  rows: LinePlan;
  columns: LinePlan;
}

/** Cells row by row, with the size of their grid. */
interface CellTable<Cells> {
  width: number;
  height: number;
  values: Cells;
}

/** From this many cells in a row, copying them as one run is quicker than one by one. */
const LONG_RUN = 32;

/**
 * Joins one list of cells, such as the values or an extra. `cellsOf` gives a grid's list, if it has
 * one. A mere selection from one grid keeps its kind of array; any other result is doubles.
 */
export function joinCells(
  { grids, rows, columns }: Join,
  cellsOf: (grid: DenseGrid, index: number) => NumberArray | undefined,
  canOverwrite?: (cells: NumberArray) => boolean,
): NumberArray {
  const [first] = grids;
  const old = cellsOf(first, 0);
  const size = { width: columns.count, height: rows.count };
  const shift = columns.placements[0];
  const slidesLeft =
    rows.placements[0] === 0 &&
    typeof shift === "number" &&
    shift <= 0 &&
    size.width === first.width &&
    size.height === first.height;
  const isInPlace = old && slidesLeft && canOverwrite?.(old);
  let values: NumberArray;
  if (isInPlace) values = slideLeft(old, size.width, -shift);
  else if (old && grids.length === 1 && fills(first.height, rows) && fills(first.width, columns)) {
    values = new (old.constructor as Float64ArrayConstructor)(size.width * size.height);
  } else values = new Float64Array(size.width * size.height).fill(NaN);

  const into = { width: size.width, height: size.height, values };
  for (let i = isInPlace ? 1 : 0; i < grids.length; i++) {
    const { width, height } = grids[i];
    const cells = cellsOf(grids[i], i);
    if (!cells) continue;
    const from = { width, height, values: cells };
    copyCells(from, into, rows.placements[i], columns.placements[i]);
  }
  return values;
}

/** The exact values, if some grid has integers that a double would round. */
export function joinWide({ grids, rows, columns }: Join): Value[] | undefined {
  if (!grids.some(({ wide }) => wide)) return undefined;
  const values = Array<Value>(columns.count * rows.count).fill(NaN);
  for (const [i, { width, height, wide, values: doubles }] of grids.entries()) {
    const cells = wide ?? doubles;
    eachKept({ count: height, placement: rows.placements[i] }, rows.count, (oldRow, row) =>
      eachKept({ count: width, placement: columns.placements[i] }, columns.count, (old, column) => {
        values[row * columns.count + column] = cells[oldRow * width + old] ?? NaN;
      }),
    );
  }
  return values;
}

/** The cells that were padding in some grid, and that no other has given a value. */
export function joinPadding(
  { grids, rows, columns }: Join,
  values: NumberArray,
): number[] | undefined {
  if (!grids.some(({ padding }) => padding)) return undefined;
  const cells = new Set<number>();
  for (const [i, { width, padding = [] }] of grids.entries()) {
    for (const old of padding) {
      const row = newIndex(rows.placements[i], Math.floor(old / width));
      const column = newIndex(columns.placements[i], old % width);
      const isKept = row >= 0 && row < rows.count && column >= 0 && column < columns.count;
      const cell = row * columns.count + column;
      if (isKept && Number.isNaN(values[cell])) cells.add(cell);
    }
  }
  return [...cells];
}

/** Writes the cells of one table into another, at the rows and columns that the placements give. */
export function copyCells(
  from: CellTable<NumberArray>,
  into: CellTable<NumberArray>,
  rows: Placement,
  columns: Placement,
): void {
  const { width, height, values: cells } = from;
  const { width: newWidth, height: newHeight, values } = into;
  if (cells.length === 0) return;
  const isShift = typeof columns === "number";
  const start = isShift ? Math.max(0, -columns) : 0;
  const end = isShift ? Math.min(width, newWidth - columns) : width;
  for (let oldRow = 0; oldRow < height; oldRow++) {
    const row = newIndex(rows, oldRow);
    if (row < 0 || row >= newHeight) continue;
    const source = oldRow * width;
    const target = row * newWidth;
    if (!isShift) {
      for (let old = 0; old < width; old++) {
        const column = columns[old];
        if (column >= 0 && column < newWidth) values[target + column] = cells[source + old];
      }
    } else if (end - start >= LONG_RUN) {
      values.set(cells.subarray(source + start, source + end), target + start + columns);
    } else {
      for (let old = start; old < end; old++) values[target + old + columns] = cells[source + old];
    }
  }
}

/** Moves every row left in place. The cells that this frees on the right are missing. */
function slideLeft(values: NumberArray, width: number, shift: number): NumberArray {
  if (shift >= width) return values.fill(NaN);
  for (let end = width; end <= values.length; end += width) {
    values.copyWithin(end - width, end - width + shift, end);
    for (let at = end - shift; at < end; at++) values[at] = NaN;
  }
  return values;
}

/** Whether every line of a plan comes from its first grid, which has `count` lines. */
function fills(count: number, { count: wanted, placements: [placement] }: LinePlan): boolean {
  if (typeof placement === "number") return placement <= 0 && count + placement >= wanted;
  let kept = 0;
  eachKept({ count, placement }, wanted, () => kept++);
  return kept === wanted;
}
