import { indices } from "../../grid/reorder.ts";
import { extentOf, isProse, kindOf } from "../cell/cell.ts";
import { columnsNamed, entriesOf, typed } from "../cell/names.ts";
import { isYears, numbersIn } from "../cell/series.ts";
import type { Reading } from "../reading.ts";
import { alignHeader, isHeader } from "./header.ts";
import { isUnits } from "./preamble.ts";
import { isFilled, isSameRow, widthOfNumbers, type TextRow } from "./sample.ts";

/** What the rows above a table's body say of each cell of a row. */
export interface Header {
  /** Those rows, as the file has them. */
  header: TextRow[];
  names?: string[];
  groups?: string[];
  /** Rows that describe the columns, such as each sample's tissue, by their titles. */
  traits: Map<string, string[]>;
}

const MOST_ROWS = 20;

export function noHeader(): Header {
  return { header: [], traits: new Map() };
}

/** A header of one row, and the row of units that may lie below it. */
export function headerOf(row: TextRow, below: readonly TextRow[], reading: Reading): Header {
  const units = unitsIn(below, reading);
  const body = below.slice(units.length).filter((each) => !isSameRow(each, row));
  return { ...noHeader(), header: [row, ...units], names: alignHeader(row, body, reading) };
}

/** The header of a matrix that begins at `start`, or with rows of group names just above it. */
export function findHeader(
  rows: readonly TextRow[],
  start: TextRow,
  margin: number,
  reading: Reading,
): Header {
  const { header, headerRows, skip } = reading.options;
  const filled = rows.filter(isFilled);
  const inset = (row: TextRow): TextRow => ({ ...row, cells: row.cells.slice(margin) });
  const first = filled.indexOf(start);
  const shape = new HeaderShape(filled.slice(first + 1).map(inset), reading);
  const isAbove = (at: number): boolean =>
    rows.indexOf(filled[at]) + 1 === rows.indexOf(filled[at + 1]) &&
    filled[at].cells.length === start.cells.length &&
    shape.isGroups(inset(filled[at]), headerRows === undefined ? 2 : 1);
  let top = first;
  while (
    skip === undefined &&
    top > 0 &&
    first - top + 1 < (headerRows ?? MOST_ROWS) &&
    isAbove(top - 1)
  )
    top--;
  const table = filled.slice(top).map(inset);
  const count = Math.min(headerRows ?? shape.countRows(table, first - top + 1), table.length);
  const [stack, below] = [filled.slice(top, top + count), filled.slice(top + count)];
  if (count > 1) {
    const hasIndex = below.length > 1 && shape.isIndexNames(table[count]);
    return stacked(stack, hasIndex ? below.shift() : undefined, below, margin, reading);
  }
  const rest = table
    .slice(1)
    .filter((row) => kindOf(row.cells[0]) !== "word" || !isSameRow(row, table[0]));
  const lists = [reading.options.labelColumns, reading.options.columns, reading.options.drop];
  const asked = lists
    .flatMap((list) => entriesOf(list, start.cells))
    .flatMap((entry) => entry.split(".."));
  const isAskedFor = asked.some(
    (name) => kindOf(name) === "word" && columnsNamed(start.cells, name).length > 0,
  );
  return headerRows === 1 || isAskedFor || (header ?? isHeader(table[0], rest, reading))
    ? headerOf(start, below, reading)
    : noHeader();
}

/** Tells the kinds of header row apart by their cells above the columns that hold numbers. */
class HeaderShape {
  readonly #valued: number[];
  readonly #tracks: string[];
  readonly #na?: readonly string[];

