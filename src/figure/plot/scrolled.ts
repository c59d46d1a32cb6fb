import { FairheatError } from "../../error/fairheat-error.ts";
import { clamp } from "../../numeric/clamp.ts";
import { axisMap, type AxisMap, type CellSpacing } from "../axis/axis-map.ts";
import { scrolledBands } from "../axis/bands.ts";
import { FLAT_LABEL_GAP, WIDEST_FLAT_LABEL } from "../axis/choose-ticks.ts";
import { isSequence } from "../axis/is-sequence.ts";
import { largestLabel } from "../axis/label-size.ts";
import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import type { PreparedCells } from "../prepare-cells.ts";
import type { LayoutContext } from "../layout-context.ts";
import type { Size } from "../marks.ts";
import { cellPitch, type Pitch } from "./cell-pitch.ts";

// These are in CSS pixels.
/**
 * The room that a row or column takes, besides the height of its label. It leaves enough for a
 * value in each cell.
 */
const LABEL_PADDING = 9;
/** Names wider than this are turned upright, and not given columns of their own width. */
const WIDEST_FLAT_NAME = 64;
/** The least width of a column, if the caller has asked for text in the cells. */
const WIDTH_FOR_TEXT = 44;

/** Bands hold pixels as 32-bit integers. */
const LONGEST_PLOT = 2 ** 31 - 1;

/**
 * The distance from one cell to the next in a plot that scrolls. It is `cellSize` if that is given,
 * and otherwise enough for every label. Columns widen to fill any spare width. An axis with no
 * labels is fitted to the room that there is.
 */
export function scrollPitch(
  heatmap: PreparedCells,
  context: LayoutContext,
  room: Partial<Size>,
  counts: Pitch,
): Pitch {
  const { x, y, options } = heatmap;
  const fitting = cellPitch(heatmap, context, room, counts);
  if (options.cellSize) return fitting;
  const across = Math.max(fitting[0], x.labels ? columnPitch(heatmap, context) : 0);
  const down = y.labels ? turnedPitch(y.labels, context) : fitting[1];
  return options.square ? [Math.max(across, down), Math.max(across, down)] : [across, down];
}

function columnPitch({ x, options }: PreparedCells, context: LayoutContext): number {
  const { scaledPx } = context;
  const least = options.cellLabels ? scaledPx(WIDTH_FOR_TEXT) : 0;
  const turned = Math.max(turnedPitch(x.labels!, context), least);
  if (!x.isLabelled || !x.isShown || x.axis.ticks) return turned;
  const { width } = largestLabel(x.labels!, context);
  // An axis thins dates and numbers rather than turn them, so they need room to lie flat.
  const liesFlat = width <= scaledPx(isSequence(x) ? WIDEST_FLAT_LABEL : WIDEST_FLAT_NAME);
  return liesFlat ? Math.max(width + scaledPx(FLAT_LABEL_GAP + 4), turned) : turned;
}

/** The pitch for labels that are at right angles to their axis. */
function turnedPitch(labels: readonly string[], context: LayoutContext): number {
  return largestLabel(labels, context).height + context.scaledPx(LABEL_PADDING);
}

/**
 * The most recent map of the whole of each axis. It is kept because making one takes time in
 * proportion to the number of cells.
 */
const wholeMaps = /* @__PURE__ */ new WeakMap<
  ResolvedAxis,
  { spacing: CellSpacing; map: AxisMap }
>();

/** The `room` pixels of an axis that start at `offset`, or all of the axis if it fits. */
export function scrolledMap(
  resolved: ResolvedAxis,
  spacing: CellSpacing,
  offset: number,
  room = Infinity,
): AxisMap {
  const { size } = spacing;
  if (size > LONGEST_PLOT) {
    const message = `scroll: the cells would take ${size} pixels, over the limit of ${LONGEST_PLOT}. Use a smaller cellSize.`;
    throw new FairheatError("limit", message);
  }
  let whole = wholeMaps.get(resolved);
  if (!whole || !isSameSpacing(whole.spacing, spacing)) {
    wholeMaps.set(resolved, (whole = { spacing, map: axisMap(resolved, spacing) }));
  }
  if (size <= room) return whole.map;
  const bands = scrolledBands(whole.map.bands, clamp(Math.round(offset), 0, size - room), room);
  return { ...resolved, bands };
}

function isSameSpacing(a: CellSpacing, b: CellSpacing): boolean {
  return (["size", "gap", "groupGap", "offsets"] as const).every((key) => a[key] === b[key]);
}
