import { extentOf, isEmpty, kindOf, type Row } from "./cell.ts";
import { commonest } from "./delimiter.ts";

type TextRow = Row<string>;

/** Whether most of what follows a row's first cell is words, as in a row of column names. */
export function isWordy({ cells }: TextRow, na?: readonly string[]): boolean {
  const kinds = cells.map((cell) => kindOf(cell, na));
  // A word in the first cell may be a row's label, so it shows nothing unless it stands alone.
  if (kinds[0] === "word" && extentOf(cells) > 1) kinds.shift();
  const words = kinds.filter((kind) => kind === "word").length;
  return words > kinds.filter((kind) => kind === "number" || kind === "junk").length;
}

/** The first rows of a matrix, from its header on: without titles, export details and the like. */
export function withoutPreamble(rows: readonly TextRow[], na?: readonly string[]): TextRow[] {
  const filled = rows.filter((row) => extentOf(row.cells) > 0);
  const width = commonest(filled.slice(-50).map((row) => extentOf(row.cells)));
  const isNarrow = (row: TextRow): boolean => extentOf(row.cells) < Math.max(2, width - 1);
  const isBeforeGap = (index: number): boolean =>
    rows.indexOf(filled[index + 1]) > rows.indexOf(filled[index]) + 1;
  const hasNumber = ({ cells }: TextRow): boolean =>
    cells.some((cell) => kindOf(cell, na) === "number");

  let start = 0;
  for (let index = 0; index < filled.length - 1; index++) {
    const [row, next] = [filled[index], filled[index + 1]];
    const first = row.cells.find((cell) => !isEmpty(cell));
    if (kindOf(first, na) !== "word") break;
    const isAboveHeader = isWordy(next, na) && !isNarrow(next);
    const isLesser =
      extentOf(row.cells) < extentOf(next.cells) ||
      fillOf(row) < fillOf(next) - (gapAt(row) ? 1 : 0);
    const isTitle =
      (width === 1 ? kindOf(next.cells[0], na) === "word" : isLoneTitle(row, next)) ||
      (isAboveHeader && (isLesser || isBeforeGap(index)) && (isWordy(row, na) || isLesser)) ||
      (isBeforeGap(index) && (isNarrow(row) || row.cells.length > next.cells.length + 1));
    if (isTitle) start = index + 1;
    // Details such as "Year,2024" are known for what they are only by the header that follows.
    else if (!isNarrow(row) && (hasNumber(row) || extentOf(row.cells) >= width)) break;
  }
  return rows.slice(Math.max(0, rows.indexOf(filled[start])));
}

/** One cell of text above a wider row. Above a label and a value, it may be R's header. */
function isLoneTitle(row: TextRow, next: TextRow): boolean {
  const isRHeader =
    row.cells.length === 1 && next.cells.length === 2 && kindOf(next.cells[1]) !== "word";
  if (isRHeader && kindOf(next.cells[0]) === "word") return false;
  return extentOf(row.cells) === 1 && extentOf(next.cells) >= 1;
}

function fillOf({ cells }: TextRow): number {
  return cells.filter((cell) => !isEmpty(cell)).length;
}

/** Whether the corner is empty, as pandas and Excel leave it. */
function gapAt({ cells }: TextRow): boolean {
  return isEmpty(cells[0]);
}
