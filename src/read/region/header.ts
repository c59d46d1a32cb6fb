import { cellText, extentOf, isProse, kindOf, mostlyWords } from "../cell/cell.ts";
import { countNamed } from "../cell/names.ts";
import {
  isEvenlySpaced,
  isIndex,
  isMonotone,
  isYears,
  numbersIn,
  standsApart,
} from "../cell/series.ts";
import type { Doubt } from "../doubt.ts";
import type { Reading } from "../reading.ts";
import { endsWithMonths, findSeries } from "./column-names.ts";
import { isWordy, withoutPreamble } from "./preamble.ts";
import { commonest, hasNumber, type TextRow } from "./sample.ts";

/** A column that the options name for records. */
export interface WantedColumn {
  name: string;
  /** Whether it must hold numbers or dates. */
  isValued: boolean;
}

const NAMES = { hint: "If it names the columns, say so", settings: { header: true } };
const DATA = { hint: "If not, say that", settings: { header: false } };

function headerDoubt({ line }: TextRow, cause: string, remedies = [NAMES, DATA]): Doubt {
  return { topic: "layout", place: { line }, cause, remedies };
}

/** Whether the first row of a wide table names its columns. If it could as well be values, the read stops. */
export function isHeader(first: TextRow, rest: readonly TextRow[], reading: Reading): boolean {
  const { na, rowLabels } = reading.options;
  if (isWordy(first, na)) return !recursBelow(first, rest);
  if (rest.length === 0) return false;
  const [corner, ...others] = first.cells;
  const labels = rest.map((row) => row.cells[0]);
  const hasWords = mostlyWords(labels, na);
  const cornerKind = kindOf(corner, na);
  if (hasWords && cornerKind !== "word") return corner === "" || isOneShort(first, rest);
  const ask = (): never =>
    reading.stop(headerDoubt(first, "this row could be column names or values."));
  if (cornerKind === "word" && !hasWords) {
    // Either a name above numeric labels, or a typing error in the very first value.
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
  const doubt = (isLikely: boolean): false => {
    if (isLikely) reading.doubts.push(headerDoubt(first, "this row was read as values.", [NAMES]));
    return false;
  };
  if (!isLabelled) return doubt(isSeries);
  if (isSeries || (isProse(others[0]) && findSeries(others))) return true;
  const keys = numbersIn(labels);
  if (corner === "" && extentOf(others) === names.length) {
    if (isIndex(names) || (keys.length > 1 && (isIndex(keys) || isYears(keys)))) return true;
  }
  const isSuspect =
    corner === ""
      ? isMonotone(names) && isMonotone(keys) && names.length > 2
      : isUnique(isEvenlySpaced) || (names.length > 3 && rest.length > 1 && isUnique(isMonotone));
  if (isSuspect) ask();
  const isWhole = (values: number[]): boolean => values.every(Number.isInteger);
  const isOnlyGap = corner === "" && rest.length > 1 && !labels.includes("") && names.length > 1;
  const isAlike = (row: TextRow): boolean =>
    (names.length < 3 || isMonotone(numbers(row))) && isWhole(numbers(row)) === isWhole(names);
  const isOdd =
    rest.length > 1 && isMonotone(names) && rest.filter(isAlike).length * 2 < rest.length;
  return doubt(isOnlyGap || isOdd);
}

/** Whether the first row's words come again below it, as in a table of categories with no header. */
function recursBelow(first: TextRow, rest: readonly TextRow[]): boolean {
  if (rest.some(hasNumber)) return false;
  const below = new Set(rest.flatMap(({ cells }) => cells.slice(1)));
  const words = first.cells.filter(Boolean);
  return words.filter((word) => below.has(word)).length * 2 >= words.length && words.length > 0;
}

function isOneShort(first: TextRow, rest: readonly TextRow[]): boolean {
  return rest.every((row) => row.cells.length === first.cells.length + 1);
}

/** The header of records: the row that names the most wanted columns, or else a first row of words. */
export function recordsHeader(
  rows: TextRow[],
  wanted: readonly WantedColumn[],
  reading: Reading,
): TextRow | undefined {
  const { header, skip, range, na } = reading.options;
  const named = wanted.map(({ name }) => name).filter((name) => kindOf(name) !== "number");
  const scores = rows.map(({ cells }) => countNamed(cells, named));
  const best = Math.max(...scores);
  if (best > 0) return rows[scores.indexOf(best)];
  const [first] = (skip ?? range) === undefined ? withoutPreamble(rows, na) : rows;
  if (header || named.length > 0) return header || isWordy(first, na) ? first : undefined;
  // With columns given by number, a header shows as a word where numbers should be.
  const valued = wanted.filter(({ isValued }) => isValued);
  const isName = (cell: string): boolean => kindOf(cell, na) === "word" && !/\d/.test(cell);
  if (valued.length > 0) {
    return valued.every(({ name }) => isName(first.cells[Number(name) - 1])) ? first : undefined;
  }
  if (!first.cells.every(isName)) return undefined;
  reading.stop(headerDoubt(first, "this row could be column names or a record."));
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
