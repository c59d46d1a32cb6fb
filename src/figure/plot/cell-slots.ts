import { memoize, memoizeWeakly } from "../../memo/memoize.ts";
import type { CellOffsets } from "../axis/position-scale.ts";
import type { ResolvedAxis } from "../axis/resolved-axis.ts";

/**
 * How the width or the height of a plot is shared out. A slot is the room that a cell of the usual
 * size takes. A hole is a stretch of an axis that has no cell, such as a gap in a time series.
 */
export interface CellSlots {
  /** How many slots the cells and the holes between them need. */
  count: number;
  /** Where the cells lie, unless they are equal and have no holes between them. */
  offsets?: CellOffsets;
}

/**
 * If a plot has no given size, holes may make it up to this many times as long as its cells alone
 * would be.
 */
const MOST_STRETCH = 3;
/** However few cells there are, holes may stretch a plot to this many slots. */
const LEAST_LIMIT = 60;

/**
 * Slots for cells and holes whose lengths follow the axis's values. If the holes are very long, the
 * number of slots is limited, so a cell gets less than a slot.
 */
export const proportionalSlots = /* @__PURE__ */ memoizeWeakly(
  (resolved: ResolvedAxis): CellSlots => {
    const { axis, count, positionScale: offsets } = resolved;
    if (!offsets || offsets.isEven) return { count };
    if (!axis.starts) return { count, offsets };
    const wanted = (offsets.end(count - 1) - offsets.start(0)) / meanCell(offsets, count);
    return {
      count: Math.round(Math.min(wanted, Math.max(count * MOST_STRETCH, LEAST_LIMIT))),
      offsets,
    };
  },
);

/**
 * Exactly one slot for each cell of an axis with `starts`, and a whole number of slots for each
 * hole. Holes are shortened if the axis would have more than `most` slots.
 */
export function wholeSlots(resolved: ResolvedAxis, most: number): CellSlots {
  return hasEqualCells(resolved) ? wholeSlotsOf(resolved)(most) : proportionalSlots(resolved);
}

/** Whether the cells stand for equal steps, unlike buckets between `edges` or steps on a log axis. */
export function hasEqualCells({ axis, positionScale }: ResolvedAxis): boolean {
  const isCurved = axis.type === "log" || axis.type === "symlog";
  return !positionScale || positionScale.isEven || (axis.starts !== undefined && !isCurved);
}

const wholeSlotsOf = /* @__PURE__ */ memoizeWeakly(
  ({ count, positionScale: scale }: ResolvedAxis) =>
    memoize((most: number): CellSlots => {
      if (!scale?.hasHoles) return { count };
      const cellLength = meanCell(scale, count);
      const holeSlots = (scale.end(count - 1) - scale.start(0)) / cellLength - count;
      const shrink = Math.min(1, (Math.max(most, count * MOST_STRETCH) - count) / holeSlots);
      const starts = new Float64Array(count);
      for (let cell = 1; cell < count; cell++) {
        const hole = ((scale.start(cell) - scale.end(cell - 1)) / cellLength) * shrink;
        starts[cell] = starts[cell - 1] + 1 + (hole > 0 ? Math.max(1, Math.round(hole)) : 0);
      }
      const offsets = {
        start: (cell: number) => starts[cell],
        end: (cell: number) => starts[cell] + 1,
      };
      return { count: offsets.end(count - 1), offsets };
    }),
);

function meanCell(offsets: CellOffsets, count: number): number {
  let covered = 0;
  for (let cell = 0; cell < count; cell++) covered += offsets.end(cell) - offsets.start(cell);
  return covered / count;
}
