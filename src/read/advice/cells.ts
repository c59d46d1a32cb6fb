import { isProse, kindOf } from "../cell/cell.ts";
import { listOf } from "../cell/names.ts";
import { isMonotone, numbersIn } from "../cell/series.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { FilePlace, Remedy } from "../doubt.ts";
import type { Reading } from "../reading.ts";
import { isWordy } from "../region/preamble.ts";
import { asText, hasNumber } from "../region/sample.ts";
import type { Row } from "../table.ts";
import type { Evidence } from "./evidence.ts";

/** More different words than these among numbers are no marks for a missing value. */
const MOST_MARKS = 4;
/** How many rows of details may stand between the first row and the real header. */
const MOST_DETAILS = 8;

/** Whether a word among the numbers is part of a header or of notes, and no fault of one cell. */
export function isLayoutFault(
  { line = 0 }: FilePlace,
  { frame }: Evidence,
  rows: readonly Row[],
): boolean {
  const at = rows.findIndex((row) => row.line === line);
  if (at < 0) return false;
  const words = rows[at].cells.slice((frame?.margin ?? 0) + 1).filter((cell) => isProse(cell));
  const usual = rows.slice(at + 1).find((row) => numbersIn(row.cells).length > 0) ?? rows[at - 1];
  const ownWords =
    words.length - (usual?.cells.slice(1).filter((cell) => isProse(cell)).length ?? 0);
  const isSeries = isTotalLabel(words.at(-1)) && isMonotone(numbersIn(rows[at].cells.slice(1)));
  const isFirst = line === frame?.body[0]?.line;
  if (
    isSeries ||
    (ownWords > 1 && new Set(words).size > 1) ||
    (isFirst && rows[at].cells[0] === "")
  )
    return true;
  // A header is words, or else numbers in order, with a word in the corner above labels that are numbers.
  const mayBeHeader = (row: Row, i: number, all: Row[]): boolean =>
    all[i + 1] !== undefined &&
    (isWordy(asText(row), undefined)
      ? !hasNumber(row)
      : isMonotone(numbersIn(row.cells.slice(1))) &&
        kindOf(row.cells[0]) !== "number" &&
        kindOf(all[i + 1].cells[0]) === "number");
  const isNearTop = line <= (frame?.body[MOST_DETAILS]?.line ?? Infinity);
  return isNearTop && rows.slice(at + 1, at + MOST_DETAILS).some(mayBeHeader);
}

/** Whether there are no more numbers from a line on, in a table that has several to a row. */
export function isInFooter({ line = 0 }: FilePlace, rows: readonly Row[]): boolean {
  const last = rows.findLast(hasNumber);
  return last !== undefined && last.line < line && numbersIn(last.cells).length > 1;
}

/** What may mend a cell that is no number. Nothing that would lose a value, such as "12 kg", is offered. */
export function cellRemedies(
  { line, at }: FilePlace,
  { columns, frame }: Evidence,
  rows: readonly Row[],
  reading: Reading,
): Remedy[] {
  if (at === undefined) return [];
  const { na, header } = reading.options;
  const body = rows.filter((row) => row.line > frame!.after && row.cells.length > at);
  const cell = body.find((row) => row.line === line)?.cells[at];
  const own = body.map(({ cells }) => cells[at]);
  const isMark = (each: unknown): boolean =>
    (isProse(each, na) && !/\d/.test(String(each))) ||
    (/^[<>≤≥]/.test(String(each)) && kindOf(each, na) === "word");
  const painted = body
    .filter(
      (row) =>
        row.line === line ||
        (row.line > line! && (hasNumber(row) || row.cells.length === frame!.width)),
    )
    .flatMap(({ cells }) => (columns?.values ?? [at]).map((each) => cells[each]));
  const marks = [...new Set([cell, ...painted].filter(isMark).map((each) => String(each).trim()))];
  const remedies: Remedy[] = [];
  if (columns?.labels.length === 0 && at === columns.values[0] && kindOf(cell) === "word")
    remedies.push({ hint: "If this column names the rows, say so", settings: { rowLabels: true } });
  if (columns && !columns.isNamed && header === undefined && line === frame!.body[0]?.line)
    remedies.push({ hint: "If this row names the columns, say so", settings: { header: true } });
  if (isMark(cell) && (isProse(cell) || numbersIn(own).length > 0)) {
    const hint = "To read it as missing, say so";
    if (marks.length <= MOST_MARKS) remedies.push({ hint, settings: { na: marks } });
  }
  const isMixed =
    kindOf(cell) === "word" || own.filter((each) => kindOf(each) === "junk").length > 1;
  if (columns && columns.values.length > 1 && isMixed)
    remedies.push({
      hint: "To do without the column, drop it",
      settings: { drop: listOf(columns.names, [at]) },
    });
  return remedies;
}
