import { cellText, extentOf, isEmpty, kindOf, type Row } from "../cell/cell.ts";
import { commonest } from "../format/delimited/delimiter.ts";
import type { MatrixShape } from "../build/matrix.ts";
import { isWordy } from "./preamble.ts";
import type { Reading } from "../reading.ts";
import {
  isEvenlySpaced,
  isIndex,
  isKeyColumn,
  isMonotone,
  isYears,
  numbersIn,
  standsApart,
} from "../cell/series.ts";

type TextRow = Row<string>;

const SET_HEADER = "Set header (--header or --no-header).";

/** Works out from a matrix's first rows whether it has a header and a column of labels. */
export function matrixLayout(
  sample: readonly TextRow[],
  reading: Reading,
): MatrixShape & { hasHeader: boolean } {
  const margin = emptyMargin(sample);
  const rows = sample
    .filter((row) => extentOf(row.cells) > 0)
    .map(({ cells, line }) => ({ cells: cells.slice(margin).map(cellText), line }));
  const [first, ...rest] = rows;
  const hasHeader = reading.options.header ?? isHeader(first, rest, reading);
  const body = hasHeader ? rest : rows;
  const header = hasHeader ? alignHeader(first, rest, reading) : undefined;
  const { rowLabels, na } = reading.options;
  const hasLabels = rowLabels ?? isLabelColumn(header, body, reading);
  const count = header?.length ?? unnamedWidth(rows);
  const lastCells = body.map((row) => row.cells[count - 1]);
  const hasLabelsLast =
    hasHeader && !hasLabels && rowLabels === undefined && count > 1 && mostlyWords(lastCells, na);
  const [start, end] = [hasLabels ? 1 : 0, hasLabelsLast ? count - 1 : count];
  return {
    hasHeader,
    labelAt: hasLabels ? margin : hasLabelsLast ? margin + end : undefined,
    start: margin + start,
    width: Math.max(0, end - start),
    columnLabels: header?.slice(start, end),
  };
}

/** A header with a name for every cell of a row. R writes none above the row names. */
export function alignHeader(
  { cells }: TextRow,
  rest: readonly TextRow[],
  reading: Reading,
): string[] {
  const names = cells.map(cellText);
  const body = rest.filter((row) => extentOf(row.cells) > 0);
  const firsts = body.map((row) => row.cells[0]);
  const isShort =
    commonest(body.map((row) => row.cells.length)) === names.length + 1 &&
    body.some((row) => extentOf(row.cells) > extentOf(names)) &&
    body.every((row) => row.cells.length > names.length) &&
    new Set(firsts).size === firsts.length;
  if (isShort && reading.options.rowLabels !== false) names.unshift("");
  const extent = body.reduce((most, row) => Math.max(most, extentOf(row.cells)), extentOf(names));
  return names.slice(0, extent);
}

/** The empty columns to the left of a table that starts in the middle of a sheet. */
function emptyMargin(rows: readonly TextRow[]): number {
  const filled = rows.filter((row) => extentOf(row.cells) > 0);
  if (!filled[0].cells.some((cell) => kindOf(cell) === "word")) return 0;
  const indents = filled.map(({ cells }) => cells.findIndex((cell) => !isEmpty(cell)));
  return filled.length > 1 ? Math.min(...indents) : 0;
}

/** One empty last column is a separator that ends each line. More are missing values. */
function unnamedWidth(rows: readonly TextRow[]): number {
  const { length } = rows[0].cells;
  const extent = Math.max(...rows.map((row) => extentOf(row.cells)));
  return extent === length - 1 ? extent : length;
}

function isHeader(first: TextRow, rest: readonly TextRow[], reading: Reading): boolean {
  const { na, rowLabels } = reading.options;
  if (isWordy(first, na)) return true;
  if (rest.length === 0) return false;
  const [corner, ...others] = first.cells;
  const labels = rest.map((row) => row.cells[0]);
  const hasWords = mostlyWords(labels, na);
  const cornerKind = kindOf(corner, na);
  if (hasWords && cornerKind !== "word") return corner === "" || isOneShort(first, rest);
  const place = { line: first.line };
  const ask = (): never =>
    reading.fail(place, `this row could be column names or values. ${SET_HEADER}`);
  if (cornerKind === "word" && !hasWords) {
    // Either a name above numeric labels, or a slip in the very first value.
    const isOrdered = others.length < 2 || isMonotone(numbersIn(others));
    return (isOrdered && !/\d/.test(corner)) || ask();
  }
  if (cornerKind === "word" && standsApart(corner, labels)) return true;

  // What is left is a row of numbers, which may be years, hours or doses, or simply values.
  const isLabelled = hasWords || corner === "" || rowLabels === true;
  const numbers = (row: TextRow): number[] => numbersIn(row.cells.slice(isLabelled ? 1 : 0));
  const names = numbers(first);
  const isUnique = (test: (values: number[]) => boolean): boolean =>
    test(names) && !rest.some((row) => test(numbers(row)));
  const isSeries = isUnique(isYears) || (names.length > 4 && isUnique(isEvenlySpaced));
  if (!isLabelled) {
    if (isSeries) reading.warn(place, `this row was read as values, not names. ${SET_HEADER}`);
    return false;
  }
  if (isSeries) return true;
  const keys = numbersIn(labels);
  if (corner === "" && extentOf(others) === names.length) {
    if (isIndex(names) || (keys.length > 1 && (isIndex(keys) || isYears(keys)))) return true;
  }
  const isSuspect =
    corner === ""
      ? isMonotone(names) && isMonotone(keys) && names.length > 2
      : isUnique(isEvenlySpaced) || (names.length > 3 && rest.length > 1 && isUnique(isMonotone));
  return isSuspect && ask();
}

function isOneShort(first: TextRow, rest: readonly TextRow[]): boolean {
  return rest.every((row) => row.cells.length === first.cells.length + 1);
}

function isLabelColumn(
  header: string[] | undefined,
  body: readonly TextRow[],
  reading: Reading,
): boolean {
  const cells = body.map((row) => row.cells[0]);
  if (header?.[0] === "" || mostlyWords(cells, reading.options.na)) {
    return header !== undefined || body.some((row) => row.cells.length > 1);
  }
  if (header === undefined) return false;
  const [name, ...others] = header;
  if (body.length === 0) return others.length > 0;
  return isNumericKey(name, others, cells, reading);
}

/** Whether a named column of numbers holds labels. If it merely might, the user is told. */
export function isNumericKey(
  name: string,
  others: readonly string[],
  cells: unknown[],
  reading: Reading,
): boolean {
  if (isKeyColumn(name, others, cells)) return true;
  if (others.length > 0 && cells.length > 4 && isEvenlySpaced(numbersIn(cells))) {
    const advice = "If it names the rows, set rowLabels (--row-labels).";
    reading.warn({ column: name }, `this column was read as values. ${advice}`);
  }
  return false;
}

export function mostlyWords(cells: readonly unknown[], na?: readonly string[]): boolean {
  const kinds = cells.map((cell) => kindOf(cell, na)).filter((kind) => kind !== "missing");
  return kinds.filter((kind) => kind === "word").length * 2 > kinds.length;
}
