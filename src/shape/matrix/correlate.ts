import * as rule from "../../error/rules.ts";
import { checkGrid } from "../../grid/check/check-grid.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Grid, GridInput } from "../../grid/grid.ts";
import { checkArea } from "../../grid/limits.ts";
import { linesOf } from "../../grid/lines.ts";
import { isPanels, mapPanels, type Panels } from "../../grid/panels.ts";
import { METRICS } from "./distances.ts";
import { CORRELATIONS } from "./names.ts";
import { allDistances, pairIndex, type Progress } from "./pairs.ts";
import { spearman } from "./spearman.ts";
import { checkNumbers, vectorsOf } from "./vectors.ts";

/** Options of {@link correlate}. */
export interface CorrelateOptions {
  /** "pearson" (the default), or "spearman", which correlates ranks. Ties share their mean rank. */
  method?: (typeof CORRELATIONS)[number];
  /** Called as the work goes on, with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

const OPTIONS: rule.Rules<CorrelateOptions> = {
  method: rule.oneOf(...CORRELATIONS),
  onProgress: rule.callback,
};

/**
 * The correlation of every column with every other, over the rows that both have. It is missing
 * where there are fewer than two such rows, or where either column is constant over them.
 *
 * @example
 * import { correlate } from "fairheat";
 *
 * const { values } = correlate([[1, 2], [2, 1], [3, 4], [4, 3]]);
 * Number(values[1]).toFixed(2); // "0.60"
 */
export function correlate(input: GridInput, options?: CorrelateOptions): Grid;
/** Correlates the columns of each panel. */
export function correlate(input: Panels, options?: CorrelateOptions): Panels;
/** A grid for a grid, and panels for panels. */
export function correlate(input: GridInput | Panels, options?: CorrelateOptions): Grid | Panels;
export function correlate(
  input: GridInput | Panels,
  options: CorrelateOptions = {},
): Grid | Panels {
  rule.shaped(OPTIONS, "correlate: ")("correlate", options);
  const { method = "pearson", onProgress } = options;
  return mapPanels(input, (panel, i) => {
    const count = isPanels(input) ? input.panels.length : 1;
    const grid = checkNumbers("correlate", checkGrid(panel));
    return correlateGrid(grid, method, (share) => onProgress?.((i + share) / count));
  });
}

function correlateGrid(
  grid: DenseGrid,
  method: CorrelateOptions["method"],
  onProgress: Progress,
): Grid {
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

/** A square grid with what belongs to the columns on both of its axes. Its cells are new, so it has no extras. */
function columnsByColumns(grid: DenseGrid): Omit<Grid, "values"> {
  const { width, columnLabels, xAxis } = grid;
  const yAxis = xAxis && { ...xAxis, position: undefined, size: undefined };
  // A track of sums or means was meant for the old values.
  const tracks =
    grid.tracks &&
    linesOf(grid, "column").tracks.filter(({ values }) => typeof values !== "string");
  return {
    width,
    height: width,
    rowLabels: columnLabels,
    columnLabels,
    xAxis,
    yAxis,
    tracks,
    ...(grid.title !== undefined && { title: grid.title }),
  };
}
