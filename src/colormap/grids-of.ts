import { type DenseGrid, denseGrid } from "../grid/dense-grid.ts";
import type { GridInput } from "../grid/grid.ts";
import { checkPanels, isPanels, type Panels } from "../grid/panels.ts";
import type { Values } from "../kernel/arrays.ts";

/** What a scale or a colour map is fitted to: plain values or words, a grid, or several grids. */
export type FitData =
  | Values
  | readonly (string | null | undefined)[]
  | GridInput
  | readonly (GridInput | Panels)[]
  | Panels;

/** The data as checked grids. A flat list is a grid of one row. */
export function gridsOf(data: FitData): DenseGrid[] {
  if (isPanels(data)) return checkPanels(data).panels;
  if (ArrayBuffer.isView(data) || (Array.isArray(data) && !isNested(data))) {
    return [denseGrid({ width: (data as Values).length, height: 1, values: data as Values })];
  }
  if (!Array.isArray(data)) return [denseGrid(data as GridInput)];
  // Rows of equal length are one grid, and not a list of grids. That matters for a mask, and where
  // only some of the rows have words.
  const isRow = (row: Values): boolean =>
    row?.length === data[0].length && row.length !== undefined && !isNested(row);
  return data.every(isRow) ? [denseGrid(data)] : data.flatMap(gridsOf);
}

function isNested(list: ArrayLike<unknown>): boolean {
  return typeof list[0] === "object" && list[0] !== null;
}
