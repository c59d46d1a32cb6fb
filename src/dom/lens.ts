import type { Span, Viewport } from "../figure/axis/bands.ts";

/** The part of one direction that is in view. Fractions are kept, so that small moves add up. */
interface Stretch {
  start: number;
  count: number;
  total: number;
}

/** The part of a grid that is in view: columns, then rows. */
export type Lens = readonly [Stretch, Stretch];

/** One number for the columns and one for the rows. */
export type Pair = readonly [number, number];

/** A lens on a grid of this size, showing `region` or else everything. */
export function lensOn(
  width: number,
  height: number,
  { columns, rows }: Partial<Viewport> = {},
): Lens {
  const stretch = (total: number, [start, end]: Span = [0, total]): Stretch =>
    contain({ start, count: end - start, total });
  return [stretch(width, columns), stretch(height, rows)];
}

export function viewportOf(lens: Lens): Viewport {
  const [columns, rows] = lens.map(({ start, count, total }): Span => {
    const first = Math.min(Math.round(start), total - Math.round(count));
    return [first, first + Math.round(count)];
  });
  return { columns, rows };
}

export function isZoomed(lens: Lens): boolean {
  return lens.some(({ count, total }) => Math.round(count) < total);
}

/** Moves the lens by shares of what it shows. */
export function panned(lens: Lens, by: Pair): Lens {
  return each(lens, (stretch, i) => ({ ...stretch, start: stretch.start + by[i] * stretch.count }));
}

/**
 * Magnifies about a point, given as shares of a plot of `size`. The direction with the thinner
 * cells goes first, so that a long strip keeps all its rows until its cells are square.
 */
export function magnified(lens: Lens, factor: number, about: Pair, size: Pair): Lens {
  const isIn = factor > 1;
  const pitches = lens.flatMap(({ count, total }, i) =>
    (isIn ? count > 1 : count < total) ? size[i] / count : [],
  );
  if (pitches.length === 0) return lens;
  const pitch = (isIn ? Math.min(...pitches) : Math.max(...pitches)) * factor;
  return each(lens, ({ start, count, total }, i) => {
    const next = isIn
      ? Math.max(1, Math.min(size[i] / pitch, count))
      : Math.max(size[i] / pitch, count);
    return { start: start + (count - next) * about[i], count: next, total };
  });
}

/** The nearest lens that shows a cell. */
export function including(lens: Lens, cell: Pair): Lens {
  const { columns, rows } = viewportOf(lens);
  return each(lens, (stretch, i) => {
    const [start, end] = i === 0 ? columns : rows;
    return {
      ...stretch,
      start: start + Math.min(0, cell[i] - start) + Math.max(0, cell[i] + 1 - end),
    };
  });
}

function each(lens: Lens, change: (stretch: Stretch, index: number) => Stretch): Lens {
  return [contain(change(lens[0], 0)), contain(change(lens[1], 1))];
}

function contain({ start, count, total }: Stretch): Stretch {
  const kept = Math.min(Math.max(count, 1), total);
  return { start: Math.max(0, Math.min(start, total - kept)), count: kept, total };
}
