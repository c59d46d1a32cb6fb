import { clamp } from "../../numeric/clamp.ts";
import type { Span } from "../../figure/axis/bands.ts";
import {
  type ResolvedAxis,
  offsetAt,
  positionOf,
  valuesOfCells,
} from "../../figure/axis/resolved-axis.ts";

/**
 * A part of one axis, by values, labels or cells, as far as they are known. Values and labels keep
 * their meaning when the grid changes, and `settle` finds their cells in the new one.
 */
export interface AxisRange {
  /** The lower comes first. A point has the same value twice. */
  values?: Span;
  /** The labels of the first and the last cell. */
  labels?: readonly [string, string];
  cells?: Span;
  /** From a view that scrolls: how much of the first cell is out of sight. */
  hiddenShare?: number;
}

/** A range of columns and one of rows. Undefined means all of them, even if more are added. */
export type Area = readonly [AxisRange | undefined, AxisRange | undefined];

export const EVERYTHING: Area = [undefined, undefined];

/** In cells: how far rounding may leave a value from the edge that it stands for. */
const SLACK = 1e-3;

function rangeOfCells(resolved: ResolvedAxis, cells: Span): AxisRange {
  const values = valuesOfCells(resolved, cells);
  return { cells, values: values && ascending(values), labels: labelsOf(resolved, cells) };
}

/** The middle of a cell. */
export function pointOfCell(resolved: ResolvedAxis, cell: number): AxisRange {
  const value = resolved.positionScale?.valueAt(offsetAt(resolved, cell + 0.5));
  return {
    ...rangeOfCells(resolved, [cell, cell + 1]),
    values: value === undefined ? undefined : [value, value],
  };
}

/**
 * The part of a range that lies on an axis, with its values, labels and cells all filled in, or
 * undefined if none does. If the axis `isWindow` onto a source's data, the values are not clipped.
 */
export function settle(
  range: AxisRange,
  resolved: ResolvedAxis,
  isWindow: boolean,
): AxisRange | undefined {
  // An empty grid usually means that the data has not come yet, so the range is kept for it.
  if (resolved.count === 0) return { ...range, cells: range.cells ?? [0, 0] };
  if (range.values && resolved.positionScale) return byValues(range.values, resolved, isWindow);
  const span = cellsByLabels(range, resolved) ?? range.cells;
  const cells = span && clip(span, resolved.count);
  return cells && cells[0] < cells[1] ? rangeOfCells(resolved, cells) : undefined;
}

/** A range as another view can use it: by values or labels if it has them, and else by cells. */
export function portable({ values, labels, cells }: AxisRange): AxisRange {
  return values || labels ? { values, labels } : { cells };
}

/** The values at the two ends of a direction, if it has values. */
export function extentOf(resolved: ResolvedAxis): Span | undefined {
  return valuesOfCells(resolved, [0, resolved.count]);
}

export function ascending([a, b]: Span): Span {
  return a <= b ? [a, b] : [b, a];
}

function byValues(values: Span, resolved: ResolvedAxis, isWindow: boolean): AxisRange | undefined {
  const { count } = resolved;
  const positions = values.map((value) => positionOf(resolved, value));
  const [from, to] = ascending([positions[0], positions[1]]);
  const isPoint = values[0] === values[1];
  const isOutside = isPoint ? from < 0 || from > count : to <= SLACK || from >= count - SLACK;
  if (isOutside) return isWindow ? { values, cells: clip([from, to], count) } : undefined;

  if (isInHole(values, resolved, from, to)) return { values, cells: [from, from] };

  const start = clamp(Math.floor(from + (isPoint ? 0 : SLACK)), 0, count - 1);
  const cells = clip([start, Math.max(start + 1, Math.ceil(to - SLACK))], count);
  const [first, last] = extentOf(resolved)!;
  const within = (i: number): number =>
    positions[i] < -SLACK ? first : positions[i] > count + SLACK ? last : values[i];
  return {
    cells,
    values: isWindow ? values : [within(0), within(1)],
    labels: labelsOf(resolved, cells),
  };
}

/** Every value in a hole has the position of the next cell's start, so the values must tell them apart. */
function isInHole(
  values: Span,
  { positionScale, count }: ResolvedAxis,
  from: number,
  to: number,
): boolean {
  if (!positionScale!.hasHoles || from !== to || !Number.isInteger(from) || from >= count)
    return false;
  return values.some((value) => positionScale!.offsetOf(value) < positionScale!.start(from));
}

function cellsByLabels({ labels, cells }: AxisRange, resolved: ResolvedAxis): Span | undefined {
  const { keys } = resolved;
  if (!labels || !keys) return undefined;
  // Labels may repeat, and the cells then tell which were meant.
  if (cells && keys[cells[0]] === labels[0] && keys[cells[1] - 1] === labels[1]) return cells;
  const [first, last] = ascending([keys.indexOf(labels[0]), keys.indexOf(labels[1])]);
  return first < 0 ? undefined : [first, last + 1];
}

function labelsOf({ keys }: ResolvedAxis, [start, end]: Span): AxisRange["labels"] {
  return keys && [keys[start], keys[end - 1]];
}

function clip([start, end]: Span, count: number): Span {
  const within = (at: number): number => clamp(Math.round(at), 0, count);
  return [within(start), within(end)];
}
