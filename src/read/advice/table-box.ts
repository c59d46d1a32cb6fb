import { indices } from "../../grid/lines.ts";
import { isProse, kindOf, mostlyWords } from "../cell/cell.ts";
import { isMonotone, isYears, numbersIn, risesInGroups } from "../cell/series.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { CellRange } from "../range.ts";
import { indentOf, type TextRow } from "../region/sample.ts";

// The reader itself works down from the top, and drops only what is plainly no data. This works
// outwards from each block of numbers, which is bolder, and so is used only for advice.

const MOST_BLOCKS = 6;
const MOST_UPPER_ROWS = 3;

/** A rectangle that may be a table, with the size of its header and how many columns label it. */
export interface TableBox extends CellRange {
  headerRows: number;
  labels: number;
}

/** The rectangles around each block of numbers in some rows, none of which is empty. */
export function tableBoxes(rows: readonly TextRow[]): TableBox[] {
  const starts = indices(rows.length).filter((at) => startsNumbers(rows[at], rows[at - 1]));
  // The first row of numbers may be the first of the body, or a header such as 2020, 2021.
  return starts
    .slice(0, MOST_BLOCKS)
    .flatMap((at) => [boxAround(rows, at, false), boxAround(rows, at + 1, true)])
    .filter((box) => box !== undefined);
}

/** Which of a row's cells are numbers, apart from the first, which may be a label. */
function numberColumns(row: TextRow): number[] {
  const first = indentOf(row);
  return indices(row.cells.length).filter((at) => at > first && kindOf(row.cells[at]) === "number");
}

/** Whether a row holds numbers, and is not shaped like the row above it. */
function startsNumbers(row: TextRow, above: TextRow | undefined): boolean {
  const columns = numberColumns(row);
  if (columns.length === 0 || !above) return columns.length > 0;
  return (
    above.cells.length !== row.cells.length ||
    columns.some((at) => isProse(above.cells[at])) ||
    (isProse(above.cells[0]) && kindOf(row.cells[0]) === "number") ||
    numberColumns(above).length * 2 <= columns.length
  );
}

/** The table whose body starts at `rows[first]`. With `isNumbered`, the numbers above are its header. */
function boxAround(
  rows: readonly TextRow[],
  first: number,
  isNumbered: boolean,
): TableBox | undefined {
  const numbers = rows[first] ? numberColumns(rows[first]) : [];
  const body = bodyOf(rows.slice(first), numbers);
  if (body.length === 0) return undefined;
  const column = (at: number): string[] => body.map(({ cells }) => cells[at] ?? "");
  const filled = (at: number): number => column(at).filter(Boolean).length;
  let [left] = numbers;
  let right = left;
  // A single cell to the left, such as the title of an axis, is outside the table.
  while (left > 0 && filled(left - 1) > (body.length > 2 ? 1 : 0)) left--;
  // An empty column may set the labels apart from the numbers.
  if (left === numbers[0] && left > 1 && !filled(left - 1) && filled(left - 2) === body.length)
    left -= 2;
  while (filled(right + 1) || (rows[first - 1]?.cells[right + 1] && filled(right + 2))) right++;
  const words =
    indices(numbers[0] - left).findLastIndex((at) => mostlyWords(column(left + at))) + 1;

  const cut = ({ cells }: TextRow): string[] =>
    indices(right - left + 1).map((at) => cells[left + at] ?? "");
  const above = rows
    .slice(Math.max(0, first - MOST_UPPER_ROWS - 1), first)
    .map(cut)
    .reverse();
  const header = headerAbove(above, Math.max(words, 1));
  if (!header || (isNumbered && !header.isSeries)) return undefined;
  if (header.rows === 0 && (body.length < 2 || body[0].cells.length <= right)) return undefined;
  const isKeyed =
    isNumbered || (header.rows > 0 && body.length > 2 && isMonotone(numbersIn(column(left))));
  const labels = Math.max(words, header.corner, Number(isKeyed));
  const [top, bottom] = [rows[first - header.rows].line, body.at(-1)!.line];
  return { top, bottom, left, right, headerRows: header.rows, labels };
}

/** The first rows while they hold mostly numbers in these columns, less the totals and notes at the end. */
function bodyOf(rows: readonly TextRow[], columns: readonly number[]): TextRow[] {
  const count = ({ cells }: TextRow, test: (cell: string) => boolean): number =>
    columns.filter((at) => test(cells[at])).length;
  const numbers = (row: TextRow): number => count(row, (cell) => kindOf(cell) === "number");
  const end = rows.findIndex((row) => count(row, isProse) > numbers(row) / 2);
  const run = rows.slice(0, end < 0 ? undefined : end);
  return run.slice(
    0,
    run.findLastIndex((row) => numbers(row) > 0 && !row.cells.some(isTotalLabel)) + 1,
  );
}

/** The header among the rows above a body, the nearest first. Undefined if the nearest is more data. */
function headerAbove(
  above: readonly string[][],
  labels: number,
): { rows: number; corner: number; isSeries: boolean } | undefined {
  const overValues = (row: readonly string[] = []): string[] => row.slice(labels);
  // pandas names the label columns in a row of their own, below the other names.
  const at = Number(
    above.length > 2 && above[0].some(Boolean) && !overValues(above[0]).some(Boolean),
  );
  const names = overValues(above[at]);
  if (names.length === 0 || names.filter(Boolean).length * 2 < names.length)
    return { rows: 0, corner: 0, isSeries: false };
  let rows = at + 1;
  while (rows < above.length && isUpperRow(above[rows], above[rows - 1], labels)) rows++;
  const isSeries =
    kindOf(above[at][0]) !== "number" &&
    names.every((name) => !name || kindOf(name) === "number" || isTotalLabel(name)) &&
    risesInGroups(names, rows > at + 1 ? overValues(above[at + 1]) : []);
  if (!isSeries && !mostlyWords(names) && !names.some((name) => isProse(name))) return undefined;
  return { rows, corner: above[at].findIndex(Boolean), isSeries };
}

/** Whether a row names groups of the columns that the row below names, or names those that it does not. */
function isUpperRow(row: string[], below: string[], labels: number): boolean {
  const [groups, names] = [row.slice(labels), below.slice(labels)];
  const numbers = numbersIn([...new Set(groups)]);
  if (!groups[0] || (numbers.length > 0 && !isYears(numbers))) return false;
  const spans = groups.some((group, at) => at > 0 && (group === "" || group === groups[at - 1]));
  const isNeeded = names.includes("") || (row[0] !== "" && below[0] === "");
  return isNeeded || (spans && groups.filter(Boolean).length > 1);
}
