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
export type Lens = readonly [Stretch, Stretch];

/** Moves the lens by shares of what it shows. */
export function panned(lens: Lens, by: Point): Lens {
  return each(lens, (stretch, i) => ({ ...stretch, start: stretch.start + by[i] * stretch.count }));
}

/** Magnifies about a point, given as shares of a plot of `size`. */
export function magnified(lens: Lens, factor: number, about: Point, size: Point): Lens {
  const counts = lens.some(({ isEndless }) => isEndless)
    ? lens.map(({ count, isEndless }) => (isEndless || factor < 1 ? count / factor : count))
    : thinnestFirst(lens, factor, size);
  return each(lens, (stretch, i) => {
    const count = Math.max(stretch.least, counts[i]);
    return { ...stretch, start: stretch.start + (stretch.count - count) * about[i], count };
  });
}

/** A long strip keeps all its rows until its cells are square. */
function thinnestFirst(lens: Lens, factor: number, size: Point): number[] {
  const isIn = factor > 1;
  const pitches = lens.flatMap(({ count, total, least }, i) =>
    (isIn ? count > least : count < total) ? size[i] / count : [],
  );
  if (pitches.length === 0) return lens.map(({ count }) => count);
  const pitch = (isIn ? Math.min(...pitches) : Math.max(...pitches)) * factor;
  return lens.map(({ count }, i) => (isIn ? Math.min : Math.max)(size[i] / pitch, count));
}

function each(lens: Lens, change: (stretch: Stretch, index: number) => Stretch): Lens {
  return [contain(change(lens[0], 0)), contain(change(lens[1], 1))];
}

function contain(stretch: Stretch): Stretch {
  const { start, total, least } = stretch;
  const count = Math.min(Math.max(stretch.count, least), total);
  return { ...stretch, start: Math.max(0, Math.min(start, total - count)), count };
}
