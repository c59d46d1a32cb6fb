import type { Axis } from "./axis.ts";
import { denseGrid } from "./dense-grid.ts";
import type { Grid, GridInput } from "./grid.ts";
import { checkArea } from "./limits.ts";
import type { Track, TrackValue } from "./track.ts";

/** Rows or columns in their new order: the index of an old one, or the label of a new, empty one. */
export type Lines = readonly (number | string)[];

/**
 * A copy of a grid with its rows or columns in another order, each at most once. What belongs to a
 * line moves with it. What held only for the old order, such as a tree, is dropped.
 */
export function reorder(input: GridInput, order: { rows?: Lines; columns?: Lines }): Grid {
  const { wide, ...grid } = denseGrid(input);
  const { rows = indices(grid.height), columns = indices(grid.width) } = order;
  const [width, height] = [columns.length, rows.length];
  checkArea("grid", width, height);
  const isGrown = [...rows, ...columns].some((line) => typeof line === "string");
  const Cells = (isGrown ? Float64Array : grid.values.constructor) as Float64ArrayConstructor;
  const values = wide ? Array<number | bigint>(width * height) : new Cells(width * height);
  const source = wide ?? grid.values;
  let at = 0;
  for (const row of rows) {
    for (const column of columns) {
      const isOld = typeof row === "number" && typeof column === "number";
      values[at++] = isOld ? (source[row * grid.width + column] ?? NaN) : NaN;
    }
  }
  return defined({
    width,
    height,
    values,
    rowLabels: grid.rowLabels && pick(grid.rowLabels, rows, String),
    columnLabels: grid.columnLabels && pick(grid.columnLabels, columns, String),
    xAxis: grid.xAxis && reorderAxis(grid.xAxis, columns, grid.width),
    yAxis: grid.yAxis && reorderAxis(grid.yAxis, rows, grid.height),
    padding: grid.padding && reorderPadding(grid.padding, grid.width, rows, columns),
    categories: grid.categories,
    measure: grid.measure,
    tracks: grid.tracks?.map((track) =>
      reorderTrack(track, track.side === "left" || track.side === "right" ? rows : columns),
    ),
  });
}

export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

function reorderAxis(axis: Axis, lines: Lines, count: number): Axis {
  const isWhole = lines.length === count;
  if (isWhole && lines.every((line, at) => line === at)) return axis;
  const groups = axis.groups && pick(axis.groups, lines, () => "");
  const { extent, edges, starts, step, type, timeZone, ticks, ...rest } = axis;
  const anyOrder = { ...rest, groups, tree: undefined };
  if (!isWhole || lines.some((line, at) => line !== count - 1 - at)) return defined(anyOrder);
  // Turned round, the cells still lie along their axis.
  return defined({
    ...anyOrder,
    extent: extent && ([extent[1], extent[0]] as const),
    edges: edges?.toReversed(),
    starts: starts?.toReversed(),
    ticks: ticks?.map(({ at, label }) => ({ at: count - at, label })),
    step,
    type,
    timeZone,
  });
}

function reorderTrack(track: Track, lines: Lines): Track {
  if (!Array.isArray(track.values) && !ArrayBuffer.isView(track.values)) return track;
  return { ...track, values: pick(track.values as ArrayLike<TrackValue>, lines, () => null) };
}

function reorderPadding(
  padding: readonly number[],
  oldWidth: number,
  rows: Lines,
  columns: Lines,
): number[] {
  const [rowPlaces, columnPlaces] = [rows, columns].map(
    (lines) => new Map(lines.map((line, at) => [line, at])),
  );
  return padding.flatMap((at) => {
    const row = rowPlaces.get(Math.floor(at / oldWidth));
    const column = columnPlaces.get(at % oldWidth);
    return row === undefined || column === undefined ? [] : row * columns.length + column;
  });
}

function pick<Item>(items: ArrayLike<Item>, lines: Lines, forNew: (label: string) => Item): Item[] {
  return lines.map((line) => (typeof line === "number" ? items[line] : forNew(line)));
}

function defined<Keys extends object>(keys: Keys): Keys {
  return Object.fromEntries(Object.entries(keys).filter(([, key]) => key !== undefined)) as Keys;
}
