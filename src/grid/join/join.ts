import type { NumberArray } from "../../kernel/arrays.ts";
import { extraNames, extraOf, makeExtras } from "../cells.ts";
import type { DenseGrid, EveryKey } from "../dense-grid.ts";
import { checkArea, checkLines } from "../limits.ts";
import { type Line, linesOf } from "../lines.ts";
import { joinAxes } from "./join-axes.ts";
import { joinCells, joinPadding, joinWide } from "./join-cells.ts";
import { joinTracks } from "./join-tracks.ts";
import { isUnmoved, type LinePlan, type PlacedLines } from "./placement.ts";

/**
 * Makes one grid from the rows and columns of others. It is the only code that moves lines, so it
 * alone knows what must move with them: values, extras, padding, labels, places, groups, ticks and
 * tracks. What holds only for lines in their old order, such as a tree, is dropped when they move.
 *
 * Where grids overlap, the last one gives the cells, and the first one describes the lines. A cell
 * that no grid reaches is missing. The grids must be checked, and share their categories.
 *
 * @param canOverwrite Tells which arrays of the first grid may be used again for the result.
 */
export function joinGrids(
  grids: readonly DenseGrid[],
  rows: LinePlan,
  columns: LinePlan,
  canOverwrite?: (cells: NumberArray) => boolean,
): DenseGrid {
  checkArea("grid", columns.count, rows.count);
  // An empty grid may claim any number of rows, and one new column would give each of them a cell.
  if (columns.count * rows.count > grids.reduce((sum, { values }) => sum + values.length, 0)) {
    checkLines("row", rows.count, "new cells");
    checkLines("column", columns.count, "new cells");
  }
  const [first] = grids;
  const place = (line: Line, { placements }: LinePlan): PlacedLines[] =>
    grids.map((grid, i) => {
      // A stream joins thousands of small grids, for which spreading this object would be slow.
      const { count, labels, axis, tracks } = linesOf(grid, line);
      return { line, count, labels, axis, tracks, placement: placements[i] };
    });
  const down = place("row", rows);
  const across = place("column", columns);
  const y = joinAxes(down, rows);
  const x = joinAxes(across, columns);
  const join = { grids, rows, columns };
  const values = joinCells(join, (grid) => grid.values, canOverwrite);
  const isWhole = isUnmoved(down[0], rows.count) && isUnmoved(across[0], columns.count);
  const joined: EveryKey<DenseGrid> = {
    width: columns.count,
    height: rows.count,
    values,
    wide: joinWide(join),
    extras: makeExtras(new Set(grids.filter(({ extras }) => extras).flatMap(extraNames)), (name) =>
      joinCells(join, (grid) => extraOf(grid, name), canOverwrite),
    ),
    padding: joinPadding(join, values),
    blank: undefined,
    rowLabels: y.labels,
    columnLabels: x.labels,
    xAxis: x.axis,
    yAxis: y.axis,
    tracks: joinTracks(grids, {
      row: { parts: down, count: rows.count, labels: y.labels },
      column: { parts: across, count: columns.count, labels: x.labels },
    }),
    calendar: isWhole ? first.calendar : undefined,
    categories: first.categories,
    hasSeenOrder: grids.some((grid) => grid.hasSeenOrder) || undefined,
    measure: grids.find((grid) => grid.measure)?.measure,
    title: first.title,
  };
  return joined;
}
