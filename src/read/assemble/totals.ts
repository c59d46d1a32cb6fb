import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { indices, reorder } from "../../grid/reorder.ts";
import type { Reading } from "../reading.ts";

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|(?:ins)?gesamt|totale|totaal|all|\(all\)):?$/i;
const SUBTOTAL = /(?:^| )(?:(?:sub-?)?total|summe|(?:ins)?gesamt)(?: |$)/i;
export const KEEP_TOTALS = "Set keepTotals (--keep-totals) to keep it.";

/** Published figures are rounded one by one, so their sum may be a little off its total. */
const ROUNDING = 0.01;

export function isTotalLabel(cell: unknown): boolean {
  return typeof cell === "string" && cell.length < 20 && TOTAL.test(cell.trim());
}

/** Adds up values, to tell whether another is their total. */
export class RunningSum {
  count = 0;
  #sum = 0;
  #size = 0;

  add(value: number): void {
    if (Number.isNaN(value)) return;
    this.count++;
    this.#sum += value;
    this.#size += Math.abs(value);
  }

  equals(total: number): boolean {
    return Math.abs(this.#sum - total) <= this.#size * ROUNDING;
  }
}

/**
 * Leaves out a row or a column that is called a total and does hold the others' sums. A last row and
 * column that are both so called are margins, whatever they hold.
 */
export function withoutTotals(given: Grid, reading: Reading): Grid {
  if (reading.options.keepTotals) return given;
  const grid = withoutSubtotals(given, reading);
  const { width, height, rowLabels = [], columnLabels = [] } = grid;
  const corner = rowLabels.at(-1) ?? "";
  const hasMargins =
    Math.min(width, height) > 2 && isTotalLabel(corner) && corner === columnLabels.at(-1);
  const find = (
    kind: string,
    labels: readonly string[],
    along: number,
    across: number,
  ): number[] | undefined => {
    const last = labels.length - 1;
    const named = labels.findLastIndex(isTotalLabel);
    const at = named < 0 && kind === "row" && labels.indexOf("") === last ? last : named;
    // One line beside its equal is weak evidence, unless the total comes last and is named.
    if (at < 0 || labels.length < (named === last ? 2 : 3)) return undefined;
    const isSummed = holdsSums(grid.values as ArrayLike<number>, labels.length, at, along, across);
    if (!isSummed && !hasMargins) return undefined;
    const line = `${kind} ${show(labels[at])}`;
    reading.note("Totals", line);
    reading.warn(
      {},
      `the ${line} ${isSummed ? "adds up the others" : "is a margin of totals"} and was left out. ${KEEP_TOTALS}`,
    );
    return indices(labels.length).filter((each) => each !== at);
  };
  const rows = find("row", rowLabels, width, 1);
  const columns = find("column", columnLabels, 1, width);
  return rows || columns ? reorder(grid, { rows, columns }) : grid;
}

/** Leaves out rows such as "North Total", if two or more each hold the sums of the rows since the last. */
function withoutSubtotals(grid: Grid, reading: Reading): Grid {
  const { width, height, rowLabels = [] } = grid;
  const values = grid.values as Float64Array;
  const subtotals = new Set<number>();
  let start = 0;
  rowLabels.forEach((label, row) => {
    if (!SUBTOTAL.test(label)) return;
    const block = values.slice(start * width, (row + 1) * width);
    if (row > start && holdsSums(block, row - start + 1, row - start, width, 1)) subtotals.add(row);
    start = row + 1;
  });
  if (subtotals.size < 2) return grid;
  const [first] = subtotals;
  const rows = `${subtotals.size} rows such as ${show(rowLabels[first])}`;
  reading.note("Subtotals", rows);
  const advice = "Set keepTotals (--keep-totals) to keep them.";
  reading.warn({}, `${rows} add up those above them and were left out. ${advice}`);
  return reorder(grid, { rows: indices(height).filter((row) => !subtotals.has(row)) });
}

function holdsSums(
  values: ArrayLike<number>,
  count: number,
  at: number,
  along: number,
  across: number,
): boolean {
  let isAnySum = false;
  for (let line = 0; line < values.length / count; line++) {
    const total = values[line * across + at * along];
    if (Number.isNaN(total)) continue;
    const sum = new RunningSum();
    for (let i = 0; i < count; i++) if (i !== at) sum.add(values[line * across + i * along]);
    if (!sum.equals(total)) return false;
    isAnySum = true;
  }
  return isAnySum;
}
