import type { Grid } from "../../grid/grid.ts";
import { timeLabel } from "../../time/names.ts";
import { usualStep } from "../pivot/holes.ts";
import { classicRows, nativeRows } from "./buckets.ts";
import { fail, readReply, type Series } from "./reply.ts";
import { seriesRows } from "./series.ts";
import { Steps } from "./steps.ts";

export { isPrometheusReply } from "./reply.ts";

/**
 * The parsed reply to a range query as a grid, with time across. Series are rows; those with an
 * `le` label, and native histograms, give buckets instead, the highest in row 0. Times that no
 * series has show as a hole.
 */
export function fromPrometheus(response: unknown): Grid {
  const all = readReply(response);
  const steps = new Steps(all);
  if (steps.times.length === 0) return { width: 0, height: 0, values: new Float64Array(0) };
  const names = new Set(all.map(({ labels }) => labels["__name__"]));
  const [field] = names;
  return {
    width: steps.times.length,
    ...rowsOf(all, steps),
    ...columnsOf(steps.times),
    ...(names.size === 1 && field !== undefined && { measure: { field } }),
  };
}

function rowsOf(all: Series[], steps: Steps): Omit<Grid, "width"> {
  if (all.some(({ histograms }) => histograms.length > 0)) {
    if (all.every(({ samples }) => samples.length === 0)) return nativeRows(all, steps);
    fail("the result holds both native histograms and plain samples. Query one kind.");
  }
  return (all.every(({ labels }) => "le" in labels) ? classicRows : seriesRows)(all, steps);
}

function columnsOf(starts: number[]): Partial<Grid> {
  if (starts.length === 1) {
    return { columnLabels: starts.map(timeLabel), xAxis: { dateLabels: true } };
  }
  const gaps = starts.slice(1).map((start, i) => start - starts[i]);
  const least = gaps.reduce((a, b) => Math.min(a, b));
  // A range query's times are whole steps apart. Those of raw samples are not.
  const isAligned = least >= 100 && gaps.every((gap) => gap % least === 0);
  return { xAxis: { type: "time", starts, step: isAligned ? least : usualStep(gaps) } };
}
