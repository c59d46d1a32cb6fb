import { refuse } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import { checkGrid } from "../grid/check/check-grid.ts";
import type { Grid, GridInput } from "../grid/grid.ts";
import { labelsOrIntervals } from "../grid/intervals.ts";
import { checkLines } from "../grid/limits.ts";
import { type LinesOfGrid, indices, linesOf } from "../grid/lines.ts";
import { mapPanels, type Panels } from "../grid/panels.ts";
import { reorder } from "../grid/reorder.ts";
import { Clock } from "../time/clock.ts";
import { type LabelList, labelOfKey } from "./order/line-order.ts";

/**
 * Which rows or columns to keep: those whose labels are listed, or those for which a function is
 * true. A bin's label is its range, such as "10–20", or its starting time. A line that has neither a
 * label nor a range is given its index as text.
 */
export type LineFilter = LabelList | ((label: string, index: number) => unknown);

/** Options of {@link filterGrid}. */
export interface FilterOptions {
  /** The rows to keep. Default: all. */
  rows?: LineFilter;
  /** The columns to keep. Default: all. */
  columns?: LineFilter;
}

const lineFilter = /* @__PURE__ */ rule.is(
  "a list of labels, or a function of a label and an index",
  (value) => Array.isArray(value) || typeof value === "function",
);
const OPTIONS: rule.Rules<FilterOptions> = { rows: lineFilter, columns: lineFilter };

/**
 * A copy of a grid with only some of its rows or columns, in the order that they had. All that
 * belongs to them stays with them. A listed label that the grid lacks is ignored.
 *
 * @example
 * import { filterGrid } from "fairheat";
 *
 * const grid = { width: 1, height: 3, values: [2, 9, 4], rowLabels: ["web-1", "db", "web-2"] };
 * filterGrid(grid, { rows: (label) => label.startsWith("web") }).values; // Float64Array [2, 4]
 */
export function filterGrid(input: GridInput, options: FilterOptions): Grid;
/** Filters each panel. */
export function filterGrid(input: Panels, options: FilterOptions): Panels;
/** A grid for a grid, and panels for panels. */
export function filterGrid(input: GridInput | Panels, options: FilterOptions): Grid | Panels;
export function filterGrid(input: GridInput | Panels, options: FilterOptions): Grid | Panels {
  rule.shaped(OPTIONS, "filterGrid: ")("filterGrid", options);
  return mapPanels(input, (panel) => {
    const grid = checkGrid(panel);
    return reorder(grid, {
      rows: options.rows && kept(linesOf(grid, "row"), options.rows),
      columns: options.columns && kept(linesOf(grid, "column"), options.columns),
    });
  });
}

function kept(lines: LinesOfGrid, filter: LineFilter): number[] {
  const { line, count, axis } = lines;
  checkLines(line, count, "a label");
  const labels = labelsOrIntervals(lines);
  if (typeof filter === "function")
    return indices(count).filter((i) => filter(labels?.[i] ?? String(i), i));
  if (count === 0) return [];
  if (!labels) refuse("filterGrid", `the ${line}s have no labels. Give a function of their index.`);
  const clock = new Clock("filterGrid", { timeZone: axis?.timeZone });
  const listed = new Set(
    filter.map((key) => labelOfKey(`filterGrid: ${line}s: a label`, key, clock)),
  );
  return indices(count).filter((i) => listed.has(labels[i]));
}
