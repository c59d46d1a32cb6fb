import type { Axis, AxisValue } from "../../grid/axis.ts";
import { lastAtOrBelow } from "./last-at-or-below.ts";

/**
 * The values along a number or time axis. An offset is a distance from the axis's start, in units
 * that are even on the page. It grows with the cells, whether the values ascend or descend.
 */
export interface PositionScale {
  /** Whether the cells are all as wide, with nothing between them. An offset then counts cells. */
  isEven: boolean;
  /** Whether some stretch between two cells belongs to neither. */
  hasHoles: boolean;
  offsetOf(value: number): number;
  valueAt(offset: number): number;
  /** The offsets at which a cell starts and ends. */
  start(cell: number): number;
  end(cell: number): number;
  /** The values there. */
  edgesOf(cell: number): [number, number];
}

type Warp = [forward: (value: number) => number, invert: (value: number) => number];

const STRAIGHT: Warp = [(value) => value, (value) => value];
const WARPS: Partial<Record<string, Warp>> = {
  log: [Math.log, Math.exp],
  symlog: [
    (value) => Math.sign(value) * Math.log1p(Math.abs(value)),
    (value) => Math.sign(value) * Math.expm1(Math.abs(value)),
  ],
};

/** Undefined for an axis of labels or of plain cells. */
export function positionScaleOf(axis: Axis, count: number): PositionScale | undefined {
  const { extent, edges, starts, type = "linear" } = axis;
  const warp = WARPS[type] ?? STRAIGHT;
  if (count === 0) return undefined;
  if (extent) return even(+extent[0], +extent[1], count, warp);
  const cells = edges ? between(edges) : starts && from(starts, axis.step);
  if (!cells) return undefined;
  const isOrdinal = type === "ordinal" || (starts && warp === STRAIGHT && isRegular(cells));
  return isOrdinal ? ordinal(cells) : uneven(cells, warp);
}

/** Steps that follow on one another and differ no more than months do make equal cells. */
function isRegular([first, last]: CellEdges): boolean {
  const usual = last[0] - first[0];
  return first.every(
    (edge, cell) =>
      (cell === 0 || edge === last[cell - 1]) && Math.abs((last[cell] - edge) / usual - 1) < 0.11,
  );
}

/** The values at which each cell is entered and left, going along the axis. */
type CellEdges = [first: Float64Array, last: Float64Array];

function between(edges: readonly AxisValue[]): CellEdges {
  const values = Float64Array.from(edges, Number);
  return [values.subarray(0, -1), values.subarray(1)];
}

function from(starts: readonly AxisValue[], given?: number): CellEdges {
  const lows = Float64Array.from(starts, Number);
  const next = lows[1] < lows[0] ? -1 : 1;
  const step = given ?? shortestStep(lows);
  const highs = lows.map((low, cell) => {
    const following = lows[cell + next] ?? Infinity;
    // 0.7 + 0.1 falls just short of 0.8, and that is no hole.
    return low + step * 1.001 >= following ? following : tidy(low + step);
  });
  return next > 0 ? [lows, highs] : [highs, lows];
}

function shortestStep(starts: Float64Array): number {
  const steps = starts.subarray(1).map((start, i) => Math.abs(start - starts[i]));
  return steps.length > 0 ? steps.reduce((a, b) => Math.min(a, b)) : 1;
}

const EQUAL_CELLS = {
  isEven: true,
  hasHoles: false,
  start: (cell: number) => cell,
  end: (cell: number) => cell + 1,
};

function even(first: number, last: number, count: number, [forward, invert]: Warp): PositionScale {
  const [start, end] = [forward(first), forward(last)];
  const valueAt = (offset: number): number =>
    tidy(invert(start + (end - start) * (offset / count)));
  return {
    ...EQUAL_CELLS,
    offsetOf: (value) => ((warped(forward, value) - start) / (end - start)) * count || 0,
    valueAt,
    edgesOf: (cell) => [valueAt(cell), valueAt(cell + 1)],
  };
}

function uneven([first, last]: CellEdges, [forward, invert]: Warp): PositionScale {
  const [origin, sign] = [forward(first[0]), Math.sign(last[0] - first[0])];
  const offsetOf = (value: number): number => sign * (warped(forward, value) - origin);
  const [starts, ends] = [first.map(offsetOf), last.map(offsetOf)];
  return {
    isEven: false,
    hasHoles: starts.some((start, cell) => start > ends[cell - 1]),
    offsetOf,
    valueAt: (offset) => tidy(invert(origin + sign * offset)),
    start: (cell) => starts[cell],
    end: (cell) => ends[cell],
    edgesOf: (cell) => [first[cell], last[cell]],
  };
}

/** Values are even within each cell. All that an endless cell holds is at its middle. */
function ordinal([first, last]: CellEdges): PositionScale {
  const [count, sign] = [first.length, last[0] > first[0] ? 1 : -1];
  return {
    ...EQUAL_CELLS,
    offsetOf(value) {
      const cell = lastAtOrBelow(count, (index) => sign * first[index], sign * value);
      const [from, to] = [first[cell], last[cell]];
      if (value === from || value === to) return value === from ? cell : cell + 1;
      if (Number.isFinite(to - from)) {
        return cell + Math.min((value - from) / (to - from), cell < count - 1 ? 1 : Infinity);
      }
      return cell + (sign * value < sign * from ? -1 : sign * value > sign * to ? 2 : 0.5);
    },
    valueAt(offset) {
      const cell = Math.max(0, Math.min(Math.floor(offset), count - 1));
      const [from, to, share] = [first[cell], last[cell], offset - cell];
      if (share === 0 || share === 1) return share === 0 ? from : to;
      if (Number.isFinite(to - from)) return tidy(from + (to - from) * share);
      return Number.isFinite(from) ? to : from;
    },
    edgesOf: (cell) => [first[cell], last[cell]],
  };
}

/** A log axis has no place for a value below 0, which lies beyond its low end. */
function warped(forward: Warp[0], value: number): number {
  const result = forward(value);
  return Number.isNaN(result) ? -Infinity : result;
}

/** Rounding off the last digits keeps a round edge, such as 1000, round. */
function tidy(value: number): number {
  return Number.isSafeInteger(value) ? value : Number(value.toPrecision(14));
}
