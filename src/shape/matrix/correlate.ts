import { checkKeys, checkName } from "../../error/check.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Grid, GridInput } from "../../grid/grid.ts";
import { checkArea } from "../../grid/limits.ts";
import { METRICS } from "./distances.ts";
import { CORRELATIONS } from "./names.ts";
import { allDistances, pairIndex, progressOf } from "./pairs.ts";
import { spearman } from "./spearman.ts";
import { numberGrid, vectorsOf } from "./vectors.ts";

/** Options of {@link correlate}. */
export interface CorrelateOptions {
  /** "pearson" (the default), or "spearman", which correlates ranks. Ties share their mean rank. */
  method?: (typeof CORRELATIONS)[number];
  /** Called as the work goes on, with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/**
 * The correlation of every column with every other, over the rows that both have. It is missing
 * where there are fewer than two such rows, or where either column is constant over them.
 */
export function correlate(input: GridInput, options: CorrelateOptions = {}): Grid {
  checkKeys("correlate", options, ["method", "onProgress"]);
  const method = checkName("correlate: method", options.method ?? "pearson", CORRELATIONS);
  const onProgress = progressOf("correlate", options.onProgress);
  const grid = numberGrid("correlate", input);
  const count = grid.width;
  checkArea("grid", count, count);
  const columns = vectorsOf("correlate", grid, "column");
  const metric = method === "pearson" ? METRICS.correlation : spearman();
  metric.prepare(columns);
  const { starts, values: distances } = allDistances(columns, metric, onProgress);
  const values = new Float64Array(count * count);
  for (const [i, column] of columns.entries()) {
    for (let j = 0; j < count; j++)
      values[i * count + j] = Math.max(1 - distances[pairIndex(starts, i, j)], -1);
    values[i * count + i] = Number.isNaN(metric.between(column, column)) ? NaN : 1;
  }
  return { ...columnsByColumns(grid), values, measure: { statistic: "correlation" } };
}

/** A square grid with what belongs to the columns on both of its axes. */
function columnsByColumns(grid: DenseGrid): Omit<Grid, "values"> {
  const { width, columnLabels, xAxis } = grid;
  const yAxis = xAxis && { ...xAxis, position: undefined, size: undefined };
  const tracks = grid.tracks?.filter(
    // Sums and means were those of the old values.
    ({ side, values }) => (side === "top" || side === "bottom") && typeof values !== "string",
  );
  return {
    width,
    height: width,
    rowLabels: columnLabels,
    columnLabels,
    xAxis,
    yAxis,
    tracks,
  };
}
