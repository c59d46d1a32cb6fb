import type { Span } from "../axis/bands.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { LegendKey } from "./legend-key.ts";
import { roundValues, shareOnBar } from "./round-values.ts";

/** A label for a place along the bar, from 0 to 1. */
export interface LegendTick {
  share: number;
  label: string;
  /** A range names a whole segment, and a joint is where two scales meet. */
  kind?: "range" | "joint";
}

/** A value along the bar that is yet to be written. */
interface Stop extends Omit<LegendTick, "label"> {
  value: number;
}

/** Labels for the bar, the most wanted first, all read from the scale's own edges. */
export function legendTicks(heatmap: PreparedHeatmap, key: LegendKey, count: number): LegendTick[] {
  const { fitted, locale } = heatmap;
  if (fitted.per) {
    return [
      { share: 0, label: locale.say("low") },
      { share: 1, label: locale.say("high") },
    ];
  }
  if (!key.isClassed) return continuousTicks(heatmap, key, count);
  const [lo, hi] = fitted.scale.domain;
  if (lo === hi) return labelled(heatmap, key, [{ value: lo, share: 0.5, kind: "range" }]);
  const ticks = (key.isWhole && wholeRanges(heatmap, key)) || classEdges(heatmap, key);
  return [...ticks.slice(0, 1), ...ticks.slice(1).slice(-1), ...ticks.slice(1, -1)];
}

function continuousTicks(heatmap: PreparedHeatmap, key: LegendKey, count: number): LegendTick[] {
  const { fitted, format } = heatmap;
  const { scale } = fitted;
  let values = roundValues(key, scale, count);
  // Fewer ticks in the caller's own format are better than more with digits added to it.
  for (let fewer = count / 2; format && fewer >= 2 && repeats(values.map(format)); fewer /= 2) {
    const coarse = roundValues(key, scale, fewer);
    if (coarse.length > 2 && !repeats(coarse.map(format))) values = coarse;
  }
  const joint = scale.type === "split" ? scale.toJSON().at : undefined;
  const stops = values.map((value): Stop => ({
    value,
    share: shareOnBar(key, scale, value),
    kind: value === joint ? "joint" : undefined,
  }));
  return labelled(heatmap, key, stops);
}

/** Labels such as "10–19", one beside each segment, unless the format cannot tell their ends apart. */
function wholeRanges(
  { fitted, format, locale }: PreparedHeatmap,
  key: LegendKey,
): LegendTick[] | undefined {
  const { scale } = fitted;
  const { levels, isOpen, isZeroApart } = key;
  const write = format ?? locale.exact;
  const ranges = levels.map((level) => {
    const first = level === 0 ? scale.domain[0] : Math.ceil(scale.edges[level - 1]);
    const isLast = level === scale.levels - 1 && scale.type !== "modulo";
    const last = isLast ? scale.domain[1] : Math.ceil(scale.bucket(level).to) - 1;
    return isZeroApart ? [first || 1, last || -1] : [first + 0, last + 0];
  });
  if (repeats([...new Set(ranges.flat())].map((end) => write(end)))) return undefined;
  const isEndless = scale.type === "threshold";
  return ranges.map(([first, last], i) => {
    const [from, to] = [write(first), write(last)];
    const span = first < 0 ? locale.say("fromTo", { from, to }) : `${from}–${to}`;
    let label = first === last ? from : first > last ? "" : span;
    if ((i === 0 && isOpen[0]) || (levels[i] === 0 && isEndless)) label = `≤ ${to}`;
    if (i === levels.length - 1 && (isOpen[1] || isEndless)) label = `≥ ${from}`;
    return { share: (i + 0.5) / levels.length, label, kind: "range" };
  });
}

/** Labels at the seams between segments. */
function classEdges(heatmap: PreparedHeatmap, key: LegendKey): LegendTick[] {
  const { scale } = heatmap.fitted;
  const values = [...key.levels.map((level) => scale.bucket(level).from), scale.domain[1]];
  const stops = values.map((value, i) => ({ value, share: i / key.levels.length }));
  const inner = stops.slice(key.levels[0] === 0 ? 1 : 0, -1);
  return labelled(heatmap, key, scale.type === "threshold" ? inner : stops);
}

/** Writes the stops so that no two read alike, and none like the swatch of 0. */
function labelled(heatmap: PreparedHeatmap, key: LegendKey, stops: readonly Stop[]): LegendTick[] {
  const { fitted, format, locale } = heatmap;
  const [lo, hi] = fitted.scale.domain;
  const values = stops.map(({ value }) => value);
  const ordered = [...new Set(key.isZeroApart ? [0, ...values] : values)].sort((a, b) => a - b);
  const labels = format ? locale.tickLabels(ordered, format) : locale.evenLabels(ordered);
  const labelOf = (value: number): string => labels[ordered.indexOf(value)];

  const said = new Set(key.isZeroApart ? [labelOf(0)] : []);
  return stops.flatMap(({ value, ...stop }) => {
    const bound = value === lo && key.isOpen[0] ? "≤ " : value === hi && key.isOpen[1] ? "≥ " : "";
    if (said.has(labelOf(value))) return [];
    said.add(labelOf(value));
    return { ...stop, label: bound + labelOf(value) };
  });
}

function repeats(labels: readonly string[]): boolean {
  return new Set(labels).size < labels.length;
}

/** The values that a run of levels holds, in words; empty if it holds none that could occur. */
export function levelsLabel(
  { fitted, format, legend, locale }: PreparedHeatmap,
  [start, end]: Span,
): string {
  if (fitted.categories) return fitted.categories[start];
  if (fitted.per) return "";
  const buckets = Array.from({ length: end - start }, (_, i) => fitted.scale.bucket(start + i));
  const isWhole = legend?.key.isWhole;
  const values = buckets.flatMap(({ from, to, integers = [] }) =>
    isWhole ? integers : [from, to],
  );
  const ends = [...new Set([...values.slice(0, 1), ...values.slice(-1)])];
  const [from = "", to] = locale.tickLabels(ends, format ?? (isWhole ? locale.exact : undefined));
  return to === undefined ? from : locale.say("fromTo", { from, to });
}
