import { memoize } from "../../memo/memoize.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { Point } from "../marks.ts";
import { cellValue } from "./cell.ts";

/** With more levels than this, nobody reads a value against their edges. */
const MOST_CLASSES = 32;

/**
 * The text of some cells, given as [column, row]. None may be missing. Cells that share a scale get
 * the same digits, and a value is never rounded into another class than its own.
 */
export function cellTexts(heatmap: PreparedHeatmap, cells: readonly Point[]): string[] {
  const { grid, options, locale, format } = heatmap;
  const { cellLabels: own } = options;
  if (typeof own === "function") {
    return cells.map(([column, row]) => {
      const cell = cellValue(heatmap, column, row);
      return String(own({ ...cell, value: Number(cell.value), level: cell.level! }) ?? "");
    });
  }
  const values = cells.map(([column, row]) => grid.values[row * grid.width + column]);
  if (grid.categories) return values.map((index) => grid.categories![index]);
  if (format) return values.map((value) => format(value));

  const { scale, lineOf } = heatmap.colored.coloring.rule;
  const edges = !lineOf && scale.levels <= MOST_CLASSES ? scale.edges : undefined;
  const lines = cells.map(([column, row]) => lineOf?.(column, row) ?? 0);
  const valuesOf = memoize((_line: number): number[] => []);
  for (const [index, line] of lines.entries()) valuesOf(line).push(values[index]);
  const formatOf = memoize((line: number) => locale.tableFormat(valuesOf(line), edges));
  return values.map((value, index) => formatOf(lines[index])(value));
}
