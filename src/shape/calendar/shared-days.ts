import { calendarOf, cellOfDay, dateOfDay } from "../../grid/calendar.ts";
import { extraNames, makeExtras } from "../../grid/cells.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { isSame } from "../../memo/is-same.ts";
import { emptyCalendar } from "./calendar-grid.ts";

/**
 * Two calendars, each laid out over the days of both as the first is, so that a day has the same cell
 * in each. Grids that are not calendars, or that already have the same cells, are left as they are.
 */
export function onSharedDays(first: DenseGrid, second: DenseGrid): DenseGrid[] {
  const grids = [first, second];
  const [a, b] = grids.map(calendarOf);
  if (!a || !b || isSame(a, b)) return grids;
  const { grid: frame, days } = emptyCalendar({
    ...first.calendar!,
    first: dateOfDay(Math.min(a.strips[0].first, b.strips[0].first)),
    last: dateOfDay(Math.max(a.strips.at(-1)!.last, b.strips.at(-1)!.last)),
  });
  return grids.map((grid, i) => {
    const move = (cells: NumberArray): Float64Array =>
      days.map((day) => {
        const cell = cellOfDay([a, b][i], day);
        return cell ? cells[cell[1] * grid.width + cell[0]] : NaN;
      });
    return {
      ...frame,
      values: move(grid.values),
      extras: makeExtras(extraNames(grid), (name) => move(grid.extras![name])),
      // A track with a value for each old row or week has none for the new ones.
      tracks: grid.tracks?.filter(({ values }) => typeof values === "string"),
      measure: grid.measure,
      title: grid.title,
    };
  });
}
