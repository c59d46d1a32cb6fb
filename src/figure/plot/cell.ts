import { dateAt } from "../../grid/calendar.ts";
import { extraNames, extraOf, makeExtras } from "../../grid/cells.ts";
import type { CellValue } from "../options.ts";
import type { PreparedCells } from "../prepare-cells.ts";

/** A cell's value, level, labels and extras, as events, tooltips and `cellLabels` get them. */
export function cellValue(
  { grid, colored }: PreparedCells,
  column: number,
  row: number,
): CellValue {
  const index = row * grid.width + column;
  const isMissing = Number.isNaN(grid.values[index]);
  const category = grid.categories?.[grid.values[index]];
  const date = dateAt(grid, column, row);
  const extras = makeExtras(extraNames(grid), (name) => {
    const number = extraOf(grid, name)![index];
    return Number.isNaN(number) ? null : number;
  });
  return {
    row,
    column,
    value: isMissing ? null : ((grid.wide?.[index] ?? grid.values[index]) as number | bigint),
    level: isMissing ? null : colored.cellAt(index).level,
    rowLabel: grid.rowLabels?.[row],
    columnLabel: grid.columnLabels?.[column],
    ...(category !== undefined && { category }),
    ...(date && { date }),
    ...(extras && { extras }),
  };
}
