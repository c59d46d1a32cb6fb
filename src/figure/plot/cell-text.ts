import { memoize } from "../../memo/memoize.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { Point } from "../marks.ts";
import { cellValue } from "./cell.ts";

/** With more levels than this, nobody compares a cell's text with their edges. */
const MOST_CLASSES = 32;

/**
 * The text of some cells, each given as [column, row]. None of them may be missing.
 *
 * Cells that share a scale get the same number of digits, and a value is never rounded so far that
 * it seems to be in another class. If a `sample` of cells is given, those decide the digits, so
 * that the digits stay the same while a view scrolls.
 */
export function cellTexts(
  heatmap: PreparedHeatmap,
  cells: readonly Point[],
  sample?: readonly Point[],
): string[] {
  const { grid, options, locale, format } = heatmap;
  const { cellLabels: own } = options;
  if (typeof own === "function") {
    return cells.map(([column, row]) => {
      const cell = cellValue(heatmap, column, row);
      return String(own({ ...cell, value: Number(cell.value), level: cell.level! }) ?? "");
    });
  }
  const valueAt = ([column, row]: Point): number => grid.values[row * grid.width + column];
  const values = cells.map(valueAt);
  if (grid.categories) return values.map((index) => grid.categories![index]);
  if (format) return values.map((value) => format(value));

  const { scale, lineOf } = heatmap.colored.coloring.rule;
  if (!lineOf) {
    const edges = scale.levels <= MOST_CLASSES ? scale.edges : undefined;
    const shared = locale.tableFormat(sample?.map(valueAt) ?? values, edges);
    return values.map((value) => shared(value));
  }
  const lines = cells.map(([column, row]) => lineOf(column, row));
  const valuesOf = memoize((_line: number): number[] => []);
  for (const [index, line] of lines.entries()) valuesOf(line).push(values[index]);
  const formatOf = memoize((line: number) => locale.tableFormat(valuesOf(line)));
  return values.map((value, index) => formatOf(lines[index])(value));
}
