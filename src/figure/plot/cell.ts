import type { PreparedHeatmap } from "../heatmap.ts";
import type { CellValue } from "../options.ts";

/** What there is to know of one cell, wherever it is painted. */
export function cellValue(
  { grid, colored }: PreparedHeatmap,
  column: number,
  row: number,
): CellValue {
  const index = row * grid.width + column;
  const isMissing = Number.isNaN(grid.values[index]);
  const value = grid.wide?.[index] ?? grid.values[index];
  const category = grid.categories?.[grid.values[index]];
  return {
    row,
    column,
    value: isMissing ? null : value,
    level: isMissing ? null : colored.cellAt(index).level,
    rowLabel: grid.rowLabels?.[row],
    columnLabel: grid.columnLabels?.[column],
    ...(category !== undefined && { category }),
  };
}
