import type { Point } from "../../figure/marks.ts";

/** The part of one direction that is in view, counted in cells of the mean size. */
export interface Stretch {
  start: number;
  count: number;
  total: number;
  /** The least that can be in view. */
  least: number;
  /** Whether finer cells are fetched for it, so that zooming never makes its cells larger. */
  isEndless: boolean;
}

/** The part of a grid that is in view: columns, then rows. */
export type ZoomWindow = readonly [Stretch, Stretch];

/** Moves the lens by shares of what it shows. */
export function panned(zoomWindow: ZoomWindow, by: Point): ZoomWindow {
  return each(zoomWindow, (stretch, i) => ({
    ...stretch,
    start: stretch.start + by[i] * stretch.count,
  }));
}

/** Magnifies about a point, given as shares of a plot of `size`. */
export function magnified(
  zoomWindow: ZoomWindow,
  factor: number,
  about: Point,
  size: Point,
): ZoomWindow {
  const counts = zoomWindow.some(({ isEndless }) => isEndless)
    ? zoomWindow.map(({ count, isEndless }) => (isEndless || factor < 1 ? count / factor : count))
    : thinnestFirst(zoomWindow, factor, size);
  return each(zoomWindow, (stretch, i) => {
    const count = Math.max(stretch.least, counts[i]);
    return { ...stretch, start: stretch.start + (stretch.count - count) * about[i], count };
  });
}

/** A long strip keeps all its rows until its cells are square. */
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
  change: (stretch: Stretch, index: number) => Stretch,
): ZoomWindow {
  return [contain(change(zoomWindow[0], 0)), contain(change(zoomWindow[1], 1))];
}

function contain(stretch: Stretch): Stretch {
  const { start, total, least } = stretch;
  const count = Math.min(Math.max(stretch.count, least), total);
  return { ...stretch, start: Math.max(0, Math.min(start, total - count)), count };
}
