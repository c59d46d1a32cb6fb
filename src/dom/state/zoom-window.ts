import type { Point } from "../../figure/marks.ts";
import { clamp } from "../../numeric/clamp.ts";

/** The part of one direction that is in view, counted in cells of the mean size. */
export interface ZoomExtent {
  start: number;
  count: number;
  total: number;
  /** The least that can be in view. */
  least: number;
  /** Whether a source gives finer cells as it is zoomed, so that the cells never grow. */
  isSource: boolean;
}

/** The part of a grid that is in view: columns, then rows. */
export type ZoomWindow = readonly [ZoomExtent, ZoomExtent];

/** Moves the window by shares of its own size. */
export function panned(zoomWindow: ZoomWindow, by: Point): ZoomWindow {
  return each(zoomWindow, (extent, i) => ({
    ...extent,
    start: extent.start + by[i] * extent.count,
  }));
}

/** Magnifies about a point, given as shares of a plot of `size`. */
export function magnified(
  zoomWindow: ZoomWindow,
  factor: number,
  about: Point,
  size: Point,
): ZoomWindow {
  const counts = zoomWindow.some(({ isSource }) => isSource)
    ? zoomWindow.map(({ count, isSource }) => (isSource || factor < 1 ? count / factor : count))
    : thinnestFirst(zoomWindow, factor, size);
  return each(zoomWindow, (extent, i) => {
    const count = Math.max(extent.least, counts[i]);
    return { ...extent, start: extent.start + (extent.count - count) * about[i], count };
  });
}

/** Zooms in on the direction with the thinner cells first, so a long strip keeps its rows until its cells are square. */
function thinnestFirst(zoomWindow: ZoomWindow, factor: number, size: Point): number[] {
  const isIn = factor > 1;
  const pitches = zoomWindow.flatMap(({ count, total, least }, i) =>
    (isIn ? count > least : count < total) ? size[i] / count : [],
  );
  if (pitches.length === 0) return zoomWindow.map(({ count }) => count);
  const pitch = (isIn ? Math.min(...pitches) : Math.max(...pitches)) * factor;
  return zoomWindow.map(({ count }, i) => (isIn ? Math.min : Math.max)(size[i] / pitch, count));
}

function each(
  zoomWindow: ZoomWindow,
  change: (extent: ZoomExtent, index: number) => ZoomExtent,
): ZoomWindow {
  return [contain(change(zoomWindow[0], 0)), contain(change(zoomWindow[1], 1))];
}

function contain(extent: ZoomExtent): ZoomExtent {
  const { start, total, least } = extent;
  const count = Math.min(Math.max(extent.count, least), total);
  return { ...extent, start: clamp(start, 0, total - count), count };
}
