import { type Bands, cellSpan, pixelAt } from "./bands.ts";
import { type Direction, type Extent, extentOf } from "./direction.ts";
import { customFormat, exact, tickLabels } from "../../text/number-format.ts";
import { curvedTicks, evenTicks, type Tick } from "./ticks.ts";
import { timeTicks } from "../../time/ticks.ts";

const STRIDES = [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 25, 30, 40, 50, 60];

/** Whether an axis shows the grid's labels, and not numbers, times or ticks of its own. */
export function isCategorical({ axis, labels }: Direction): boolean {
  return labels !== undefined && !axis.extent && !axis.ticks;
}

/** The labels of cells at least `spacing` pixels apart. Panning does not change which. */
export function categoryTicks({ labels = [] }: Direction, bands: Bands, spacing: number): Tick[] {
  const [start, end] = cellSpan(bands);
  const least = Math.ceil((spacing * (end - start)) / (bands.size + bands.gap));
  // Numbered labels read best at round numbers: 1880, 1900, 1920.
  const isRound = (stride: number) => (label: string) =>
    label !== "" && Number(label) % stride === 0;
  const strides =
    Number(labels[0]) > STRIDES.at(-1)! ? STRIDES.filter((size) => 100 % size === 0) : STRIDES;
  const stride = strides.find((size) => size >= least) ?? Math.ceil(least / 50) * 50;
  const offset = Math.max(0, labels.slice(0, stride).findIndex(isRound(stride)));
  const ticks: Tick[] = [];
  for (
    let cell = Math.ceil((start - offset) / stride) * stride + offset;
    cell < end;
    cell += stride
  ) {
    ticks.push({ at: pixelAt(bands, cell + 0.5), label: labels[cell] });
  }
  return ticks;
}

/** About `count` ticks of any other axis, the most wanted first. */
export function measuredTicks(direction: Direction, bands: Bands, count: number): Tick[] {
  const [start, end] = cellSpan(bands);
  const extent = extentOf(direction);
  const ticks =
    direction.axis.ticks ??
    (extent ? extentTicks(direction, extent, start, end, count) : indexTicks(start, end, count));
  return ticks
    .filter(({ at }) => at >= start && at <= end)
    .map(({ at, label }) => ({ at: pixelAt(bands, at), label }));
}

function indexTicks(start: number, end: number, count: number): Tick[] {
  const indices = evenTicks([start, end - 1], count).filter(Number.isInteger);
  return indices.map((index) => ({ at: index + 0.5, label: exact(index) }));
}

function extentTicks(
  { name, axis }: Direction,
  extent: Extent,
  start: number,
  end: number,
  count: number,
): Tick[] {
  const [first, last] = [extent.value(start), extent.value(end)];
  const domain = [Math.min(first, last), Math.max(first, last)] as const;
  const position = (value: number): number =>
    Math.min(Math.max(extent.position(value), start), end);
  const format = customFormat(`${name}.format`, axis.format);
  if (axis.type === "time") {
    const ticks = timeTicks(domain, count, axis.timeZone);
    return ticks.map(({ value, label }) => ({
      at: position(value),
      label: format?.(value) ?? label,
    }));
  }
  const [low, high] = first < last ? [start, end] : [end, start];
  const share = (value: number): number => (position(value) - low) / (high - low);
  const ruler = { domain, share, value: (part: number) => extent.value(low + (high - low) * part) };
  const isCurved = axis.type === "log" || axis.type === "symlog";
  const values = isCurved ? curvedTicks(ruler, count, true) : evenTicks(domain, count);
  const ordered = values.toSorted((a, b) => a - b);
  // Years are the usual whole numbers in this range, and they take no comma.
  const isYears = domain[0] >= 1500 && domain[1] <= 2200 && values.every(Number.isInteger);
  const labels =
    format || isYears ? ordered.map((value) => (format ?? String)(value)) : tickLabels(ordered);
  return values.map((value) => ({ at: position(value), label: labels[ordered.indexOf(value)] }));
}