  constructor(below: readonly TextRow[], { options }: Reading) {
    const columns = indices(Math.min(widthOfNumbers(below), 200)).slice(1);
    this.#valued = columns.filter((at) =>
      below.some(({ cells }) => kindOf(cells[at]) === "number"),
    );
    this.#tracks = entriesOf(options.tracks, []);
    this.#na = options.na;
  }

  /** How many of `rows` belong to the header, given that `least` do if any does. */
  countRows(rows: readonly TextRow[], least: number): number {
    let count = least;
    for (; count < Math.min(MOST_ROWS, rows.length - 1); count++) {
      const [above, row, next] = rows.slice(count - 1);
      const isGrouped = this.isGroups(above, 1) && this.#spans(above);
      const isIndexed = count + 2 < rows.length && this.isIndexNames(next);
      const isNames = this.#isWords(row)
        ? isGrouped || isIndexed || !isUnits(row, rows.slice(count + 1))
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

  /** The row in which pandas names the label columns, below a header of several rows. */
  isIndexNames(row: TextRow): boolean {
    return (
      this.#valued.length > 0 &&
      kindOf(row.cells[0]) === "word" &&
      this.#cells(row).every((cell) => !cell)
    );
  }

  #spans(row: TextRow): boolean {
    return this.#cells(row).some(
      (cell, at, cells) => at > 0 && (cell === "" || cell === cells[at - 1]),
    );
  }

  #isWords(row: TextRow): boolean {
    const cells = this.#cells(row).filter(Boolean);
    const words = cells.filter((cell) => isProse(cell, this.#na));
    return words.length > 1 && words.length * 4 > cells.length * 3;
  }

  /** Numbers below group names are names too if they rise in each group, and more points that way. */
  #isNumberedNames(above: TextRow, row: TextRow, next: TextRow, isIndexed: boolean): boolean {
    const [groups, names] = [this.#cells(above), numbersIn(this.#cells(row))];
    const isUnlabelled = row.cells[0] === "" && next.cells[0] !== "";
    const isNewGroup = (at: number): boolean =>
      at === 0 || (groups[at] !== "" && groups[at] !== groups[at - 1]);
    const rises = names.every((name, at) => isNewGroup(at) || name > names[at - 1]);
    const areYears = (numbers: number[]): boolean => isYears(numbers.slice(0, 2));
    const isDated = areYears(names) && !areYears(numbersIn(this.#cells(next)));
    const isNamed = this.#cells(above).some((cell) => kindOf(cell) === "word") || isIndexed;
    return (
      names.length === groups.length &&
      isNamed &&
      ((isIndexed && above.cells[0] === "") || (rises && (isUnlabelled || isIndexed || isDated)))
    );
  }

  #cells({ cells }: TextRow): string[] {
    return this.#valued.map((at) => cells[at] ?? "");
  }
}

/** Shares out a header of several rows: names, the groups above them, and traits. */
function stacked(
  stack: TextRow[],
  index: TextRow | undefined,
  below: TextRow[],
  margin: number,
  reading: Reading,
): Header {
  const { headerRows, tracks } = reading.options;
  const titleOf = (row: TextRow): string => row.cells[margin] || `header ${stack.indexOf(row) + 1}`;
  const asked = entriesOf(tracks, []);
  const isAsked = (row: TextRow): boolean => columnsNamed(asked, titleOf(row)).length > 0;
  const unasked = stack.filter((row) => !isAsked(row));
  const rows = unasked.length > 0 ? unasked : stack;
  const isKeyed = ({ cells }: TextRow): boolean =>
    new Set(cells.slice(margin + 1)).size === extentOf(cells) - margin - 1;
  // Gene tables name their samples first, and then describe them in rows with titles.
  const isDescribed =
    headerRows === undefined &&
    !index &&
    isKeyed(rows[0]) &&
    rows.slice(1).every(({ cells }) => cells[margin]);
  const nameRow = isDescribed ? rows[0] : rows.at(-1)!;
  const groupRow = rows[rows.indexOf(nameRow) - 1];
  const units = unitsIn(below, reading);
  const upper = (at: number): string => rows.findLast(({ cells }) => cells[at])?.cells[at] ?? "";
  const width = Math.max(...[...stack, ...below.slice(0, 1)].map(({ cells }) => extentOf(cells)));
  const aligned = alignHeader({ ...nameRow, cells: padded(nameRow, width, below) }, below, reading);
  const names = aligned.map((name, at) => index?.cells[at] || name || upper(at));
  const traits = new Map<string, string[]>();
  for (const row of stack) {
    const [title, place] = [titleOf(row), { line: row.line }];
    const isBelow = row.line > nameRow.line;
    if (isAsked(row) || (isBelow && !/^units?$/i.test(title)))
      traits.set(title, isBelow ? [...row.cells] : filledAcross(row, margin));
    if (isAsked(row) || row === nameRow || row === groupRow) continue;
    if (traits.has(title)) {
      reading.warn(
        place,
        "this row was taken to describe the columns. If its words mean missing, list them in na (--na).",
      );
    } else
      reading.warn(
        place,
        `this header row was left out. To draw it, set tracks (--tracks ${typed(title)}).`,
      );
  }
  const groups =
    groupRow && filledAcross(groupRow, margin).map((group, at) => (aligned[at] ? group : ""));
  return { header: [...stack, ...(index ? [index] : []), ...units], names, groups, traits };
}

/** A row as wide as the table, unless it is one short as R writes it. */
function padded({ cells }: TextRow, width: number, below: readonly TextRow[]): readonly string[] {
  return cells.length + 1 === below[0]?.cells.length
    ? cells
    : Array.from({ length: width }, (_, at) => cells[at] ?? "");
}

/** A merged cell is saved as its first cell and empty ones. */
function filledAcross({ cells }: TextRow, margin: number): string[] {
  let last = "";
  return cells.map((cell, at) => (at <= margin ? cell : (last = cell || last)));
}

function unitsIn([row, ...body]: readonly TextRow[], reading: Reading): TextRow[] {
  if (body.length === 0 || !isUnits(row, body)) return [];
  reading.warn({ line: row.line }, "this row was left out, as it seems to give units.");
  return [row];
}
