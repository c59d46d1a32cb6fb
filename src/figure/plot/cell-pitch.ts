import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import { widestLabel } from "../axis/label-ticks.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { Size } from "../marks.ts";
import { LABEL_PITCH, type LayoutContext } from "../layout-context.ts";

type Pair = readonly [across: number, down: number];

/** In CSS pixels: the plot that a figure of no given size aims for, and its largest cell. */
const USUAL_WIDTH = 720;
const USUAL_HEIGHT = 600;
const LARGEST_CELL = 64;
/** Up to this many labelled rows or columns, a figure grows until all their labels fit. */
const MOST_LABELS = 80;
/** The smallest cell that gets a gap unasked. */
const SMALLEST_TILE = 12;
const SMALLEST_DAY = 7;
/** A calendar of a few weeks would otherwise tower. */
const LARGEST_DAY = 40;

/** From one cell to the next in device pixels, for a plot that is `counts` cells across and down. */
export function cellPitch(
  heatmap: PreparedHeatmap,
  context: LayoutContext,
  room: Partial<Size>,
  counts: Pair,
): Pair {
  const { options } = heatmap;
  if (options.cellSize) return fixedPitch(heatmap, context);
  const { width, height } = room;
  const [across, down] = [(width ?? Infinity) / counts[0], (height ?? Infinity) / counts[1]];
  const fitting = Math.min(across, down);
  if (width && height && !options.square) return [across, down];
  if (options.bare) return fitting < Infinity ? [fitting, fitting] : [context.ratio, context.ratio];
  // Choosing in CSS pixels gives the same layout at any pixel ratio.
  const chosen = chosenPitch(
    heatmap,
    context,
    [across / context.ratio, down / context.ratio],
    counts,
  );
  return [chosen[0] * context.ratio, chosen[1] * context.ratio];
}

export function wantedGap(
  { grid, x, y, options }: PreparedHeatmap,
  { cssPx }: LayoutContext,
  cell: number,
): number {
  const smallest = cssPx(grid.calendar ? SMALLEST_DAY : SMALLEST_TILE);
  const isTable = !options.bare && x.keys && y.keys && !x.axis.edges && !y.axis.edges;
  const gap = options.gap ?? (isTable && cell >= smallest ? 1 : 0);
  return gap && cssPx(gap);
}

/** In CSS pixels. `across` and `down` are the pitches that fill the room, if there is any. */
function chosenPitch(
  { grid, x, y, options }: PreparedHeatmap,
  context: LayoutContext,
  [across, down]: Pair,
  counts: Pair,
): Pair {
  const fitting = Math.min(across, down);
  if (options.square && fitting < Infinity) {
    const openSide = across === Infinity ? counts[0] : down === Infinity ? counts[1] : 0;
    const cell = even(Math.min(fitting, (2 * USUAL_HEIGHT) / openSide));
    return [cell, cell];
  }
  const widest = USUAL_WIDTH / counts[0];
  const tallest = Math.min(USUAL_HEIGHT / counts[1], grid.calendar ? LARGEST_DAY : LARGEST_CELL);
  const [narrowest, lowest] = [
    leastPitch(x, counts[0], context),
    leastPitch(y, counts[1], context),
  ];
  if (across < Infinity) return [across, Math.max(lowest, even(Math.min(across, tallest)))];
  if (down < Infinity) return [Math.max(narrowest, even(Math.min(down, widest))), down];

  // Whole-pixel cells are all alike, which is worth a slightly smaller or larger figure.
  const whole = (cell: number): number =>
    cell < 1 ? cell : cell < 3 ? Math.round(cell) : Math.floor(cell);
  const cell = whole(Math.min(widest, tallest));
  if (options.square) return [cell, cell];
  const label =
    x.isLabelled && !x.axis.ticks
      ? (widestLabel(x.labels!, [0, x.count], context) + context.scaledPx(10)) / context.ratio
      : 0;
  const liesFlat = label <= Math.min(widest, cell * 2);
  return [Math.max(cell, narrowest, liesFlat ? label : 0), Math.max(cell, lowest)];
}

function fixedPitch(heatmap: PreparedHeatmap, context: LayoutContext): Pair {
  const sizes = [heatmap.options.cellSize!].flat();
  const [across, down = across] = sizes.map((size) =>
    size < 1 ? size * context.ratio : context.cssPx(size),
  );
  const gap = Math.min(across, down) < 1 ? 0 : wantedGap(heatmap, context, Math.min(across, down));
  return [across + gap, down + gap];
}

/** Keeps a grid of few rows, or few columns, from becoming a sliver. */
function leastPitch(
  { isLabelled, axis }: ResolvedAxis,
  count: number,
  context: LayoutContext,
): number {
  if (axis.dateLabels && axis.ticks) return 0;
  const roomy = axis.edges ? Math.min(28, even(320 / count)) : Math.min(24, even(200 / count));
  const labelled =
    isLabelled && count <= MOST_LABELS ? context.scaledPx(LABEL_PITCH + 1) / context.ratio : 0;
  return Math.max(roomy, labelled);
}

function even(cell: number): number {
  return cell < 4 ? cell : Math.floor(cell);
}
