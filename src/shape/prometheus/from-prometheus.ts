import { refuse } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import type { Grid } from "../../grid/grid.ts";
import { emptyGrid } from "../records/cell-limit.ts";
import { classicRows } from "./classic.ts";
import { nativeRows } from "./native.ts";
import { OWNER, readReply, readVmrange, readWarnings, type Series } from "./reply.ts";
import { SampleTimes, type SeriesRows } from "./sample-times.ts";
import { seriesRows } from "./series.ts";

export { isPrometheusReply } from "./reply.ts";

/** Options of {@link fromPrometheus}. */
export interface PrometheusOptions {
  /** Called with each reason to doubt the grid, such as a reply that the server says is partial. */
  onWarning?: (message: string) => void;
}

const OPTIONS: rule.Rules<PrometheusOptions> = { onWarning: rule.callback };

/**
 * The parsed reply to a range query as a grid, with time across. A sample's column is the step that
 * ends at its time. Series are rows; those with an `le` or a `vmrange` label, and native histograms,
 * give buckets instead, the highest in row 0. Times that no series has show as a hole.
 *
 * @example
 * import { fromPrometheus } from "fairheat";
 *
 * const result = [{ metric: { host: "web" }, values: [[60, "7"], [120, "9"]] }];
 * const grid = fromPrometheus({ status: "success", data: { resultType: "matrix", result } });
 * grid.xAxis?.starts; // [0, 60000]
 */
export function fromPrometheus(response: unknown, options?: PrometheusOptions): Grid;
/** Lets the function be given to `map`, which passes an index as well. */
export function fromPrometheus(response: unknown, index: number): Grid;
export function fromPrometheus(response: unknown, given: PrometheusOptions | number = {}): Grid {
  const options = typeof given === "number" ? {} : given;
  rule.shaped(OPTIONS, `${OWNER}: `)(OWNER, options);
  const all = readReply(response);
  for (const warning of readWarnings(response)) options.onWarning?.(warning);
  const times = new SampleTimes(all);
  if (times.times.length === 0) return emptyGrid();
  if (!times.areOnSteps) {
    const cause = "the samples are not all whole steps apart, so cells may be uneven or missing.";
    options.onWarning?.(`${cause} Use /api/v1/query_range, which puts every series on one step.`);
  }
  const names = new Set(all.map(({ labels }) => labels["__name__"]));
  const [field] = names;
  return {
    width: times.times.length,
    ...rowsOf(all, times),
    ...times.describe(),
    ...(names.size === 1 && field !== undefined && { measure: { field } }),
  };
}

function rowsOf(all: Series[], times: SampleTimes): SeriesRows {
  if (all.some(({ histograms }) => histograms.length > 0)) {
    if (all.some(({ samples }) => samples.length > 0)) {
      refuse(
        OWNER,
        "the result holds both native histograms and plain samples. Query one kind.",
        "data",
      );
    }
    return nativeRows(
      all.flatMap(({ histograms }) => histograms),
      times,
    );
  }
  if (all.every(({ labels }) => "le" in labels)) return classicRows(all, times);
  if (all.every(({ labels }) => "vmrange" in labels))
    return nativeRows(all.flatMap(readVmrange), times);
  return seriesRows(all, times);
}
