import { LABEL_PITCH, widestLabel } from "../axis/axes.ts";
import type { Viewport } from "../axis/bands.ts";
import type { Heatmap } from "../heatmap.ts";
import type { Size } from "../marks.ts";
import type { Pen } from "../pen.ts";

/** In CSS pixels: the plot that a figure of no given size aims for, and its largest cell. */
const [USUAL_WIDTH, USUAL_HEIGHT, LARGEST_CELL] = [720, 600, 64];
/** Up to this many labelled rows or columns, a figure grows until all their labels fit. */
const MOST_LABELS = 80;
/** The smallest cell that gets a gap unasked. */
const SMALLEST_TILE = 12;

/** The area that the cells fill, and the gap between them. Where `room` is silent, the grid decides. */
export function plotSize(
  heatmap: Heatmap,
  pen: Pen,
  room: Partial<Size>,
  view: Viewport,
): Size & { gap: number } {
  const { grid, options } = heatmap;
  if (grid.width * grid.height === 0) {
    const [width, height] = options.bare ? [1, 1] : [pen.px(320), pen.px(160)];
    return { width: room.width ?? width, height: room.height ?? height, gap: 0 };
  }
  const [across, down] = options.cellSize ? fixedPitch(heatmap, pen) : pitch(heatmap, pen, room);
  const zoom = (count: number, [start, end]: Viewport["rows"]): number => count / (end - start);
  const inView = Math.min(
    across * zoom(grid.width, view.columns),
    down * zoom(grid.height, view.rows),
  );
  const wanted = wantedGap(heatmap, pen, inView);
  const gap = Math.min(wanted, Math.floor(options.cellSize ? Math.max(0, inView - 1) : inView / 2));
  // The last cell has no gap after it, unless the plot must fill its room to the pixel.
  const length = (count: number, step: number, given: number | undefined): number =>
    given !== undefined && !options.square ? given : Math.max(1, Math.round(count * step) - gap);
  return {
    width: length(grid.width, across, room.width),
    height: length(grid.height, down, room.height),
    gap,
  };
}

/** From one cell to the next, across and down. */
function pitch(
  { grid, options }: Heatmap,
  pen: Pen,
  { width, height }: Partial<Size>,
): [number, number] {
  const { px } = pen;
  const [across, down] = [(width ?? Infinity) / grid.width, (height ?? Infinity) / grid.height];
  const fitting = Math.min(across, down);
  if (width && height && !options.square) return [across, down];
  if (options.bare) return fitting < Infinity ? [fitting, fitting] : [pen.ratio, pen.ratio];
  if (options.square && fitting < Infinity) {
    const openSide = width && height ? 0 : width ? grid.height : grid.width;
    const cell = even(Math.min(fitting, px(2 * USUAL_HEIGHT) / openSide));
    return [cell, cell];
  }

  const [widest, tallest] = [
    px(USUAL_WIDTH) / grid.width,
    Math.min(px(USUAL_HEIGHT) / grid.height, px(LARGEST_CELL)),
  ];
  const narrowest = leastPitch(pen, grid.width, grid.columnLabels);
  const lowest = leastPitch(pen, grid.height, grid.rowLabels);
  if (width) return [across, Math.max(lowest, even(Math.min(across, tallest)))];
  if (height) return [Math.max(narrowest, even(Math.min(down, widest))), down];

  // Whole-pixel cells are all alike, which is worth a slightly smaller or larger figure.
  const usual = Math.min(widest, tallest);
  const cell = usual < 1 ? usual : usual < 3 ? Math.round(usual) : Math.floor(usual);
  if (options.square) return [cell, cell];
  const label = grid.columnLabels ? widestLabel(grid.columnLabels, 0, grid.width, pen) + px(10) : 0;
  const liesFlat = label <= Math.min(widest, cell * 2);
  return [Math.max(cell, narrowest, liesFlat ? label : 0), Math.max(cell, lowest)];
}

function fixedPitch(heatmap: Heatmap, pen: Pen): [number, number] {
  const sizes = [heatmap.options.cellSize!].flat();
  const [across, down = across] = sizes.map((size) => (size < 1 ? size * pen.ratio : pen.px(size)));
  const gap = Math.min(across, down) < 1 ? 0 : wantedGap(heatmap, pen, Math.min(across, down));
  return [across + gap, down + gap];
}

function wantedGap({ grid, options }: Heatmap, { px }: Pen, cell: number): number {
  const isTable = !options.bare && grid.rowLabels && grid.columnLabels;
  const gap = options.gap ?? (isTable && cell >= px(SMALLEST_TILE) ? 1 : 0);
  return gap && px(gap);
}

/** Keeps a grid of few rows, or few columns, from becoming a sliver. */
function leastPitch({ px }: Pen, count: number, labels: readonly string[] | undefined): number {
  if (labels && count <= MOST_LABELS) return px(LABEL_PITCH + 1);
  return Math.min(px(24), even(px(200) / count));
}

function even(cell: number): number {
  return cell < 4 ? cell : Math.floor(cell);
}
