import { cellText, extentOf, isProse, kindOf, mostlyWords } from "../cell/cell.ts";
import { columnsNamed } from "../cell/names.ts";
import {
  isEvenlySpaced,
  isIndex,
  isMonotone,
  isYears,
  numbersIn,
  standsApart,
} from "../cell/series.ts";
import type { Plan } from "../assemble/plan.ts";
import type { Reading } from "../reading.ts";
import { endsWithMonths, findSeries } from "./column-names.ts";
import { isWordy, withoutPreamble } from "./preamble.ts";
import { commonest, hasNumber, type TextRow } from "./sample.ts";

const SET_HEADER = "Set header (--header or --no-header).";

/** Whether the first row of a matrix names its columns. Where it could go either way, it asks. */
export function isHeader(first: TextRow, rest: readonly TextRow[], reading: Reading): boolean {
  const { na, rowLabels } = reading.options;
  if (isWordy(first, na)) return !recursBelow(first, rest);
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
  if (isSeries || (isProse(others[0]) && findSeries(others))) return true;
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

/** In a table of categories, the words of a first row that names nothing turn up again. */
function recursBelow(first: TextRow, rest: readonly TextRow[]): boolean {
  if (rest.some(hasNumber)) return false;
  const below = new Set(rest.flatMap(({ cells }) => cells.slice(1)));
  const words = first.cells.filter(Boolean);
  return words.filter((word) => below.has(word)).length * 2 >= words.length && words.length > 0;
}

function isOneShort(first: TextRow, rest: readonly TextRow[]): boolean {
  return rest.every((row) => row.cells.length === first.cells.length + 1);
}

/** The row of records that names the most of the wanted columns, or else one that looks the part. */
export function recordsHeader(
  rows: TextRow[],
  { wanted }: Plan,
  reading: Reading,
): TextRow | undefined {
  const { header, na } = reading.options;
  const named = wanted.filter(({ name }) => kindOf(name) !== "number");
  const scores = rows.map(
    ({ cells }) => named.filter(({ name }) => columnsNamed(cells, name).length > 0).length,
  );
  const best = Math.max(...scores);
  if (best > 0) return rows[scores.indexOf(best)];
  const [first] = withoutPreamble(rows, na);
  if (header || named.length > 0) return header || isWordy(first, na) ? first : undefined;
  // With columns given by number, a header shows as a word where numbers should be.
  const valued = wanted.filter(({ role }) => role !== "label");
  const isName = (cell: string): boolean => kindOf(cell, na) === "word" && !/\d/.test(cell);
  if (valued.length > 0) {
    return valued.every(({ name }) => isName(first.cells[Number(name) - 1])) ? first : undefined;
  }
  if (!first.cells.every(isName)) return undefined;
  reading.fail({ line: first.line }, `this row could be column names or a record. ${SET_HEADER}`);
}

/** A header with a name for every cell of a row. R writes none above the row names. */
export function alignHeader(
  { cells }: TextRow,
  rest: readonly TextRow[],
  reading: Reading,
): string[] {
  const names = cells.map(cellText);
  const filled = rest.filter((row) => extentOf(row.cells) > 0);
  // The last year may be under way, and so have a short row.
  const body = filled.length > 1 && endsWithMonths(["", ...names]) ? filled.slice(0, -1) : filled;
  const firsts = body.map((row) => row.cells[0]);
  const isShort =
    commonest(body.map((row) => row.cells.length)) === names.length + 1 &&
    body.some((row) => extentOf(row.cells) > extentOf(names)) &&
    body.every((row) => row.cells.length > names.length) &&
    new Set(firsts).size === firsts.length;
  if (isShort && reading.options.rowLabels !== false) names.unshift("");
  const extent = filled.reduce((most, row) => Math.max(most, extentOf(row.cells)), extentOf(names));
  return names.slice(0, extent);
}
