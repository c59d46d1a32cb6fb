import type { Span } from "../../figure/axis/bands.ts";
import {
  type Direction,
  offsetAt,
  positionOf,
  valuesOfCells,
} from "../../figure/axis/direction.ts";

/**
 * A part of one direction, in whichever terms are known. Values and labels outlast a grid, and
 * `settle` finds their cells in the next one.
 */
export interface Range {
  /** The lower first. A point has the same value twice. */
  values?: Span;
  /** Of the first and the last cell. */
  labels?: readonly [string, string];
  cells?: Span;
}

/** A range across and one down. Undefined is a whole direction, however that grows. */
export type Area = readonly [Range | undefined, Range | undefined];

export const EVERYTHING: Area = [undefined, undefined];

/** In cells: how far rounding may leave a value from the edge that it stands for. */
const SLACK = 1e-3;

function rangeOfCells(direction: Direction, cells: Span): Range {
  const values = valuesOfCells(direction, cells);
  return { cells, values: values && ascending(values), labels: labelsOf(direction, cells) };
}

/** The middle of a cell. */
export function pointOfCell(direction: Direction, cell: number): Range {
  const value = direction.continuum?.valueAt(offsetAt(direction, cell + 0.5));
  return {
    ...rangeOfCells(direction, [cell, cell + 1]),
    values: value === undefined ? undefined : [value, value],
  };
}

/**
 * The part of a range that a direction holds, in all its terms, or undefined if it holds none.
 * A direction that `isWindow` onto more data cuts nothing off.
 */
export function settle(range: Range, direction: Direction, isWindow: boolean): Range | undefined {
  // An empty grid is one that is yet to come.
  if (direction.count === 0) return { ...range, cells: range.cells ?? [0, 0] };
  if (range.values && direction.continuum) return byValues(range.values, direction, isWindow);
  const span = cellsByLabels(range, direction) ?? range.cells;
  const cells = span && clip(span, direction.count);
  return cells && cells[0] < cells[1] ? rangeOfCells(direction, cells) : undefined;
}

/** A range in the one kind of terms that mean the same in another view. */
export function portable({ values, labels, cells }: Range): Range {
  return values || labels ? { values, labels } : { cells };
}

/** The values at the two ends of a direction, if it has values. */
export function extentOf(direction: Direction): Span | undefined {
  return valuesOfCells(direction, [0, direction.count]);
}

export function ascending([a, b]: Span): Span {
  return a <= b ? [a, b] : [b, a];
}

function byValues(values: Span, direction: Direction, isWindow: boolean): Range | undefined {
  const { count } = direction;
  const positions = values.map((value) => positionOf(direction, value));
  const [from, to] = ascending([positions[0], positions[1]]);
  const isPoint = values[0] === values[1];
  const isOutside = isPoint ? from < 0 || from > count : to <= SLACK || from >= count - SLACK;
  if (isOutside) return isWindow ? { values, cells: clip([from, to], count) } : undefined;

  if (isInHole(values, direction, from, to)) return { values, cells: [from, from] };

  const start = Math.max(0, Math.min(Math.floor(from + (isPoint ? 0 : SLACK)), count - 1));
  const cells = clip([start, Math.max(start + 1, Math.ceil(to - SLACK))], count);
  const [first, last] = extentOf(direction)!;
  const within = (i: number): number =>
    positions[i] < -SLACK ? first : positions[i] > count + SLACK ? last : values[i];
  return {
    cells,
    values: isWindow ? values : [within(0), within(1)],
    labels: labelsOf(direction, cells),
  };
}

/** All of a hole has one position: that of the cell after it, whose own start is not in the hole. */
function isInHole(
  values: Span,
  { continuum, count }: Direction,
  from: number,
  to: number,
): boolean {
  if (!continuum!.hasHoles || from !== to || !Number.isInteger(from) || from >= count) return false;
  return values.some((value) => continuum!.offsetOf(value) < continuum!.start(from));
}

function cellsByLabels({ labels, cells }: Range, direction: Direction): Span | undefined {
  const { keys } = direction;
  if (!labels || !keys) return undefined;
  // Labels may repeat, and the cells then tell which were meant.
  if (cells && keys[cells[0]] === labels[0] && keys[cells[1] - 1] === labels[1]) return cells;
  const [first, last] = ascending([keys.indexOf(labels[0]), keys.indexOf(labels[1])]);
  return first < 0 ? undefined : [first, last + 1];
}

function labelsOf({ keys }: Direction, [start, end]: Span): Range["labels"] {
  return keys && [keys[start], keys[end - 1]];
}

function clip([start, end]: Span, count: number): Span {
  const within = (at: number): number => Math.max(0, Math.min(Math.round(at), count));
  return [within(start), within(end)];
}
