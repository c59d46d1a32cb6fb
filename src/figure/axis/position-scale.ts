import { straighteningOf } from "../../grid/intervals.ts";
import { dropNoise } from "../../numeric/round.ts";
import type { Axis, AxisValue } from "../../grid/axis.ts";
import { clamp } from "../../numeric/clamp.ts";
import { lastAtOrBelow } from "./last-at-or-below.ts";

/** Where each cell starts and ends along an axis, in any unit that is proportional to pixels. */
export interface CellOffsets {
  start(cell: number): number;
  end(cell: number): number;
}

/**
 * The values along a number or time axis. An offset is a distance from the axis's start, in units
 * that are proportional to pixels. It grows with the cells, whether the values ascend or descend.
 */
export interface PositionScale extends CellOffsets {
  /** Whether the cells all have one length, with nothing between them. An offset then counts cells. */
  isEven: boolean;
  /** Whether some stretch between two cells belongs to neither. */
  hasHoles: boolean;
  offsetOf(value: number): number;
  valueAt(offset: number): number;
  /** The values at which a cell starts and ends. */
  edgesOf(cell: number): [number, number];
}

/** A function of the values in which the axis is linear, and its inverse. */
type AxisTransform = ReturnType<typeof straighteningOf>;

/** Undefined for an axis of labels or of plain cells. */
export function positionScaleOf(axis: Axis, count: number): PositionScale | undefined {
  const { extent, edges, starts, type = "linear" } = axis;
  const transform = straighteningOf(type);
  if (count === 0) return undefined;
  if (extent) return even(+extent[0], +extent[1], count, transform);
  const cells = edges ? edgesBetween(edges) : starts && edgesFromStarts(starts, axis.step);
  if (!cells) return undefined;
  const isOrdinal =
    type === "ordinal" || (starts && type !== "log" && type !== "symlog" && isRegular(cells));
  return isOrdinal ? ordinal(cells) : uneven(cells, transform);
}

/** Whether the cells have no holes, and differ in length no more than months do. They are then painted equal. */
function isRegular([first, last]: CellEdges): boolean {
  const usual = last[0] - first[0];
  return first.every(
    (edge, cell) =>
      (cell === 0 || edge === last[cell - 1]) && Math.abs((last[cell] - edge) / usual - 1) < 0.11,
  );
}

/** The values at which each cell is entered and left, going along the axis. */
type CellEdges = [first: Float64Array, last: Float64Array];

function edgesBetween(edges: readonly AxisValue[]): CellEdges {
  const values = Float64Array.from(edges, Number);
  return [values.subarray(0, -1), values.subarray(1)];
}

function edgesFromStarts(starts: readonly AxisValue[], given?: number): CellEdges {
  const lows = Float64Array.from(starts, Number);
  const next = lows[1] < lows[0] ? -1 : 1;
  const step = given ?? shortestStep(lows);
  const highs = lows.map((low, cell) => {
    const following = lows[cell + next] ?? Infinity;
    // 0.7 + 0.1 falls just short of 0.8, and that is no hole.
    return low + step * 1.001 >= following ? following : dropNoise(low + step);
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

function even(
  first: number,
  last: number,
  count: number,
  [forward, invert]: AxisTransform,
): PositionScale {
  const [start, end] = [forward(first), forward(last)];
  const valueAt = (offset: number): number =>
    dropNoise(invert(start + (end - start) * (offset / count)));
  return {
    ...EQUAL_CELLS,
    offsetOf: (value) => ((transformed(forward, value) - start) / (end - start)) * count || 0,
    valueAt,
    edgesOf: (cell) => [valueAt(cell), valueAt(cell + 1)],
  };
}

function uneven([first, last]: CellEdges, [forward, invert]: AxisTransform): PositionScale {
  const [origin, sign] = [forward(first[0]), Math.sign(last[0] - first[0])];
  const offsetOf = (value: number): number => sign * (transformed(forward, value) - origin);
  const [starts, ends] = [first.map(offsetOf), last.map(offsetOf)];
  return {
    isEven: false,
    hasHoles: starts.some((start, cell) => start > ends[cell - 1]),
    offsetOf,
    valueAt: (offset) => dropNoise(invert(origin + sign * offset)),
    start: (cell) => starts[cell],
    end: (cell) => ends[cell],
    edgesOf: (cell) => [first[cell], last[cell]],
  };
}

/** Equal cells, each linear within itself. Any value in a cell with an infinite edge is at its middle. */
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
      const cell = clamp(Math.floor(offset), 0, count - 1);
      const [from, to, share] = [first[cell], last[cell], offset - cell];
      if (share === 0 || share === 1) return share === 0 ? from : to;
      if (Number.isFinite(to - from)) return dropNoise(from + (to - from) * share);
      return Number.isFinite(from) ? to : from;
    },
    edgesOf: (cell) => [first[cell], last[cell]],
  };
}

/** A negative value has no logarithm, so it is put beyond the low end of a log axis. */
function transformed(forward: AxisTransform[0], value: number): number {
  const result = forward(value);
  return Number.isNaN(result) ? -Infinity : result;
}
