import { pixelAt, type Span } from "../../figure/axis/bands.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { LegendTarget } from "../../figure/layout/target.ts";
import { levelsAtPixel } from "../../figure/legend/legend-bar.ts";
import { shareOfValue } from "../../figure/legend/color-bar.ts";
import type { Box, Point } from "../../figure/marks.ts";
import type { ViewLayout } from "../surface/canvas-layout.ts";
import { clamp } from "../../numeric/clamp.ts";
import { contains } from "../surface/geometry.ts";
import type { Cell, ColorRange } from "../view.ts";

/** How many CSS pixels around the pointer count. One level of a continuous legend is too thin to point at. */
const REACH = 3;

/** The colour bar, or the category's key, at or near a point. */
export function barAt(
  { targets, figure: { ratio } }: ViewLayout,
  point: Point,
  reach = REACH,
): LegendTarget | undefined {
  const bars = targets.filter((target) => target.kind === "legend");
  return (
    bars.find(({ box }) => contains(box, point)) ??
    bars.find(({ box }) => contains(box, point, reach * ratio))
  );
}

/** How far along a bar a point is, in pixels, kept within its ends. */
export function pixelAlong({ box, bands }: LegendTarget, point: Point): number {
  const pixel = bands.isFlipped ? point[1] - box.y : point[0] - box.x;
  return clamp(pixel, 0, bands.size - 1);
}

/** The levels from one pixel of a bar to another. */
export function levelsBetween(
  { legend }: PreparedHeatmap,
  { bands }: LegendTarget,
  pixels: Span,
): Span {
  const levels = pixels.flatMap((pixel) => levelsAtPixel(legend!.bar, bands, pixel));
  return [Math.min(...levels), Math.max(...levels) + 1];
}

/** The levels that the pointer is on, at a pixel of a bar. */
export function levelsAround(
  { heatmap, figure }: ViewLayout,
  bar: LegendTarget,
  pixel: number,
): Span {
  const reach = heatmap.legend!.bar.isClassed ? 0 : REACH * figure.ratio;
  return levelsBetween(heatmap, bar, [pixel - reach, pixel + reach]);
}

/** The values that some levels hold, with the ends rounded to about the size of a level. */
export function rangeOfLevels(
  { colored }: PreparedHeatmap,
  [start, end]: Span,
): ColorRange | undefined {
  const { scale } = colored.coloring.rule;
  const [first, last] = [scale.bucket(start), scale.bucket(end - 1)];
  const finest = (last.to - first.from) / 50;
  const low =
    start === 0 ? first.from : rounded(first.from, Math.min(first.to - first.from, finest));
  const high =
    end === scale.levels ? last.to : rounded(last.to, Math.min(last.to - last.from, finest));
  return low < high && Number.isFinite(high - low) ? [low, high] : undefined;
}

/** A box across a bar, from one pixel along it to another, that juts out on both sides. */
export function boxAcross({ box, bands }: LegendTarget, [a, b]: Span, jut: number): Box {
  const [start, length] = [Math.min(a, b), Math.abs(b - a)];
  return bands.isFlipped
    ? { x: box.x - jut, y: box.y + start, width: box.width + 2 * jut, height: length }
    : { x: box.x + start, y: box.y - jut, width: length, height: box.height + 2 * jut };
}

/** Where a cell's value is on the colour bar. */
export function placeOnBar(
  { heatmap, targets }: ViewLayout,
  cell: Cell,
): { bar: LegendTarget; pixel: number } | undefined {
  const { legend, colored, grid } = heatmap;
  const bar = targets.find((target) => target.kind === "legend");
  if (!legend?.sections[0].bar || !bar || cell.value === null) return undefined;
  const value = colored.values[cell.row * grid.width + cell.column];
  const share = shareOfValue(legend.bar, value);
  return { bar, pixel: pixelAt(bar.bands, share * legend.bar.levels.length) };
}

/** Rounds a value to the decimal place of a step's first digit. */
function rounded(value: number, step: number): number {
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 1;
  return digits >= 1 && digits < 17 ? Number(value.toPrecision(digits)) : value;
}
