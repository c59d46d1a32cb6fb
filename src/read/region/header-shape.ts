import { indices } from "../../grid/lines.ts";
import { extentOf, isProse, kindOf } from "../cell/cell.ts";
import { columnsNamed, entriesOf } from "../cell/names.ts";
import {
  isMonotone,
  isOneKind,
  isYears,
  numbersIn,
  risesInGroups,
  standsApart,
} from "../cell/series.ts";
import type { Reading } from "../reading.ts";
import { isUnits } from "./preamble.ts";
import { widthOfNumbers, type TextRow } from "./sample.ts";

export const MOST_HEADER_ROWS = 20;
const TIME_NAME = /^(?:years?|time|period|time period|quarter|month|date)$/i;

/** Tells the kinds of header row apart, by their cells above the columns that hold numbers. */
export class HeaderShape {
  readonly #valued: number[];
  readonly #tracks: string[];
  readonly #na?: readonly string[];

  /** `corner` is how many columns lie under the header's empty corner. They are labels, even if numbers. */
  constructor(below: readonly TextRow[], corner: number, { options }: Reading) {
    const columns = indices(Math.min(widthOfNumbers(below), 200)).slice(Math.max(1, corner));
    this.#valued = columns.filter((at) => below.some((row) => kindOf(row.cells[at]) === "number"));
    this.#tracks = entriesOf(options.tracks, []);
    this.#na = options.na;
  }

  /** How many of `rows` belong to the header, given that the first `least` do if any does. */
  countRows(rows: readonly TextRow[], least: number): number {
    let count = least;
    for (; count < Math.min(MOST_HEADER_ROWS, rows.length - 1); count++) {
      const [above, row, next] = rows.slice(count - 1);
      const isGrouped = this.isGroups(above, 1) && this.#spans(above);
      const isIndexed = count + 2 < rows.length && this.isIndexNames(next);
      const isNames = this.#isWords(row)
        ? isGrouped || isIndexed || this.#isWords(next) || !isUnits(row, rows.slice(count + 1))
        : isGrouped && this.#isNumberedNames(above, row, next, isIndexed);
      if (!isNames && columnsNamed(this.#tracks, row.cells[0]).length === 0) break;
    }
    return count;
  }

  /** Whether a row names at least `least` groups of columns, each once or above each column. */
  isGroups(row: TextRow, least: number): boolean {
    const names = new Set(this.#cells(row).filter(Boolean));
    return names.size >= least && (row.cells[0] === "" || this.#spans(row));
  }

  isAboveValues(row: TextRow): boolean {
    return this.#cells(row).some(Boolean);
  }

  /** Whether a row has a label, and numbers in no order. */
  isData(row: TextRow | undefined): boolean {
    const numbers = row?.cells[0] ? numbersIn(this.#cells(row)) : [];
    return numbers.length * 2 > this.#valued.length && !isMonotone(numbers.slice(0, 3));
  }

  /** Whether a row has words only above the labels, as when pandas names the label columns. */
  isIndexNames(row: TextRow): boolean {
    return this.#valued.length > 0 && kindOf(row.cells[0]) === "word" && !this.isAboveValues(row);
  }

  /** Whether such a row below a header of one row names the labels, and is no row without values. */
  namesLabels([header, row, ...body]: readonly TextRow[]): boolean {
    const labels = row.cells.slice(0, extentOf(row.cells));
    const names = this.#cells(header);
    const below = body.map(({ cells }) => cells[0]);
    const isHeader =
      names.length > 1 && !names.includes("") && numbersIn(names).every(Number.isInteger);
    const recurs = body.some(({ cells }) =>
      labels.some((label, at) => label && label === cells[at]),
    );
    if (!isHeader || recurs || !this.isAboveValues(body[0])) return false;
    const isUnnamed =
      labels.length > 1 && header.cells[0] !== "" && !header.cells[labels.length - 1];
    // A corner such as "Year" names the columns and not the labels, which must then be named here.
    const namesColumns =
      TIME_NAME.test(header.cells[0]) && isOneKind(names) && !isOneKind(below.slice(0, 2));
    const isShort = row.cells.length < header.cells.length - 1;
    return isUnnamed || namesColumns || isShort || standsApart(labels[0], below);
  }

  /** Whether some name is repeated in the next column, or leaves it empty. */
  #spans(row: TextRow): boolean {
    return this.#cells(row).some((cell, at, all) => at > 0 && (!cell || cell === all[at - 1]));
  }

  #isWords(row: TextRow): boolean {
    const cells = this.#cells(row).filter(Boolean);
    const words = cells.filter((cell) => isProse(cell, this.#na));
    return words.length > 1 && words.length * 4 > cells.length * 3;
  }

  /** Numbers below group names are names too if they rise in each group, and something else agrees. */
  #isNumberedNames(above: TextRow, row: TextRow, next: TextRow, isIndexed: boolean): boolean {
    const groups = this.#cells(above);
    const names = this.#cells(row);
    const areYears = (cells: string[]): boolean => isYears(numbersIn(cells).slice(0, 2));
    const isDated = areYears(names) && !areYears(this.#cells(next));
    const isUnlabelled = row.cells[0] === "" && next.cells[0] !== "";
    const isNamed = isIndexed || groups.some((cell) => kindOf(cell) === "word");
    // A column with no name of its own, such as a total, goes by the name above it.
    const isComplete =
      names.some(Boolean) &&
      names.every((name, at) => (name ? kindOf(name) !== "missing" : groups[at]));
    if (!isComplete || !isNamed) return false;
    if (isIndexed && above.cells[0] === "") return true;
    return risesInGroups(names, groups) && (isUnlabelled || isIndexed || isDated);
  }

  #cells({ cells }: TextRow): string[] {
    return this.#valued.map((at) => cells[at] ?? "");
  }
}
