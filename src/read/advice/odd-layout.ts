import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { isProse } from "../cell/cell.ts";
import { isMonotone, isOneKind, risesInGroups, standsApart } from "../cell/series.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { ColumnRoles } from "../region/columns.ts";
import type { Row } from "../table.ts";

/** How far down a header may lie below details that were taken for rows. */
const LATEST_HEADER = 8;
const MOST_COLUMNS = 200;

/** A sign that a wide table's header, labels or end were misplaced. `body` is its first rows. */
export function oddLayout(
  grid: Grid,
  columns: ColumnRoles,
  body: readonly Row[],
  keepsTotals = false,
): string | undefined {
  const { width, height, rowLabels = [], columnLabels = [] } = grid;
  if (width > 1 && columnLabels.includes("")) return "some columns have no name.";
  if (rowLabels.filter((label) => label === "").length * 2 > height)
    return "most rows have no label.";
  if (
    columns.isNamed &&
    [columns.labels, columns.values].some((some) => hasGap(some, columns.names, body))
  )
    return "an empty column lies within the table.";
  return headerInBody(grid) ?? oddLastRow(grid, keepsTotals);
}

/** Whether one of some columns has no name and no cells, and lies between others that have. */
function hasGap(
  columns: readonly number[],
  names: readonly string[],
  body: readonly Row[],
): boolean {
  const isUsed = columns
    .slice(0, MOST_COLUMNS)
    .map((at) => names[at] !== "" || body.some(({ cells }) => cells[at] !== ""));
  return isUsed.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true)).includes(false);
}

function headerInBody(grid: Grid): string | undefined {
  const { width, rowLabels = [], columnLabels = [], xAxis } = grid;
  const first = rowOf(grid, 0);
  if (width < 2) return undefined;
  const repeats = new Set(columnLabels).size < columnLabels.length && !xAxis?.groups;
  if (repeats && !first.some(Number.isNaN) && risesInGroups(first.map(String), columnLabels))
    return "the columns' names repeat, and the first row may tell them apart.";
  const labels = rowLabels.slice(0, 3 * LATEST_HEADER);
  const at = labels.findLastIndex((label) => isProse(label) && !isTotalLabel(label));
  const isHeader =
    at >= 0 &&
    at < LATEST_HEADER &&
    isMonotone(rowOf(grid, at)) &&
    standsApart(labels[at], labels.slice(at + 1));
  return isHeader ? `the row ${show(labels[at])} may be a header.` : undefined;
}

function oddLastRow(grid: Grid, keepsTotals: boolean): string | undefined {
  const { height, rowLabels, columnLabels } = grid;
  if (!rowLabels || height < 3) return undefined;
  const last = rowLabels[height - 1];
  // Years still to come have no values either, so the label must be unlike the first ones.
  if (rowOf(grid, height - 1).every(Number.isNaN) && !isOneKind([last, ...rowLabels.slice(0, 2)]))
    return `the last row, ${show(last)}, has no values and may be a note.`;
  const isTotal = isTotalLabel(last) && last !== columnLabels?.at(-1) && !keepsTotals;
  return isTotal
    ? `the row ${show(last)} was painted, since it is not the sum of the others.`
    : undefined;
}

function rowOf({ values, width }: Grid, y: number): number[] {
  return Array.from(values.slice(y * width, (y + 1) * width) as Float64Array);
}
