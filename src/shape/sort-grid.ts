import { checkKeys } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { denseGrid } from "../grid/dense-grid.ts";
import type { Grid, GridInput } from "../grid/grid.ts";
import { type Lines, reorder } from "../grid/reorder.ts";
import { Clock } from "../time/clock.ts";
import {
  checkOrder,
  type KeyList,
  lineOrder,
  SORT_ORDERS,
  type SortOrder,
} from "./order/line-order.ts";

/** Options of {@link sortGrid}. */
export interface SortOptions {
  /** The order of the rows, from the top: a rule or a list of labels. Unchanged by default. */
  rows?: SortOrder | KeyList;
  /** The order of the columns, from the left. Unchanged by default. */
  columns?: SortOrder | KeyList;
}

/**
 * A copy of a grid with its rows or columns in another order. Labels sort by their meaning where
 * all are numbers, dates, amounts or such, else alphabetically. Totals leave out missing cells, and
 * a row or column with no value at all comes last. Ties keep their order.
 */
export function sortGrid(input: GridInput, options: SortOptions): Grid {
  checkKeys("sortGrid", options, ["rows", "columns"]);
  const grid = denseGrid(input);
  const sorted = (side: "rows" | "columns"): Lines | undefined => {
    const order = options[side];
    if (order === undefined) return undefined;
    const [axis = {}, labels] =
      side === "rows" ? [grid.yAxis, grid.rowLabels] : [grid.xAxis, grid.columnLabels];
    const clock = new Clock("sortGrid", { timeZone: axis.timeZone });
    const checked = checkOrder(`sortGrid: ${side}`, order, SORT_ORDERS, clock);
    // Once moved, such cells would have nothing left to say what they stand for.
    if (axis.extent || axis.ticks || (!labels && (axis.edges || axis.starts))) {
      throw new FairheatError("option", `The ${side} lie along an axis, so they cannot be sorted.`);
    }
    return lineOrder(grid, side, checked, clock);
  };
  return reorder(grid, { rows: sorted("rows"), columns: sorted("columns") });
}
