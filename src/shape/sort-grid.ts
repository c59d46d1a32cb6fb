import { checkKeys, checkName } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { denseGrid } from "../grid/dense-grid.ts";
import type { Axis } from "../grid/axis.ts";
import type { Grid, GridInput } from "../grid/grid.ts";
import { naturalRanks, orderBy } from "./label-order.ts";

export const SORT_ORDERS = ["label", "-label", "total", "-total"] as const;

/** What to sort by, ascending; a leading minus descends, so "-total" puts the largest first. */
export type SortOrder = (typeof SORT_ORDERS)[number];

/** Options of {@link sortGrid}. */
export interface SortOptions {
  /** The order of the rows, from the top. Unchanged by default. */
  rows?: SortOrder;
  /** The order of the columns, from the left. Unchanged by default. */
  columns?: SortOrder;
}

const MONDAY = 1;

/**
 * A copy of a grid with its rows or columns in another order. Labels sort as numbers, dates, months
 * or weekdays where all are such, else alphabetically. Totals leave out missing cells, and a row or
 * column with no value at all comes last. Ties keep their order.
 */
export function sortGrid(input: GridInput, options: SortOptions): Grid {
  checkKeys("sortGrid", options, ["rows", "columns"]);
  const { wide, ...grid } = denseGrid(input);
  const { width, height, values } = grid;
  const rows = arrange("rows", options.rows, height, grid.rowLabels, grid.yAxis, (row) =>
    total(values, row * width, 1, width),
  );
  const columns = arrange("columns", options.columns, width, grid.columnLabels, grid.xAxis, (at) =>
    total(values, at, width, height),
  );
  const source = (at: number): number => rows[Math.floor(at / width)] * width + columns[at % width];
  const sorted: Grid = {
    width,
    height,
    values: wide
      ? Array.from(values, (_, at) => wide[source(at)])
      : values.map((_, at) => values[source(at)]),
  };
  const { rowLabels, columnLabels, xAxis, yAxis, padding } = grid;
  if (rowLabels) sorted.rowLabels = rows.map((row) => rowLabels[row]);
  if (columnLabels) sorted.columnLabels = columns.map((column) => columnLabels[column]);
  if (xAxis) sorted.xAxis = xAxis;
  if (yAxis) sorted.yAxis = yAxis;
  if (padding) {
    const [rowPlaces, columnPlaces] = [orderBy(rows), orderBy(columns)];
    const place = (at: number): number =>
      rowPlaces[Math.floor(at / width)] * width + columnPlaces[at % width];
    sorted.padding = padding.map(place);
  }
  return sorted;
}

function arrange(
  name: "rows" | "columns",
  order: SortOrder | undefined,
  count: number,
  labels: readonly string[] | undefined,
  axis: Axis | undefined,
  totalOf: (index: number) => number,
): number[] {
  const indices = Array.from({ length: count }, (_, index) => index);
  if (order === undefined) return indices;
  checkName(`sortGrid: ${name}`, order, SORT_ORDERS);
  if (axis?.extent || axis?.ticks) {
    throw new FairheatError("option", `The ${name} lie along an axis, so they cannot be sorted.`);
  }
  const sign = order.startsWith("-") ? -1 : 1;
  if (order.endsWith("total")) {
    return orderBy(indices.map(totalOf).map((sum) => (Number.isNaN(sum) ? Infinity : sign * sum)));
  }
  if (labels === undefined) {
    throw new FairheatError("option", `The ${name} have no labels to sort by.`);
  }
  const ranks = naturalRanks(labels, MONDAY);
  if (ranks) return orderBy(ranks.map((rank) => (rank === Infinity ? rank : sign * rank)));
  // A fixed locale gives the same order on every host.
  const { compare } = new Intl.Collator("en", { numeric: true });
  return indices.sort((a, b) => sign * compare(labels[a], labels[b]));
}

function total(values: ArrayLike<number>, start: number, stride: number, count: number): number {
  let sum: number | undefined;
  for (let i = 0; i < count; i++) {
    const value = values[start + i * stride];
    if (!Number.isNaN(value)) sum = (sum ?? 0) + value;
  }
  return sum ?? NaN;
}
