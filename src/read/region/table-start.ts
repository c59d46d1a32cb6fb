import { extentOf, isProse, kindOf } from "../cell/cell.ts";
import { isMonotone, isYears, numbersIn } from "../cell/series.ts";
import { isUnits, isWordy, withoutPreamble, type MissingMarks } from "./preamble.ts";
import {
  commonest,
  filledCells,
  hasNumber,
  indentOf,
  isFilled,
  widthOfNumbers,
  type TextRow,
} from "./sample.ts";

export interface TableStart {
  start: TextRow;
  /** Text that was passed over, though it did not look like a title. It may lie below the header. */
  strays: TextRow[];
}

/** The row on which a wide table starts: past its titles, and past whatever lies above a plain header. */
export function tableStart(sample: readonly TextRow[], na: MissingMarks): TableStart {
  const rows = withoutPreamble(sample, na);
  const filled = rows.filter(isFilled);
  const at = belowClutter(filled, na);
  const clutter = filled.slice(0, at);
  if (at > 0 && isWordy(filled[at], na)) return { start: filled[at], strays: clutter };
  if (at === 0 || !clutter.every((row) => isSentence(row, na)))
    return { start: plainHeader(rows, na) ?? rows[0], strays: [] };
  const last = clutter.findLastIndex(({ cells }) => cells.length > 1);
  return clutter[last]?.cells.length === filled[at].cells.length && isWordy(clutter[last], na)
    ? { start: clutter[last], strays: clutter.slice(last + 1) }
    : { start: filled[at], strays: clutter };
}

/**
 * Where a table starts below lines of another width: at the header above the first run of like rows
 * that hold numbers, or else at that run. 0 if nothing odd lies above them.
 */
function belowClutter(filled: readonly TextRow[], na: MissingMarks): number {
  const width = widthOfNumbers(filled);
  const isBody = (row?: TextRow): boolean => row?.cells.length === width && hasNumber(row);
  const first = filled.findIndex((row, at) => isBody(row) && isBody(filled[at + 1]));
  const isOdd = ({ cells }: TextRow): boolean =>
    cells.length < width - 1 || extentOf(cells) > width;
  const lastOdd = filled.slice(0, Math.max(first, 0)).findLastIndex(isOdd);
  if (lastOdd < 0) return 0;
  return first - 1 > lastOdd && isWordy(filled[first - 1], na) ? first - 1 : first;
}

/** Whether a row reads as a sentence or a heading, and not as data with a fault. */
function isSentence(row: TextRow, na: MissingMarks): boolean {
  const filled = filledCells(row);
  return filled.filter((cell) => isProse(cell, na)).length * 2 >= filled.length;
}

/** The last row above the numbers that names every column, with only narrower rows just above it. */
function plainHeader(rows: readonly TextRow[], na: MissingMarks): TextRow | undefined {
  const filled = rows.filter(isFilled);
  const width = commonest(filled.filter(hasNumber).map(({ cells }) => extentOf(cells)));
  const isData = (row?: TextRow): boolean =>
    row !== undefined &&
    extentOf(row.cells) >= width - 1 &&
    numbersIn(row.cells.slice(1)).length * 2 >= filledCells(row).length;
  // R writes a header that is one cell short, which is not narrow.
  const areNarrow = (some: TextRow[], most: number): boolean =>
    some.every(
      ({ cells }) => extentOf(cells) < 2 || (extentOf(cells) <= most && cells.length !== width - 1),
    );
  const first = filled.findIndex((row, at) => isData(row) && isData(filled[at + 1]));
  // A header that already has data below it must not give way to a later row.
  const headed = filled.findIndex(
    (row, at) =>
      extentOf(row.cells) >= width &&
      !hasNumber(row) &&
      filled[at + 1] &&
      extentOf(filled[at + 1].cells) >= width &&
      !isWordy(filled[at + 1], na) &&
      filled[at + 1].line === row.line + 1,
  );
  return filled.slice(0, (headed < 0 ? first : Math.min(first, headed)) + 1).findLast((row, at) => {
    if (extentOf(row.cells) < width) return false;
    const above = rows.slice(0, rows.indexOf(row));
    const block = above.slice(above.findLastIndex((each) => !isFilled(each)) + 1);
    const below = filled.slice(at + 1);
    if (above.some((each) => isFilled(each) && kindOf(filledCells(each)[0], na) !== "word"))
      return false;
    // A row of words just above may be the upper row of the same header.
    const upper = block.at(-1);
    const mayBeUpper =
      upper &&
      isWordy(upper, na) &&
      !hasNumber(upper) &&
      extentOf(upper.cells) > Math.max(1, indentOf(row));
    if (mayBeUpper && (hasNumber(row) || indentOf(row) > indentOf(upper))) return false;
    if (!hasNumber(row))
      return isWordy(row, na) && !isUnits(row, below) && areNarrow(block, width - 1);
    // Numbers are names if they are years, or run in order. In order alone, they might be a first row.
    const cells = filledCells(row);
    const names = numbersIn(cells.slice(kindOf(cells[0]) === "word" ? 1 : 0));
    if (isYears(names) || (isMonotone(names) && indentOf(row) > indentOf(below[0])))
      return areNarrow(block, width - 1);
    return isMonotone(names) && areNarrow(above, width - 2) && !block.some(hasNumber);
  });
}
