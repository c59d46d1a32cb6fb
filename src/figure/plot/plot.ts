import { checkArea } from "../../grid/limits.ts";
import { axisMap, groupBreaks } from "../axis/axis-map.ts";
import type { Span, Viewport } from "../axis/bands.ts";
import { type ResolvedAxis, offsetsOfCells } from "../axis/resolved-axis.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { Plot } from "../layout/block.ts";
import type { Size } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";
import { cellPitch, wantedGap } from "./cell-pitch.ts";

/** In CSS pixels: what the space between two groups adds to that between two cells. */
const GROUP_GAP = 5;
/** The most that holes may stretch a plot of no given size. */
const MOST_STRETCH = 3;

/** The plot that suits some room. Where `room` is silent, the grid decides. */
export function plotIn(
  heatmap: PreparedHeatmap,
  context: LayoutContext,
  room: Partial<Size>,
  view: Viewport,
): Plot {
  const { x, y, options } = heatmap;
  const { bare, cellSize, square } = options;
  // A bare picture with no size is the grid itself, a pixel to a cell.
  const isRaw = Boolean(bare && !cellSize && !room.width && !room.height);
  const isEmpty = x.count * y.count === 0;
  const [columns, rows] = [x, y].map((resolved) => (bare ? resolved.count : slotsOf(resolved)));
  const [across, down] = isEmpty ? [1, 1] : cellPitch(heatmap, context, room, [columns, rows]);

  const zoom = (count: number, [start, end]: Span): number => count / (end - start);
  const inView = Math.min(across * zoom(x.count, view.columns), down * zoom(y.count, view.rows));
  const mostGap = Math.floor(cellSize ? Math.max(0, inView - 1) : inView / 2);
  const gap = isEmpty ? 0 : Math.min(wantedGap(heatmap, context, inView), mostGap);
  const groupGap = isRaw ? 0 : gap + context.cssPx(GROUP_GAP);

  // The last cell has no gap after it, unless the plot must fill its room to the pixel.
  const length = (
    resolved: ResolvedAxis,
    cells: number,
    given: number | undefined,
    empty: number,
  ): number => {
    if (isEmpty) return given ?? (bare ? 1 : context.scaledPx(empty));
    if (given !== undefined && !square) return given;
    const between = isRaw
      ? 0
      : groupBreaks(resolved, [0, resolved.count]).length * (groupGap - gap);
    const natural = Math.round(cells) - gap + Math.min(between, Math.round(cells / 2));
    return Math.max(1, Math.min(natural, given ?? Infinity));
  };
  const width = length(x, columns * across, room.width, 320);
  const height = length(y, rows * down, room.height, 160);
  checkArea("image", width, height);
  const spacing = { gap, groupGap, isEven: isRaw };
  const isFlipped = options.origin === "bottom";
  return {
    x: axisMap(x, { ...spacing, cells: view.columns, size: width, isFlipped: false }),
    y: axisMap(y, { ...spacing, cells: view.rows, size: height, isFlipped }),
    context,
  };
}

/** How many cells' worth of room a direction wants, with its holes. */
function slotsOf(resolved: ResolvedAxis): number {
  const { axis, count, positionScale } = resolved;
  if (!axis.starts || !positionScale) return count;
  let covered = 0;
  for (let cell = 0; cell < count; cell++)
    covered += positionScale.end(cell) - positionScale.start(cell);
  const [start, end] = offsetsOfCells(resolved, [0, count]);
  return Math.round(
    Math.min((count * (end - start)) / covered, Math.max(count * MOST_STRETCH, 60)),
  );
}
