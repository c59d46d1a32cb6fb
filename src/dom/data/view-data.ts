import type { HeatmapOptions } from "../../figure/options.ts";
import { type Axis, axisWithout, CELL_KEYS, PLACE_KEYS } from "../../grid/axis.ts";
import { mergeAxis } from "../../grid/check/check-axis.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { joinGrids } from "../../grid/join/join.ts";
import type { LinePlan } from "../../grid/join/placement.ts";
import { type LinesOfGrid, type Line, LINE_KEYS, linesOf } from "../../grid/lines.ts";
import type { Track } from "../../grid/track.ts";
import { isOwned, markOwned } from "./owned.ts";

/** A view's grid and its options. Either may describe the rows and columns, by axes or by tracks. */
export interface ViewData {
  grid: DenseGrid;
  options: HeatmapOptions;
  /** Whether columns have been appended, so that a label which an option names may have left. */
  isStreamed?: boolean;
}

/** The rows or the columns, as the grid and the options describe them together. */
export function viewLines(data: ViewData, line: Line): LinesOfGrid & { axis: Axis } {
  const { grid, options } = data;
  const { axis: name, count } = LINE_KEYS[line];
  const axis = mergeAxis(name, grid[count], grid[name], options[name] || undefined);
  return { ...linesOf({ ...grid, tracks: allTracks(data) }, line), axis };
}

/** The grid's own tracks, and then those of the options. */
export function allTracks({ grid, options }: ViewData): Track[] {
  // A track that a function paints moves as any other, if it has values.
  return [...(grid.tracks ?? []), ...((options.tracks ?? []) as Track[])];
}

/**
 * Joins blocks to a view's grid, along the rows or the columns. What the options say of those lines
 * must move with them: tracks are moved where they are, and the axis's keys go into the grid.
 *
 * @param lines The view's lines that move, as `viewLines` gives them.
 */
export function joinToView(
  data: ViewData,
  lines: LinesOfGrid & { axis: Axis },
  blocks: readonly DenseGrid[],
  plans: Record<Line, LinePlan>,
): ViewData {
  const { grid, options } = data;
  const name = LINE_KEYS[lines.line].axis;
  const { extent, edges, starts, step, groups, ticks, tree, type, timeZone } = lines.axis;
  const own = axisWithout(grid[name] ?? {}, CELL_KEYS);
  const axis = { ...own, extent, edges, starts, step, groups, ticks, tree, type, timeZone };
  const whole = { ...grid, [name]: axis, tracks: allTracks(data) };
  const joined = joinGrids([whole, ...blocks], plans.row, plans.column, isOwned);
  markOwned(joined);
  const ownCount = grid.tracks?.length ?? 0;
  const given = options[name];
  // A grid that has no rows yet cannot hold their places, so the options keep those.
  const moved = CELL_KEYS.filter((key) => joined[name]?.[key] || !isPlace(key) || lines.count > 0);
  return {
    ...data,
    grid: { ...joined, tracks: grid.tracks && joined.tracks!.slice(0, ownCount) },
    options: {
      ...options,
      [name]: given && axisWithout(given, moved),
      tracks: options.tracks && joined.tracks!.slice(ownCount, whole.tracks.length),
    },
  };
}

function isPlace(key: string): boolean {
  return (PLACE_KEYS as readonly string[]).includes(key);
}
