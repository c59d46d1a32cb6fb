import { clamp } from "../../numeric/clamp.ts";
import type { Locale } from "../../text/locale.ts";
import { timeLabels } from "../../time/labels.ts";
import { DAY } from "../../time/names.ts";
import { timeTicks } from "../../time/ticks.ts";
import { writeTime } from "../../time/write.ts";
import { zoneOffset } from "../../time/zone.ts";
import { type AxisMap, pixelOfValue } from "./axis-map.ts";
import { cellSpan, pixelAt, type Span } from "./bands.ts";
import type { PositionScale } from "./position-scale.ts";
import { offsetsOfCells, valuesOfCells } from "./resolved-axis.ts";
import { curvedTicks, evenTicks, type Tick } from "./ticks.ts";

/** A limit for very long axes, where more ticks would only cost time. */
const MOST_TICKS = 200;

interface LabelledValue {
  value: number;
  label: string;
}

/** A tick of an axis. */
export interface AxisTick extends Tick {
  /** The value that it marks, on a number or time axis. */
  value?: number;
  /** The row or column that it names, if it names one. */
  cell?: number;
  /** The label as it was given, if `label` has been cut short. */
  uncut?: string;
  /** The pixel that it points to, if its label had to be moved to `at` to clear the others. */
  pointsTo?: number;
}

/**
 * The caller's own ticks, or else about `wanted` ticks at round values, or at round indices on an
 * axis that has no values. The most important come first, and no two of ours read alike.
 */
export function valueTicks(map: AxisMap, wanted: number, locale: Locale): AxisTick[] {
  const { axis, bands, positionScale } = map;
  const [start, end] = cellSpan(bands);
  const count = Math.min(wanted, MOST_TICKS);
  if (axis.ticks) {
    return axis.ticks
      .filter(({ at }) => at >= start && at <= end)
      .map(({ at, label }) => ({
        at: pixelAt(bands, at),
        label,
        cell: Math.min(Math.floor(at), map.count - 1),
      }));
  }
  if (!positionScale) {
    return evenTicks([start, end - 1], count)
      .filter(Number.isInteger)
      .map((index) => ({ at: pixelAt(bands, index + 0.5), label: locale.exact(index) }));
  }
  const seen = new Set<string>();
  return labelledValues(map, positionScale, count, locale)
    .filter(({ label }) => !seen.has(label) && seen.add(label))
    .map(({ value, label }) => {
      const at = pixelOfValue(map, value);
      return { at: bands.scroll ? at : clamp(at, 0, bands.size), label, value };
    });
}

/** The cells in view. A scrolled plot may start or end in a hole, so it adds a cell on each side. */
function cellsToTick({ bands, count }: AxisMap): Span {
  const [start, end] = cellSpan(bands);
  return bands.scroll ? [Math.max(start - 1, 0), Math.min(end + 1, count)] : [start, end];
}

/** The date of some ticks that are all times of one day, unless one of them is that day's start and so names it. */
export function unnamedDate(
  { axis, format }: AxisMap,
  ticks: readonly AxisTick[],
  { tag }: Locale,
): string | undefined {
  if (axis.type !== "time" || format || ticks.length === 0) return undefined;
  const offset = zoneOffset("axis", axis.timeZone);
  const dayOf = (instant: number): number => Math.floor((instant + offset(instant)) / DAY);
  const day = dayOf(ticks[0].value! - 1);
  return ticks.every(({ value }) => dayOf(value!) === day)
    ? writeTime(day * DAY, ["date"], tag)
    : undefined;
}

function labelledValues(
  map: AxisMap,
  positionScale: PositionScale,
  count: number,
  locale: Locale,
): LabelledValue[] {
  const { axis, format } = map;
  const ends = valuesOfCells(map, cellsToTick(map))!;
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

/** An infinite edge is written as ∞, whatever the format would make of it. */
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
  const [start, end] = cellsToTick(map);
  const edgesEvery = (stride: number): number[] => {
    const edges: number[] = [];
    for (let cell = Math.ceil(start / stride) * stride; cell <= end; cell += stride) {
      edges.push(cell < end ? positionScale.edgesOf(cell)[0] : positionScale.edgesOf(cell - 1)[1]);
    }
    return edges;
  };
  if (axis.type === "ordinal") {
    // The outer edges come first, so that they are always named. They are often 0 and ∞.
    const outer = valuesOfCells(map, cellSpan(bands.scroll?.whole ?? bands))!;
    return [...new Set([...outer, ...edgesEvery(Math.ceil((end - start) / (count * 3)))])];
  }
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
    clamp((positionScale.offsetOf(value) - low) / (high - low), 0, 1);
  const value = (part: number): number => positionScale.valueAt(low + (high - low) * part);
  return curvedTicks({ domain, share, value }, count, true);
}
