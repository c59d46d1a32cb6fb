import { checkArea } from "../../grid/limits.ts";
import { axisMap, type CellSpacing, groupBreaks, hasRoomForGroupGaps } from "../axis/axis-map.ts";
import type { Span, Viewport } from "../axis/bands.ts";
import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import type { PreparedCells } from "../prepare-cells.ts";
import type { LayoutContext } from "../layout-context.ts";
import type { Plot } from "../layout/block.ts";
import type { Point, Size } from "../marks.ts";
import { cellPitch, wantedGap } from "./cell-pitch.ts";
import { type CellSlots, hasEqualCells, proportionalSlots, wholeSlots } from "./cell-slots.ts";
import { scrolledMap, scrollPitch } from "./scrolled.ts";

/** The part of a grid that a plot shows. */
export interface PlotView extends Viewport {
  /**
   * Makes the plot scroll: the cells keep their size, and those that the plot has no room for are
   * cut off. This is how many device pixels are hidden to the left and above.
   */
  scroll?: Point;
}

// These are in CSS pixels.
/** What the space between two groups adds to that between two cells. */
const GROUP_GAP = 5;
/** The size of a plot with no cells and no given size. */
const EMPTY_PLOT = { width: 320, height: 160 };
/** Holes between cells of a fixed size are shortened, rather than make a plot longer than this. */
const LONGEST_WITH_HOLES = 4096;

/** The plot that suits some room. In a direction for which `room` has no length, the grid decides. */
export function plotIn(
  heatmap: PreparedCells,
  context: LayoutContext,
  room: Partial<Size>,
  view: PlotView,
): Plot {
  const { x, y, options } = heatmap;
  const { bare, cellSize, square } = options;
  const isEmpty = x.count * y.count === 0;
  const scroll = isEmpty ? undefined : view.scroll;
  // A bare picture with no size is the grid itself, with a pixel for each cell.
  const isRaw = Boolean(bare && !cellSize && !room.width && !room.height);
  const [columns, rows] = [x, y].map((resolved, i) =>
    isRaw ? { count: resolved.count } : slotsOf(heatmap, resolved, i, scroll !== undefined),
  );
  const counts = [columns.count, rows.count] as const;
  const [across, down] = isEmpty
    ? [1, 1]
    : (scroll ? scrollPitch : cellPitch)(heatmap, context, room, counts);

  const zoom = (count: number, [start, end]: Span): number => count / (end - start);
  const inView = Math.min(across * zoom(x.count, view.columns), down * zoom(y.count, view.rows));
  const mostGap = Math.floor(cellSize ? Math.max(0, inView - 1) : inView / 2);
  const gap = isEmpty ? 0 : Math.min(wantedGap(heatmap, context, inView), mostGap);
  const groupGap = isRaw ? 0 : gap + context.cssPx(GROUP_GAP);

  /** The length in one direction, with any part that is scrolled out of sight. */
  const lengthOf = (resolved: ResolvedAxis, side: keyof Size, slotsLength: number): number => {
    const given = room[side];
    if (isEmpty) return given ?? (bare ? 1 : context.scaledPx(EMPTY_PLOT[side]));
    const cellsLength = Math.round(slotsLength);
    // `scrollPitch` gives a direction that need not scroll the pitch that fills its room.
    if (given !== undefined && (scroll ? !cellSize && cellsLength === given : !square))
      return given;
    const breaks = isRaw ? 0 : groupBreaks(resolved).length;
    // The last cell has no gap after it.
    const plain = Math.max(1, cellsLength - gap);
    const grouped = plain + breaks * (groupGap - gap);
    const natural = hasRoomForGroupGaps(breaks, groupGap, grouped) ? grouped : plain;
    return scroll ? natural : Math.min(natural, given ?? Infinity);
  };
  const width = lengthOf(x, "width", columns.count * across);
  const height = lengthOf(y, "height", rows.count * down);
  const spacing = (
    cells: Span,
    size: number,
    { offsets }: CellSlots,
    isFlipped = false,
  ): CellSpacing => ({ cells, size, gap, groupGap, offsets, isFlipped });
  const alongX = spacing(view.columns, width, columns);
  const alongY = spacing(view.rows, height, rows, options.origin === "bottom");
  if (scroll) {
    return {
      x: scrolledMap(x, alongX, scroll[0], room.width),
      y: scrolledMap(y, alongY, scroll[1], room.height),
      context,
    };
  }
  checkArea("image", width, height);
  return { x: axisMap(x, alongX), y: axisMap(y, alongY), context };
}

/** `direction` is 0 for the columns and 1 for the rows. */
function slotsOf(
  { options: { bare, cellSize } }: PreparedCells,
  resolved: ResolvedAxis,
  direction: number,
  scrolls: boolean,
): CellSlots {
  const { count } = resolved;
  if (!cellSize && !scrolls) return { ...proportionalSlots(resolved), ...(bare && { count }) };
  // A bare picture with a cell size is the grid itself, enlarged, and so has no holes.
  if (bare && hasEqualCells(resolved)) return { count };
  const length = typeof cellSize === "object" ? cellSize[direction] : cellSize;
  return wholeSlots(resolved, length ? Math.floor(LONGEST_WITH_HOLES / length) : 0);
}
