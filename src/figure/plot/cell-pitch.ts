import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import { largestLabel } from "../axis/label-size.ts";
import type { PreparedCells } from "../prepare-cells.ts";
import type { Size } from "../marks.ts";
import { LABEL_PITCH, type LayoutContext } from "../layout-context.ts";

/** A number for each direction, such as the distance from one cell to the next. */
export type Pitch = readonly [across: number, down: number];

// These are in CSS pixels, for a figure of no given size.
/** The size that its plot aims for. */
const USUAL_WIDTH = 720;
const USUAL_HEIGHT = 600;
const LARGEST_CELL = 64;
/** Lower than for other cells, or a calendar of a few weeks would be very tall. */
const LARGEST_DAY = 40;
/** A column of a vertical calendar has room for the name of its weekday. */
const WEEKDAY_WIDTH = 28;

/** By default, cells have gaps between them from this size up, in CSS pixels. */
const SMALLEST_TILE = 12;
const SMALLEST_DAY = 7;

/** Up to this many labels on an axis, a figure grows until they all fit. */
const MOST_LABELS = 80;

/** From one cell to the next in device pixels, for a plot that is `counts` cells across and down. */
export function cellPitch(
  heatmap: PreparedCells,
  context: LayoutContext,
  room: Partial<Size>,
  counts: Pitch,
): Pitch {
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

/** The gap between cells that are `cell` device pixels long: the caller's, or else the default. */
export function wantedGap(
  { grid, x, y, options }: PreparedCells,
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
  { grid, x, y, options }: PreparedCells,
  context: LayoutContext,
  [across, down]: Pitch,
  counts: Pitch,
): Pitch {
  const fitting = Math.min(across, down);
  if (options.square && fitting < Infinity) {
    const openSide = across === Infinity ? counts[0] : down === Infinity ? counts[1] : 0;
    const cell = wholePixels(Math.min(fitting, (2 * USUAL_HEIGHT) / openSide));
    return [cell, cell];
  }
  const widest = USUAL_WIDTH / counts[0];
  const tallest = Math.min(USUAL_HEIGHT / counts[1], grid.calendar ? LARGEST_DAY : LARGEST_CELL);
  const [narrowest, lowest] = [
    leastPitch(x, counts[0], context),
    leastPitch(y, counts[1], context),
  ];
  if (across < Infinity) return [across, Math.max(lowest, wholePixels(Math.min(across, tallest)))];
  if (down < Infinity) return [Math.max(narrowest, wholePixels(Math.min(down, widest))), down];

  // Whole-pixel cells are all alike, which is worth a slightly smaller or larger figure.
  const whole = (cell: number): number =>
    cell < 1 ? cell : cell < 3 ? Math.round(cell) : Math.floor(cell);
  const cell = whole(Math.min(widest, tallest));
  if (options.square) return [cell, cell];
  const label =
    x.isLabelled && !x.axis.ticks
      ? (largestLabel(x.labels!, context).width + context.scaledPx(10)) / context.ratio
      : 0;
  const weekday =
    grid.calendar?.layout === "vertical" ? context.scaledPx(WEEKDAY_WIDTH) / context.ratio : 0;
  const liesFlat = label <= Math.min(widest, cell * 2);
  return [Math.max(cell, narrowest, weekday, liesFlat ? label : 0), Math.max(cell, lowest)];
}

function fixedPitch(heatmap: PreparedCells, context: LayoutContext): Pitch {
  const sizes = [heatmap.options.cellSize!].flat();
  const [across, down = across] = sizes.map((size) =>
    size < 1 ? size * context.ratio : context.cssPx(size),
  );
  const gap = Math.min(across, down) < 1 ? 0 : wantedGap(heatmap, context, Math.min(across, down));
  return [across + gap, down + gap];
}

/** In CSS pixels: enough for every label, and for a grid of few rows or columns not to be a sliver. */
function leastPitch(
  { isLabelled, labels, axis }: ResolvedAxis,
  count: number,
  context: LayoutContext,
): number {
  if (axis.dateLabels && axis.ticks) return 0;
  const roomy = axis.edges
    ? Math.min(28, wholePixels(320 / count))
    : Math.min(24, wholePixels(200 / count));
  const shown = axis.ticks?.map(({ label }) => label) ?? (isLabelled ? labels! : []);
  if (shown.length === 0 || shown.length > MOST_LABELS) return roomy;
  const lines = largestLabel(shown, context).height / context.height("");
  const each = context.scaledPx(lines * LABEL_PITCH + 1) / context.ratio;
  return Math.max(roomy, axis.ticks ? (each * shown.length) / count : each);
}

/** Rounds down to whole pixels, so that all cells are alike, unless that would lose too much. */
function wholePixels(cell: number): number {
  return cell < 4 ? cell : Math.floor(cell);
}
