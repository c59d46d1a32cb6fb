import { extentOf, isEmpty, isProse, kindOf } from "../cell/cell.ts";
import { commonest, filledCells, hasNumber, isFilled, isSetting, type TextRow } from "./sample.ts";

export type MissingMarks = readonly string[] | undefined;

/** Whether most of what follows a row's first cell is words, as in a row of column names. */
export function isWordy({ cells }: TextRow, na: MissingMarks): boolean {
  const kinds = cells.map((cell) => kindOf(cell, na));
  // A word in the first cell may be a row's label, so it shows nothing unless it stands alone.
  if (kinds[0] === "word" && extentOf(cells) > 1) kinds.shift();
  const words = kinds.filter((kind) => kind === "word").length;
  return words > kinds.filter((kind) => kind === "number" || kind === "junk").length;
}

/** A table's first rows from its header on: without titles, export details and group names. */
export function withoutPreamble(rows: readonly TextRow[], na: MissingMarks): TextRow[] {
  const isAboveGap = (row: TextRow): boolean => !isFilled(rows[rows.indexOf(row) + 1]);
  const filled = belowSettings(belowAnnotations(rows.filter(isFilled), na));
  const width = commonest(filled.slice(-50).map((row) => extentOf(row.cells)));
  // R writes a header that is one cell short, so only a row that lacks two or more is narrow.
  const isNarrow = (row: TextRow): boolean => extentOf(row.cells) < Math.max(2, width - 1);

  let start = filled[0];
  for (const [index, row] of filled.slice(0, -1).entries()) {
    const next = filled[index + 1];
    if (kindOf(filledCells(row)[0], na) !== "word") break;
    if (!isNarrow(row) && isWordy(row, na) && isAboveLabelNames(filled.slice(index, index + 3), na))
      break;
    const isAboveHeader = isWordy(next, na) && !isNarrow(next);
    const isLonger = row.cells.length > next.cells.length + 1;
    const isPreamble =
      isTitle(row, next, width, na) ||
      (isAboveHeader && (isSmaller(row, next) || (isAboveGap(row) && isWordy(row, na)))) ||
      (isAboveGap(row) && width > 1 && (isNarrow(row) || isLonger));
    if (isPreamble) start = next;
    // A narrow row such as "Year,2024" may be an export's detail, so look on for a header below it.
    else if (extentOf(row.cells) >= width) break;
  }
  return rows.slice(rows.indexOf(start));
}

/** Whether a row is followed at once by a row of only labels, and then by data. */
function isAboveLabelNames([row, next, data]: TextRow[], na: MissingMarks): boolean {
  if (!data || data.line !== row.line + 2 || isWordy(data, na)) return false;
  const firstValue = data.cells.findIndex((cell, at) => at > 0 && kindOf(cell) === "number");
  return (
    extentOf(next.cells) <= firstValue &&
    next.cells.length === data.cells.length &&
    extentOf(row.cells) > firstValue + 1 &&
    extentOf(data.cells) > firstValue + 1
  );
}

/** Rows such as "#datatype,string,double" describe a table if a header follows them. */
function belowAnnotations(filled: TextRow[], na: MissingMarks): TextRow[] {
  const count = filled.findIndex(({ cells }) => !/^#\p{L}/u.test(cells[0]));
  const [header, ...body] = filled.slice(count);
  const isHeader = count > 0 && body.length > 0 && isWordy(header, na);
  const isAbove = isHeader && (count > 1 || (header.cells[0] === "" && body[0].cells[0] === ""));
  return isAbove ? filled.slice(count) : filled;
}

/** The rows below the last of the settings at the top of a file, among which titles may stand. */
function belowSettings(filled: TextRow[]): TextRow[] {
  const width = commonest(filled.slice(-5).map(({ cells }) => cells.length));
  // "n=5,a,b" is a header, and "Paris: north,1,2" a row, since they are as wide as the table.
  const isLoose = (row: TextRow): boolean =>
    isSetting(row) &&
    (row.cells.includes("=") ||
      extentOf(row.cells) < Math.min(2, width) ||
      row.cells.length !== width);
  const firstRow = filled.findIndex(
    (row) => row.cells.length === width && hasNumber(row) && !isLoose(row),
  );
  const last = filled.slice(0, Math.max(firstRow, 0)).findLastIndex(isLoose);
  const isHeaderAbove =
    last === firstRow - 1 &&
    filled.slice(0, last).some((row) => !isLoose(row) && extentOf(row.cells) === width);
  return isHeaderAbove ? filled : filled.slice(last + 1);
}

/** Whether a row of the preamble has a word above every column, as a header set apart by a gap has. */
export function mayBeHeader(row: TextRow, width: number, na: MissingMarks): boolean {
  const spans = width > 2 && extentOf(row.cells) === width && !row.cells[0].startsWith("#");
  return spans && !isSetting(row) && row.cells.slice(1, width).every((cell) => isProse(cell, na));
}

/** The number that a line such as "Missing: -999" or "fill_value = -9999" declares to mean no value. */
export function declaredMissing({ cells }: TextRow): string | undefined {
  const text = cells.join(" ").trim().slice(0, 200);
  // A whole sentence counts only if it ends with one of the usual marks.
  if (/\bmissing\b/i.test(text) && /[:=] ?-9{2,5}(?:\.9+)?$/.test(text))
    return text.slice(text.lastIndexOf("-"));
  return /^_?(?:missing|no[ _]?data|fill)(?:[ _]?(?:value|data|code))?[ :=]+(-?\d[\d.]*)$/i.exec(
    text,
  )?.[1];
}

/** Whether the row below a header gives units, as ",mm,mm" and "[s],[m]" do. */
export function isUnits(row: TextRow, below: readonly TextRow[]): boolean {
  const units = filledCells(row).map((cell) => cell.trim());
  const isUnit = (cell: string): boolean =>
    cell.length <= 12 && kindOf(cell) !== "number" && !cell.includes(": ");
  // In text that is separated by spaces, the row lacks the empty cell above the labels.
  const isShort =
    units.length > 1 &&
    row.cells.length < below[0].cells.length &&
    !/\d/.test(units.join("").replace(/[a-z]-?\d/gi, ""));
  const isSetApart =
    isShort || isEmpty(row.cells[0]) || units.every((cell) => /^[[(].*[\])]$/.test(cell));
  const isAboveNumbers = (cell: string, at: number): boolean =>
    !isEmpty(cell) && below.some(({ cells }) => kindOf(cells[at]) === "number");
  const isNoData = units.some((cell) => kindOf(cell) === "word" || cell === "-");
  return isSetApart && isNoData && units.every(isUnit) && row.cells.some(isAboveNumbers);
}

/** Whether a row is a title: one cell of text on its own, unless it is the header of the only column of values. */
function isTitle(row: TextRow, next: TextRow, width: number, na: MissingMarks): boolean {
  if (extentOf(row.cells) > 1) return false;
  const [first, second] = next.cells.map((cell) => kindOf(cell, na));
  if (width === 1) return first === "word";
  const isRHeader = row.cells.length === 1 && next.cells.length === 2;
  return !(isRHeader && first === "word" && second !== "word");
}

/** Whether a row has fewer cells than the next. The empty corner of a header counts as a cell. */
function isSmaller(row: TextRow, next: TextRow): boolean {
  const fill = (each: TextRow): number => filledCells(each).length + Number(isEmpty(each.cells[0]));
  return extentOf(row.cells) < extentOf(next.cells) || fill(row) < fill(next);
}
