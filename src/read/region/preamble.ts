import { extentOf, isEmpty, isProse, kindOf } from "../cell/cell.ts";
import {
  commonest,
  hasNumber,
  isFilled,
  isSetting,
  widthOfNumbers,
  type TextRow,
} from "./sample.ts";

type Na = readonly string[] | undefined;

/** Whether most of what follows a row's first cell is words, as in a row of column names. */
export function isWordy({ cells }: TextRow, na: Na): boolean {
  const kinds = cells.map((cell) => kindOf(cell, na));
  // A word in the first cell may be a row's label, so it shows nothing unless it stands alone.
  if (kinds[0] === "word" && extentOf(cells) > 1) kinds.shift();
  const words = kinds.filter((kind) => kind === "word").length;
  return words > kinds.filter((kind) => kind === "number" || kind === "junk").length;
}

/** A table's first rows from its header on: without titles, export details and group names. */
export function withoutPreamble(rows: readonly TextRow[], na: Na): TextRow[] {
  const filled = belowSettings(rows.filter(isFilled));
  const width = commonest(filled.slice(-50).map((row) => extentOf(row.cells)));
  // R's header is one cell short, so it takes two to be narrow.
  const isNarrow = (row: TextRow): boolean => extentOf(row.cells) < Math.max(2, width - 1);

  let start = filled[0];
  for (const [index, row] of filled.slice(0, -1).entries()) {
    const next = filled[index + 1];
    if (kindOf(filledCells(row)[0], na) !== "word") break;
    const isAboveGap = rows.indexOf(next) > rows.indexOf(row) + 1;
    const isAboveHeader = isWordy(next, na) && !isNarrow(next);
    const isLonger = row.cells.length > next.cells.length + 1;
    const isPreamble =
      isTitle(row, next, width, na) ||
      (isAboveHeader && (isSmaller(row, next) || (isAboveGap && isWordy(row, na)))) ||
      (isAboveGap && width > 1 && (isNarrow(row) || isLonger));
    if (isPreamble) start = next;
    // Details such as "Year,2024" are known for what they are only by the header that follows.
    else if (extentOf(row.cells) >= width) break;
  }
  return rows.slice(rows.indexOf(start));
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

/**
 * Where a table starts below lines of another width: at the header above the first run of like rows
 * that hold numbers, or else at that run. Undefined if nothing odd lies above them.
 */
export function startBelowClutter(rows: readonly TextRow[], na: Na): TextRow | undefined {
  const filled = rows.filter(isFilled);
  const width = widthOfNumbers(filled);
  const isBody = (row?: TextRow): boolean => row?.cells.length === width && hasNumber(row);
  const first = filled.findIndex((row, at) => isBody(row) && isBody(filled[at + 1]));
  const isOdd = ({ cells }: TextRow): boolean =>
    cells.length < width - 1 || extentOf(cells) > width;
  const lastOdd = filled.slice(0, Math.max(first, 0)).findLastIndex(isOdd);
  if (lastOdd < 0) return undefined;
  return filled[first - 1 > lastOdd && isWordy(filled[first - 1], na) ? first - 1 : first];
}

/** Whether a row reads as a sentence or a heading, and not as data with a fault. */
export function isSentence({ cells }: TextRow, na: Na): boolean {
  const filled = cells.filter((cell) => !isEmpty(cell));
  return filled.filter((cell) => isProse(cell, na)).length * 2 >= filled.length;
}

/** Whether a row of the preamble has a word above every column, as a header set apart by a gap has. */
export function mayBeHeader(row: TextRow, width: number, na: Na): boolean {
  const spans = width > 2 && extentOf(row.cells) === width;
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
  const isUnit = (cell: string): boolean => cell.length <= 12 && kindOf(cell) !== "number";
  // Between spaces, the empty cell above the labels leaves no trace.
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

/** One cell of text on its own, unless it is the header of the only column of values. */
function isTitle(row: TextRow, next: TextRow, width: number, na: Na): boolean {
  if (extentOf(row.cells) > 1) return false;
  const [first, second] = next.cells.map((cell) => kindOf(cell, na));
  if (width === 1) return first === "word";
  const isRHeader = row.cells.length === 1 && next.cells.length === 2;
  return !(isRHeader && first === "word" && second !== "word");
}

/** An empty corner, as pandas and Excel leave it, does not make a row smaller. */
function isSmaller(row: TextRow, next: TextRow): boolean {
  const fill = (each: TextRow): number => filledCells(each).length + Number(isEmpty(each.cells[0]));
  return extentOf(row.cells) < extentOf(next.cells) || fill(row) < fill(next);
}

function filledCells({ cells }: TextRow): string[] {
  return cells.filter((cell) => !isEmpty(cell));
}
