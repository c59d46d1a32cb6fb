import { extentOf, kindOf } from "../cell/cell.ts";
import { columnsNamed, entriesOf } from "../cell/names.ts";
import type { Reading } from "../reading.ts";
import { HeaderShape, MOST_HEADER_ROWS } from "./header-shape.ts";
import { alignHeader, isHeader } from "./header.ts";
import { isUnits } from "./preamble.ts";
import { indentOf, isFilled, isSameRow, type TextRow } from "./sample.ts";

/** What the rows above a table's body say of each cell of a row. */
export interface TableHeader {
  /** Those rows, as the file has them. */
  header: TextRow[];
  names?: string[];
  groups?: string[];
  /** Rows that describe the columns, such as each sample's tissue, by their titles. */
  traits: Map<string, string[]>;
}

export function noHeader(): TableHeader {
  return { header: [], traits: new Map() };
}

/** A header of one row, and the row of units that may lie below it. */
export function headerOf(row: TextRow, below: readonly TextRow[], reading: Reading): TableHeader {
  const units = unitsIn(below, reading);
  const body = below.slice(units.length).filter((each) => !isSameRow(each, row));
  return { ...noHeader(), header: [row, ...units], names: alignHeader(row, body, reading) };
}

/** The header of a wide table. It begins at `start`, or with rows of group names just above it. */
export function findHeader(
  rows: readonly TextRow[],
  start: TextRow,
  margin: number,
  reading: Reading,
): TableHeader {
  const { header, headerRows } = reading.options;
  const filled = rows.filter(isFilled);
  const insets = filled.map(({ cells, line }) => ({
    cells: cells.length > margin ? cells.slice(margin) : [""],
    line,
  }));
  const first = filled.indexOf(start);
  const indent = indentOf(insets[first]);
  const upper = insets[first - 1]?.cells ?? [];
  const isCornerNamed = extentOf(upper) > indent && upper.slice(1, indent).some(Boolean);
  const shape = new HeaderShape(insets.slice(first + 1), isCornerNamed ? 0 : indent, reading);
  const isAbove = (at: number): boolean =>
    rows.indexOf(filled[at]) + 1 === rows.indexOf(filled[at + 1]) &&
    filled[at].cells.length === start.cells.length &&
    ((shape.isGroups(insets[at], headerRows === undefined ? 2 : 1) &&
      (headerRows !== undefined || !isDetails(filled[at], filled[at + 1], margin))) ||
      // A header of the given height takes a row from above rather than a row of data from below.
      (headerRows !== undefined &&
        shape.isAboveValues(insets[at]) &&
        shape.isData(insets[at + headerRows])));
  let top = first;
  while (top > 0 && first - top + 1 < (headerRows ?? MOST_HEADER_ROWS) && isAbove(top - 1)) top--;
  const table = insets.slice(top);
  const count = Math.min(headerRows ?? shape.countRows(table, first - top + 1), table.length);
  const stack = filled.slice(top, top + count);
  const below = filled.slice(top + count);
  if (count > 1 && shape.isIndexNames(table[count - 1]))
    return stacked(stack.slice(0, -1), stack.at(-1), below, margin, reading);
  const hasIndex = below.length > 1 && !isExact(reading) && shape.isIndexNames(table[count]);
  const isIndexed = count === 1 && hasIndex && shape.namesLabels(table);
  if (isIndexed) reading.omit({ line: below[0].line }, "this row was taken to name the labels.");
  if (count > 1 || isIndexed)
    return stacked(stack, hasIndex ? below.shift() : undefined, below, margin, reading);
  const rest = table
    .slice(1)
    .filter(
      (row) => isFilled(row) && (kindOf(row.cells[0]) !== "word" || !isSameRow(row, table[0])),
    );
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

/** Whether a row such as "Author,Ann,draft" lies above a full row of names that need no groups. */
function isDetails(row: TextRow, names: TextRow, margin: number): boolean {
  const isDistinct = ({ cells }: TextRow): boolean => {
    const own = cells.slice(margin, extentOf(cells));
    return new Set(own).size === own.length && !own.includes("");
  };
  return indentOf(row) < margin || (isDistinct(row) && isDistinct(names));
}

/** Whether the options say just where the header starts and ends. */
function isExact({ range, options }: Reading): boolean {
  return range !== undefined && options.headerRows !== undefined;
}

/** Sorts the rows of a header into names, groups and traits. `index` names the label columns. */
function stacked(
  stack: TextRow[],
  index: TextRow | undefined,
  below: TextRow[],
  margin: number,
  reading: Reading,
): TableHeader {
  const { headerRows, tracks } = reading.options;
  const titleOf = (row: TextRow): string => row.cells[margin] || `header ${stack.indexOf(row) + 1}`;
  const asked = entriesOf(tracks, []);
  const isAsked = (row: TextRow): boolean => columnsNamed(asked, titleOf(row)).length > 0;
  const unasked = stack.filter((row) => !isAsked(row));
  const rows = unasked.length > 0 ? unasked : stack;
  const width = Math.max(...[...stack, ...below.slice(0, 1)].map(({ cells }) => extentOf(cells)));
  const isUnique = ({ cells }: TextRow): boolean => {
    const names = cells.slice(Math.max(margin + 1, cells.findIndex(Boolean)), extentOf(cells));
    return new Set(names).size === names.length && !names.includes("");
  };
  // The first row names the columns if it alone tells them apart, or if those below it have titles.
  const lower = rows.slice(1);
  const isFull = ({ cells }: TextRow): boolean =>
    !cells.slice(rows[0].cells.findIndex(Boolean), width).includes("");
  const isDescribed =
    headerRows === undefined &&
    !index &&
    isUnique(rows[0]) &&
    extentOf(rows[0].cells) >= extentOf(rows.at(-1)!.cells) &&
    (lower.every(({ cells }) => cells[margin]) ||
      lower.every((row) => isFull(row) && !isUnique(row)));
  const nameRow = isDescribed ? rows[0] : rows.at(-1)!;
  const groupRow = rows[rows.indexOf(nameRow) - 1];
  const units = unitsIn(below, reading);
  const upper = (at: number): string => rows.findLast(({ cells }) => cells[at])?.cells[at] ?? "";
  const aligned = alignHeader({ ...nameRow, cells: padded(nameRow, width, below) }, below, reading);
  const names = aligned.map((name, at) => index?.cells[at] || name || upper(at));
  const traits = new Map<string, string[]>();
  for (const row of stack) {
    const isBelow = row.line > nameRow.line;
    if (isAsked(row) || (isBelow && !/^units?$/i.test(titleOf(row))))
      traits.set(titleOf(row), isBelow ? [...row.cells] : filledAcross(row, margin));
  }
  const others = unasked.filter((row) => row !== nameRow && row !== groupRow);
  const described = others.find((row) => traits.has(titleOf(row)));
  const unused = others.filter((row) => !traits.has(titleOf(row)));
  if (described) {
    const words = [...new Set(described.cells.slice(margin + 1).filter(Boolean))];
    const remedy =
      words.length === 1
        ? { hint: "If it means missing, say so", settings: { na: words } }
        : { hint: "If it is the header, start there", settings: { skip: described.line - 1 } };
    const cause = "this row was taken to describe the columns.";
    reading.doubts.push({
      topic: "omission",
      place: { line: described.line },
      cause,
      remedies: [remedy],
    });
  }
  if (unused.length > 0) {
    const advice = reading.advice("To draw it, name it", { tracks: unused.map(titleOf).join() });
    reading.omit({ line: unused[0].line }, `part of the header was left out. ${advice}`);
  }
  const groups =
    groupRow && filledAcross(groupRow, margin).map((group, at) => (aligned[at] ? group : ""));
  return { header: [...stack, ...(index ? [index] : []), ...units], names, groups, traits };
}

/** Pads a row to the table's width, unless it is one cell short, as R writes a header. */
function padded({ cells }: TextRow, width: number, below: readonly TextRow[]): readonly string[] {
  return cells.length + 1 === below[0]?.cells.length
    ? cells
    : Array.from({ length: width }, (_, at) => cells[at] ?? "");
}

/** Repeats each name in the empty cells after it, which is how merged cells are saved. */
function filledAcross({ cells }: TextRow, margin: number): string[] {
  let last = "";
  return cells.map((cell, at) => (at <= margin ? cell : (last = cell || last)));
}

function unitsIn([row, ...body]: readonly TextRow[], reading: Reading): TextRow[] {
  if (body.length === 0 || isExact(reading) || !isUnits(row, body)) return [];
  reading.omit({ line: row.line }, "this row was left out, as it seems to give units.");
  return [row];
}
