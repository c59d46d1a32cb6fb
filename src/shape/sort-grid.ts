import { FairheatError } from "../error/fairheat-error.ts";
import * as rule from "../error/rules.ts";
import { checkGrid } from "../grid/check/check-grid.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import type { Grid, GridInput } from "../grid/grid.ts";
import { areSameLists, type Line, linesOf } from "../grid/lines.ts";
import { checkPanels, isPanels, mapPanels, type Panels } from "../grid/panels.ts";
import { type LineOrder, reorder } from "../grid/reorder.ts";
import { Clock } from "../time/clock.ts";
import {
  checkOrder,
  type LabelList,
  lineOrder,
  SORT_ORDERS,
  type SortBy,
  type SortOrder,
} from "./order/line-order.ts";

/** Options of {@link sortGrid}. */
export interface SortOptions {
  /** The order of the rows, from the top: a rule, a list of labels, or `{ by }` a column. Unchanged by default. */
  rows?: SortOrder | LabelList | SortBy;
  /** The order of the columns, from the left. Unchanged by default. */
  columns?: SortOrder | LabelList | SortBy;
}

const OPTIONS: rule.Rules<SortOptions> = {
  rows: rule.checkedWhereUsed,
  columns: rule.checkedWhereUsed,
};

/**
 * A copy of a grid with its rows or columns in another order. Labels sort by their meaning where
 * all are numbers, dates, amounts or such, else alphabetically. Totals, means and maxima leave out
 * missing cells, and a row or column with no value at all comes last. Ties keep their order.
 *
 * @example
 * import { sortGrid } from "fairheat";
 *
 * const grid = { width: 1, height: 3, values: [2, 9, 4], rowLabels: ["a", "b", "c"] };
 * sortGrid(grid, { rows: "-total" }).rowLabels; // ["b", "c", "a"]
 */
export function sortGrid(input: GridInput, options: SortOptions): Grid;
/** Panels with the same labels get one order, from all their values, so that they still line up. */
export function sortGrid(input: Panels, options: SortOptions): Panels;
/** A grid for a grid, and panels for panels. */
export function sortGrid(input: GridInput | Panels, options: SortOptions): Grid | Panels;
export function sortGrid(input: GridInput | Panels, options: SortOptions): Grid | Panels {
  rule.shaped(OPTIONS, "sortGrid: ")("sortGrid", options);
  const checked = checkPanels(input, checkGrid);
  const { panels } = checked;
  const [rowsOf, columnsOf] = (["row", "column"] as const).map((line) => {
    const order = options[`${line}s`];
    if (order === undefined) return () => undefined;
    if (panels.length < 2 || !haveSameLabels(panels, line))
      return (i: number) => sorted([panels[i]], line, order);
    const shared = sorted(panels, line, order);
    return () => shared;
  });
  return mapPanels(isPanels(input) ? checked : panels[0], (grid, i) =>
    reorder(grid, { rows: rowsOf(i), columns: columnsOf(i) }),
  );
}

function haveSameLabels(grids: readonly DenseGrid[], line: Line): boolean {
  const [first, ...rest] = grids.map((grid) => linesOf(grid, line).labels);
  return first !== undefined && rest.every((labels) => labels && areSameLists(labels, first));
}

function sorted(
  grids: readonly DenseGrid[],
  line: Line,
  order: NonNullable<SortOptions["rows"]>,
): LineOrder {
  const { axis = {}, labels } = linesOf(grids[0], line);
  // A date in `by` names a line of the other direction, and so is read on that axis's clock.
  const isBy = typeof order === "object" && !Array.isArray(order);
  const { timeZone } = isBy
    ? (linesOf(grids[0], line === "row" ? "column" : "row").axis ?? {})
    : axis;
  const clock = new Clock("sortGrid", { timeZone });
  const checked = checkOrder(`sortGrid: ${line}s`, order, SORT_ORDERS, clock);
  // Bins, times and the days of a calendar are read by their place, which sorting would destroy.
  if (axis.extent || axis.ticks || (!labels && (axis.edges || axis.starts))) {
    throw new FairheatError("option", `The ${line}s lie along an axis, so they cannot be sorted.`);
  }
  return lineOrder(grids, line, checked, clock);
}
