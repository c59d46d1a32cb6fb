import type { Span } from "../../figure/axis/bands.ts";
import { type ResolvedAxis, positionOf, valuesOfCells } from "../../figure/axis/resolved-axis.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Axis } from "../../grid/axis.ts";
import type { Grid } from "../../grid/grid.ts";
import { joinGrids } from "../../grid/join/join.ts";
import { type LinePlan, picking } from "../../grid/join/placement.ts";
import { indices } from "../../grid/lines.ts";
import { ascending, extentOf } from "../state/range.ts";

/** A range of values for each direction that has one. */
export type ValueWindow = readonly [Span | undefined, Span | undefined];

/** The share of a window's area that a picture has cells for. */
export function coverage({ x, y }: PreparedHeatmap, window: ValueWindow): number {
  const shares = [x, y].map((resolved, i) => {
    if (!window[i]) return 1;
    if (!resolved.positionScale) return 0;
    const [from, to] = positionsOf(resolved, window[i]);
    return Math.max(0, Math.min(to, resolved.count) - Math.max(from, 0)) / (to - from) || 0;
  });
  return shares[0] * shares[1];
}

/** A picture's cells, cut to a window that it overlaps. The rest of the window stays unpainted. */
export function stretched(heatmap: PreparedHeatmap, window: ValueWindow): Grid {
  const { grid, x, y } = heatmap;
  const [across, down] = [cut(x, window[0]), cut(y, window[1])];
  const [columns, rows] = [planOf(across, grid.width), planOf(down, grid.height)];
  const joined = joinGrids([grid], rows, columns);
  const padding = joined.padding ? [...joined.padding] : [];
  for (const [row, oldRow] of down.cells.entries()) {
    for (const [column, oldColumn] of across.cells.entries()) {
      if (oldRow < 0 || oldColumn < 0) padding.push(row * columns.count + column);
    }
  }
  return { ...joined, padding };
}

/** The old index of each cell in a window, with -1 for what lies beyond the picture, and their axis. */
interface Cut {
  cells: number[];
  axis?: Axis;
}

function planOf({ cells, axis }: Cut, count: number): LinePlan {
  return { ...picking(cells, count), places: axis };
}

function cut(resolved: ResolvedAxis, range: Span | undefined): Cut {
  const { count, axis } = resolved;
  if (!range) return { cells: indices(count) };
  const [from, to] = positionsOf(resolved, range);
  const [start, end] = [Math.max(0, Math.floor(from)), Math.min(Math.ceil(to), count)];
  const all = extentOf(resolved)!;
  const [first, last] = all[0] < all[1] ? range : [range[1], range[0]];
  const [cells, edges] = [[] as number[], [first]];
  const extend = (cell: number, edge: number): void => {
    // Rounding may leave a sliver at an end with no length.
    if ((edge - edges.at(-1)!) * (last - first) <= 0) return;
    cells.push(cell);
    edges.push((edge - last) * (last - first) > 0 ? last : edge);
  };
  for (let cell = start; cell < end; cell++) {
    const [entry, exit] = valuesOfCells(resolved, [cell, cell + 1])!;
    extend(-1, entry);
    extend(cell, exit);
  }
  extend(-1, last);
  const { title, timeZone, format, type } = axis;
  const canHold = type !== "log" || range[0] > 0;
  return { cells, axis: { title, timeZone, format, type: canHold ? type : "symlog", edges } };
}

function positionsOf(resolved: ResolvedAxis, [low, high]: Span): Span {
  return ascending([positionOf(resolved, low), positionOf(resolved, high)]);
}
