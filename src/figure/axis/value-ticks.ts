import type { Locale } from "../../text/locale.ts";
import { timeLabels } from "../../time/labels.ts";
import { timeTicks } from "../../time/ticks.ts";
import { type AxisMap, pixelOfValue } from "./axis-map.ts";
import { cellSpan, pixelAt } from "./bands.ts";
import type { PositionScale } from "./position-scale.ts";
import { offsetsOfCells, valuesOfCells } from "./resolved-axis.ts";
import { curvedTicks, evenTicks, type Tick } from "./ticks.ts";

/** However long an axis is, more would only cost time. */
const MOST_TICKS = 200;

/** About `count` ticks of an axis that does not go by labels, the most wanted first, none alike. */
export function valueTicks(map: AxisMap, wanted: number, locale: Locale): Tick[] {
  const { axis, bands, positionScale } = map;
  const [start, end] = cellSpan(bands);
  const count = Math.min(wanted, MOST_TICKS);
  if (axis.ticks) {
    return axis.ticks
      .filter(({ at }) => at >= start && at <= end)
      .map(({ at, label }) => ({ at: pixelAt(bands, at), label }));
  }
  if (!positionScale) {
    return evenTicks([start, end - 1], count)
      .filter(Number.isInteger)
      .map((index) => ({ at: pixelAt(bands, index + 0.5), label: locale.exact(index) }));
  }
  const seen = new Set<string>();
  return labelled(map, positionScale, count, locale)
    .filter(({ label }) => !seen.has(label) && seen.add(label))
    .map(({ value, label }) => ({
      at: Math.max(0, Math.min(pixelOfValue(map, value), bands.size)),
      label,
    }));
}

function labelled(
  map: AxisMap,
  positionScale: PositionScale,
  count: number,
  locale: Locale,
): { value: number; label: string }[] {
  const { axis, format } = map;
  const ends = valuesOfCells(map, cellSpan(map.bands))!;
  const domain = [Math.min(...ends), Math.max(...ends)] as const;
  if (axis.type === "time") {
    const ticks = timeTicks(domain, count, axis.timeZone, locale.tag);
    return format ? ticks.map(({ value }) => ({ value, label: format(value) })) : ticks;
  }
  const values = tickValues(map, positionScale, domain, count);
  const ordered = values.toSorted((a, b) => a - b);
  const isDates = (axis.edges ?? axis.starts ?? axis.extent)!.some((at) => at instanceof Date);
  // Years are the usual whole numbers in this range, and they take no separator.
  const isYears = domain[0] >= 1500 && domain[1] <= 2200 && values.every(Number.isInteger);
  const labels =
    !format && isDates && axis.type === "ordinal" && values.every(Number.isFinite)
      ? timeLabels(ordered, axis.timeZone, locale.tag)
      : numberLabels(ordered, locale, format ?? (isYears ? locale.year : undefined));
  return values.map((value) => ({ value, label: labels[ordered.indexOf(value)] }));
}

/** An endless edge is a sign, whatever the format would make of it. */
function numberLabels(ordered: number[], locale: Locale, format: AxisMap["format"]): string[] {
  const finite = ordered.filter(Number.isFinite);
  const labels = locale.tickLabels(finite, format);
  return ordered.map((value) => labels[finite.indexOf(value)] ?? locale.exact(value));
}

function tickValues(
  map: AxisMap,
  positionScale: PositionScale,
  domain: readonly [number, number],
  count: number,
): number[] {
  const { axis, bands } = map;
  const [start, end] = cellSpan(bands);
  const edgesEvery = (stride: number): number[] => {
    const edges: number[] = [];
    for (let cell = Math.ceil(start / stride) * stride; cell <= end; cell += stride) {
      edges.push(cell < end ? positionScale.edgesOf(cell)[0] : positionScale.edgesOf(cell - 1)[1]);
    }
    return edges;
  };
  if (axis.type === "ordinal") return edgesEvery(Math.ceil((end - start) / (count * 3)));
  // A few buckets with round edges are best named by those edges.
  if (axis.edges && end - start <= count * 3) {
    const edges = edgesEvery(1);
    const pixels = edges.map((edge) => pixelOfValue(map, edge));
    const isRoomy = pixels.every(
      (at, i) => i === 0 || Math.abs(at - pixels[i - 1]) >= bands.size / count / 4,
    );
    if (isRoomy && edges.every((edge) => Number(edge.toPrecision(4)) === edge)) return edges;
  }
  if (axis.type !== "log" && axis.type !== "symlog") return evenTicks(domain, count);
  const offsets = offsetsOfCells(map, [start, end]);
  const [low, high] =
    positionScale.edgesOf(start)[0] === domain[0] ? offsets : offsets.toReversed();
  const share = (value: number): number =>
    Math.max(0, Math.min((positionScale.offsetOf(value) - low) / (high - low), 1));
  const value = (part: number): number => positionScale.valueAt(low + (high - low) * part);
  return curvedTicks({ domain, share, value }, count, true);
}
