import { show } from "../../error/show.ts";
import type { Axis } from "../../grid/axis.ts";
import type { Grid } from "../../grid/grid.ts";
import { numberOf } from "../order/label-kinds.ts";
import { BoundKeys, unaccumulate } from "../pivot/cumulative.ts";
import { fail, type Series } from "./reply.ts";
import type { Steps } from "./steps.ts";

type Rows = Omit<Grid, "width">;

/** Buckets from series of running totals, each bounded by its `le`. Several histograms are added. */
export function classicRows(all: readonly Series[], steps: Steps): Rows {
  const bounds = new BoundKeys();
  const histograms = new Map<string, [id: number, samples: Series["samples"]][]>();
  for (const { labels, samples } of all) {
    const { le, ...others } = labels;
    if (!(numberOf(le) > -Infinity)) fail(`le must be a number or "+Inf", not ${show(le)}.`);
    const key = JSON.stringify(others, Object.keys(others).sort());
    if (!histograms.has(key)) histograms.set(key, []);
    histograms.get(key)!.push([bounds.idOf(le), samples]);
  }
  const { ids, labels, axis } = bounds.arrange();
  const sums = steps.emptyRows(ids.length);
  // Each is taken apart before it is added, so that a bucket which one lacks spoils no other.
  for (const buckets of histograms.values()) {
    const counts = steps.emptyRows(ids.length);
    for (const [id, samples] of buckets) {
      const row = ids.indexOf(id);
      for (const [time, total] of samples) counts[steps.cellAt(row, time)] = total;
    }
    unaccumulate(counts, steps.times.length, "row");
    for (const [at, count] of counts.entries()) add(sums, at, count);
  }
  return highestFirst(sums, labels, { title: "le", ...axis });
}

/** Buckets from native histograms. Where their resolutions differ, the coarser holds. */
export function nativeRows(all: readonly Series[], steps: Steps): Rows {
  const samples = all.flatMap(({ histograms }) => histograms);
  const reach = new Map<number, number>();
  for (const [, buckets] of samples) {
    for (const { low, high } of buckets) reach.set(low, Math.max(high, reach.get(low) ?? high));
  }
  const edges: number[] = [];
  const rowOf = new Map<number, number>();
  for (const [low, high] of [...reach].sort(([a], [b]) => a - b)) {
    const top = edges.at(-1);
    if (top === undefined || low > top) edges.push(low);
    if (top !== undefined && low < top) edges[edges.length - 1] = Math.max(top, high);
    // A bucket of exact zeros has no width, but needs a row.
    else edges.push(high > low ? high : low + Math.max(Math.abs(low) * 2 ** -52, 2 ** -128));
    rowOf.set(low, edges.length - 2);
  }
  const sums = steps.emptyRows(Math.max(0, edges.length - 1));
  for (const [time, buckets] of samples) {
    // A histogram lists only the buckets that hold something.
    for (let row = 0; row < edges.length - 1; row++) add(sums, steps.cellAt(row, time), 0);
    for (const { low, count } of buckets) add(sums, steps.cellAt(rowOf.get(low)!, time), count);
  }
  const type = edges[0] > 0 && edges.at(-1)! < Infinity ? "log" : "ordinal";
  return highestFirst(sums, edges.slice(1).map(String), edges.length > 0 ? { edges, type } : {});
}

function add(sums: Float64Array, at: number, count: number): void {
  if (!Number.isNaN(count)) sums[at] = (sums[at] || 0) + count;
}

function highestFirst(values: Float64Array, labels: string[], axis: Axis): Rows {
  const height = labels.length;
  const width = values.length / height;
  return {
    height,
    values: values.map(
      (_, at) => values[(height - 1 - Math.floor(at / width)) * width + (at % width)],
    ),
    rowLabels: labels.toReversed(),
    yAxis: axis.edges ? { ...axis, edges: axis.edges.toReversed() } : axis,
  };
}
