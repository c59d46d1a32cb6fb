import type { Axis } from "../grid/axis.ts";
import { calendarOf } from "../grid/calendar.ts";
import { extraNames, makeExtras } from "../grid/cells.ts";
import { checkGrid } from "../grid/check/check-grid.ts";
import { type DenseGrid, type EveryKey, plainGrid, withoutUndefined } from "../grid/dense-grid.ts";
import type { Grid, GridInput } from "../grid/grid.ts";
import { mapPanels, type Panels } from "../grid/panels.ts";
import type { Value, Values } from "../kernel/arrays.ts";

/** Each side of the plot, mirrored in the diagonal. */
const MIRRORED = { top: "left", left: "top", bottom: "right", right: "bottom" } as const;

/**
 * A copy of a grid with its rows as columns and its columns as rows. Labels, axes, groups, trees,
 * tracks and extras go with them.
 *
 * @example
 * import { transpose } from "fairheat";
 *
 * transpose([[1, 2, 3], [4, 5, 6]]).values; // Float64Array [1, 4, 2, 5, 3, 6]
 */
export function transpose(input: GridInput): Grid;
/** Transposes each panel. */
export function transpose(input: Panels): Panels;
/** A grid for a grid, and panels for panels. */
export function transpose(input: GridInput | Panels): Grid | Panels;
export function transpose(input: GridInput | Panels): Grid | Panels {
  return mapPanels(input, (panel) => plainGrid(transposed(checkGrid(panel))));
}

function transposed(grid: DenseGrid): EveryKey<DenseGrid> {
  const { width, height } = grid;
  const turn = <Cells extends Values>(cells: Cells): Cells => {
    const turned = new (cells.constructor as new (length: number) => Value[])(cells.length);
    for (let row = 0, at = 0; at < cells.length; row++) {
      for (let column = 0; column < width; column++) turned[column * height + row] = cells[at++];
    }
    return turned as Values as Cells;
  };
  // Weeks as columns become weeks as rows. Month blocks have no such twin, and become a plain grid.
  const name = calendarOf(grid)?.name;
  const layout = name === "weeks" ? "vertical" : undefined;
  const calendar =
    name && name !== "months"
      ? withoutUndefined({ ...grid.calendar!, layout } as const)
      : undefined;
  const [xAxis, yAxis] = [mirrored(grid.yAxis), mirrored(grid.xAxis)];
  return {
    width: height,
    height: width,
    values: turn(grid.values),
    wide: grid.wide && turn(grid.wide),
    extras: makeExtras(extraNames(grid), (extra) => turn(grid.extras![extra])),
    padding: grid.padding
      ?.map((at) => (at % width) * height + Math.floor(at / width))
      .sort((a, b) => a - b),
    blank: undefined,
    rowLabels: grid.columnLabels,
    columnLabels: grid.rowLabels,
    xAxis: calendar ? { ...xAxis, position: "top" } : xAxis,
    yAxis: calendar ? withoutUndefined({ ...yAxis, position: undefined }) : yAxis,
    tracks: grid.tracks?.map((track) => ({ ...track, side: MIRRORED[track.side] })),
    calendar,
    categories: grid.categories,
    hasSeenOrder: grid.hasSeenOrder,
    measure: grid.measure,
    title: grid.title,
  };
}

function mirrored(axis: Axis | undefined): Axis | undefined {
  return axis?.position ? { ...axis, position: MIRRORED[axis.position] } : axis;
}
