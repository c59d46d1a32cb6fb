import { isEmpty, kindOf, mostlyWords } from "../cell/cell.ts";
import { cutRow } from "../table.ts";
import type { MissingMarks } from "./preamble.ts";
import { filledCells, firstTable, hasNumber, isFilled, type TextRow } from "./sample.ts";
import { tableStart } from "./table-start.ts";

/** The columns that a table, or the notes beside one, take up. */
export interface ColumnSpan {
  left: number;
  right: number;
  hasNumbers: boolean;
}

/** Splits the first rows at each empty column after which the rows do not go on. Empty if there is none. */
export function sideBySide(sample: readonly TextRow[], na: MissingMarks): ColumnSpan[] {
  if (!sample.some(({ cells }) => cells.includes(""))) return [];
  const table = firstTable(sample);
  const rows = table
    .slice(table.indexOf(tableStart(table, na).start))
    .filter((row) => filledCells(row).length > 1 || hasNumber(row));
  const spans: ColumnSpan[] = [];
  let before: TextRow[] = [];
  let end = 0;
  for (const run of filledRuns(rows)) {
    const part = rows.map((row) => cutRow(row, run));
    const last = spans.at(-1);
    if (!last || (last.hasNumbers && isSeparate(before, part))) {
      if (last) last.right = end;
      spans.push({ left: last ? run.left : 0, right: Infinity, hasNumbers: false });
      before = part;
    } else if (!last.hasNumbers) {
      // Text to the left of the numbers is their labels.
      before = before.map((row, at) => ({
        ...row,
        cells: [row.cells[0] ?? "", ...part[at].cells],
      }));
    }
    spans.at(-1)!.hasNumbers ||= before.some(hasNumber);
    end = run.right;
  }
  return spans.length > 1 ? spans : [];
}

/** The runs of columns that lie between empty ones. */
function filledRuns(rows: readonly TextRow[]): { left: number; right: number }[] {
  const isUsed: boolean[] = [];
  for (const { cells } of rows) cells.forEach((cell, at) => (isUsed[at] ||= cell !== ""));
  const runs: { left: number; right: number }[] = [];
  for (const at of isUsed.keys()) {
    if (isUsed[at] && isUsed[at - 1]) runs.at(-1)!.right = at;
    else if (isUsed[at]) runs.push({ left: at, right: at });
  }
  return runs;
}

/** Whether the cells to the right of an empty column have labels, a header or rows of their own. */
function isSeparate(left: readonly TextRow[], right: readonly TextRow[]): boolean {
  const [leftTop, rightTop] = [left.findIndex(isFilled), right.findIndex(isFilled)];
  const [leftCorner, rightCorner] = [left[leftTop].cells[0], right[rightTop].cells[0]];
  const firstCells = (rows: readonly TextRow[]): string[] =>
    rows.filter((_, at) => at > leftTop && hasNumber(left[at])).map(({ cells }) => cells[0] ?? "");
  // In bare numbers, an empty column is missing values.
  if (leftCorner && !left.some(({ cells }) => cells.some((cell) => kindOf(cell) === "word")))
    return false;
  // Text alone is notes, unless it is the only column that could label the rows.
  if (!right.some(hasNumber))
    return mostlyWords(firstCells(left)) || firstCells(right).some(isEmpty);
  const hasLabels =
    mostlyWords(firstCells(right)) ||
    rightCorner === "" ||
    (rightCorner === leftCorner && kindOf(rightCorner) === "word");
  const isLonger = right.some((row, at) => at > leftTop && hasNumber(row) && !isFilled(left[at]));
  const startsLower =
    rightTop > leftTop && hasNumber(left[rightTop]) && hasNumber(left[rightTop - 1]);
  return hasLabels || isLonger || startsLower;
}
