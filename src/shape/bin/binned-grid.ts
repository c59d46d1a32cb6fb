import type { Axis } from "../../grid/axis.ts";
import type { Grid, Measure } from "../../grid/grid.ts";
import { sortLabels } from "../order/label-order.ts";
import type { Aggregate } from "../records/tally.ts";
import type { Bins } from "./bin-axis.ts";

/** The fields that a grid is made of. Those that are names, not functions, become its titles. */
export interface BinnedFields {
  x: unknown;
  y: unknown;
  value?: unknown;
  aggregate: Aggregate;
}

/** One direction of a binned grid: bins, or a cell for each label. */
export type BinnedSide = Bins | { count: number; labels: readonly string[] };

/** Makes a grid of binned `values`. Their first row is that of the highest `y`, or of the first label. */
export function binnedGrid(
  named: BinnedFields,
  x: BinnedSide,
  y: BinnedSide,
  values: Float64Array,
): Grid {
  return {
    width: x.count,
    height: y.count,
    values,
    ...("labels" in x && { columnLabels: x.labels }),
    ...("labels" in y && { rowLabels: y.labels }),
    xAxis: axisOf(named.x, x, [0, x.count]),
    yAxis: axisOf(named.y, y, [y.count, 0]),
    measure: measureOf(named),
  };
}

function axisOf(field: unknown, side: BinnedSide, [first, last]: [number, number]): Axis {
  return {
    ...(typeof field === "string" && { title: field }),
    ...("at" in side && { type: side.spacing, extent: [side.at(first), side.at(last)] }),
  };
}

function measureOf({ value, aggregate }: BinnedFields): Measure {
  if (value === undefined) return { statistic: "count" };
  return { ...(typeof value === "string" && { field: value }), statistic: aggregate };
}

/** The distinct labels, in an order that does not depend on the one they came in. */
export function inLabelOrder(labels: Iterable<string>): string[] {
  const distinct = [...new Set(labels)].sort();
  return sortLabels(distinct).map((i) => distinct[i]);
}
