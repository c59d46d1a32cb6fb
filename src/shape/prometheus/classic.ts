import { refuse } from "../../error/check.ts";
import { show } from "../../error/show.ts";
import { numberOf } from "../order/label-kinds.ts";
import { BoundKeys, unaccumulate } from "../pivot/cumulative.ts";
import { OWNER, type Series } from "./reply.ts";
import { addCount, type SampleTimes, type SeriesRows } from "./sample-times.ts";

/** For each time, the running total of each of a histogram's bounds, by the bound's id. */
type TotalsByTime = Map<number, Map<number, number>>;

/** Buckets from series of running totals, each bounded by its `le`. Several histograms are added. */
export function classicRows(all: readonly Series[], times: SampleTimes): SeriesRows {
  const bounds = new BoundKeys();
  const histograms = new Map<string, TotalsByTime>();
  for (const { labels, samples } of all) {
    const { le, ...others } = labels;
    if (!(numberOf(le) > -Infinity))
      refuse(OWNER, `le must be a number or "+Inf", not ${show(le)}.`, "data");
    const key = JSON.stringify(others, Object.keys(others).sort());
    const histogram: TotalsByTime = histograms.get(key) ?? new Map();
    histograms.set(key, histogram);
    const id = bounds.idOf(le);
    for (const [time, total] of samples) {
      if (Number.isNaN(total)) continue;
      const totals = histogram.get(time) ?? new Map<number, number>();
      // `sum by (le)` leaves "1" and "1.0" as two series, each with a part of that bound's total.
      histogram.set(time, totals.set(id, (totals.get(id) ?? 0) + total));
    }
  }

  const { ids, labels, axis } = bounds.arrange();
  const rows = new Map(ids.map((id, rank) => [id!, ids.length - 1 - rank]));
  const values = times.emptyRows(ids.length);
  // Each histogram is turned into counts before it is added, so a bucket that it lacks spoils no other.
  for (const histogram of histograms.values()) {
    for (const [time, totals] of histogram) {
      const rising = [...totals.keys()].sort((a, b) => rows.get(b)! - rows.get(a)!);
      const counts = Float64Array.from(rising, (id) => totals.get(id)!);
      unaccumulate(counts, 1, "row");
      for (const [i, id] of rising.entries())
        addCount(values, times.cellAt(rows.get(id)!, time), counts[i]);
    }
  }
  return {
    height: ids.length,
    values,
    rowLabels: labels.toReversed(),
    yAxis: { title: "le", ...axis, edges: axis.edges!.toReversed() },
  };
}
