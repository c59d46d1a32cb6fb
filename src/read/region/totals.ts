import type { Grid } from "../../grid/grid.ts";
import type { Reading } from "../reading.ts";

export const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale|all):?$/i;
export const KEEP_TOTALS = "Set keepTotals (--keep-totals) to keep it.";

type Matrix = Grid & { values: Float64Array };

/** Leaves out a last row or column that is labelled as a total and does hold the others' sums. */
export function withoutTotals(grid: Matrix, reading: Reading): Grid {
  if (reading.options.keepTotals) return grid;
  const { values, rowLabels, columnLabels } = grid;
  const holdsTotals = (kind: string, labels: readonly string[] = [], along = 1, across = 1) => {
    const label = labels.at(-1) ?? "";
    if (labels.length < 2 || !TOTAL.test(label)) return false;
    if (!endsInSums(values, labels.length, along, across)) return false;
    reading.warn({}, `the ${kind} "${label}" adds up the others and was left out. ${KEEP_TOTALS}`);
    return true;
  };
  const height = grid.height - Number(holdsTotals("row", rowLabels, grid.width, 1));
  const width = grid.width - Number(holdsTotals("column", columnLabels, 1, grid.width));
  if (width === grid.width && height === grid.height) return grid;
  for (let row = 1; row < height; row++) {
    values.copyWithin(row * width, row * grid.width, row * grid.width + width);
  }
  return {
    width,
    height,
    values: values.subarray(0, width * height),
    ...(rowLabels && { rowLabels: rowLabels.slice(0, height) }),
    ...(columnLabels && { columnLabels: columnLabels.slice(0, width) }),
  };
}

/** Published figures are rounded one by one, so their sum may be a little off its total. */
const ROUNDING = 0.01;

function endsInSums(values: Float64Array, count: number, along: number, across: number): boolean {
  let isAnySum = false;
  for (let line = 0; line < values.length / count; line++) {
    const total = values[line * across + (count - 1) * along];
    if (Number.isNaN(total)) continue;
    let [sum, size] = [0, 0];
    for (let i = 0; i < count - 1; i++) {
      const value = values[line * across + i * along] || 0;
      sum += value;
      size += Math.abs(value);
    }
    if (Math.abs(sum - total) > size * ROUNDING) return false;
    isAnySum = true;
  }
  return isAnySum;
}
