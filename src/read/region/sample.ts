import { cellText, extentOf, isEmpty, kindOf } from "../cell/cell.ts";
import type { Row } from "../table.ts";

export type TextRow = Row<string>;

export function asText({ cells, line }: Row): TextRow {
  return { cells: cells.map((cell) => cellText(String(cell ?? ""))), line };
}

export function filledCells<Cell>({ cells }: Row<Cell>): Cell[] {
  return cells.filter((cell) => !isEmpty(cell));
}

/** How many empty cells a row starts with. */
export function indentOf({ cells }: TextRow): number {
  return cells.findIndex(Boolean);
}

export function isFilled({ cells }: Row): boolean {
  return extentOf(cells) > 0;
}

/** Whether a row holds a number anywhere but in the place of a label. */
export function hasNumber({ cells }: Row): boolean {
  return cells.some((cell, at) => (at > 0 || cells.length === 1) && kindOf(cell) === "number");
}

export function isSameRow(a: Row, b: Row): boolean {
  const text = (cell: unknown): string => String(cell ?? "").trim();
  const isAlike = a.cells.every((cell, at) => text(cell) === text(b.cells[at]));
  return isAlike && extentOf(a.cells) === extentOf(b.cells);
}

/** The count that occurs most often. Of several, the one that got there last. */
export function commonest(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  let best = 0;
  for (const count of counts) {
    tally.set(count, (tally.get(count) ?? 0) + 1);
    if (tally.get(count)! >= (tally.get(best) ?? 0)) best = count;
  }
  return best;
}

/** The usual length of the rows that hold numbers. Titles and notes do not count. */
export function widthOfNumbers(rows: readonly TextRow[]): number {
  return commonest(rows.filter(hasNumber).map(({ cells }) => cells.length));
}

/** A sample up to the end of its first table, so that notes and further tables affect no guess. */
export function firstTable(sample: readonly TextRow[]): TextRow[] {
  const last = sample.findLastIndex((row) => isFilled(row) && !/^#(?!\w)/.test(row.cells[0]));
  const rows = last > 0 ? sample.slice(0, last + 1) : sample;
  const blocks: TextRow[][] = [];
  for (const [index, row] of rows.entries()) {
    if (!isFilled(row)) continue;
    if (index === 0 || !isFilled(rows[index - 1])) blocks.push([]);
    blocks.at(-1)!.push(row);
  }
  const at = blocks.findIndex(isTable);
  if (at < 0) return [...rows];
  const width = commonest(blocks[at].map(({ cells }) => cells.length));
  const [corner] = blocks[at][0].cells;
  const other = blocks.slice(at + 1).find(([row, next]) => {
    const isHeader = row.cells[0] === corner && kindOf(corner) === "word";
    return isHeader || row.cells.length !== width || !(hasNumber(row) || headsLabels(row, next));
  });
  return rows.slice(0, other && rows.indexOf(other[0]));
}

/** Whether a row has text only above the labels of the next, as a section's or an index's name has. */
function headsLabels({ cells }: TextRow, next: TextRow | undefined): boolean {
  if (!next || isEmpty(next.cells[0])) return false;
  return next.cells.findIndex((cell, at) => at > 0 && kindOf(cell) === "number") >= extentOf(cells);
}

/** Details such as "Year,2024" come in pairs too, so a narrow table needs more rows to be one. */
function isTable(block: readonly TextRow[]): boolean {
  const numeric = block.filter((row) => hasNumber(row) && !isSetting(row));
  const isNarrow = numeric.every((row) => filledCells(row).length < 3);
  const above = block[block.indexOf(numeric[0]) - 1];
  const hasHeader = above !== undefined && extentOf(above.cells) >= extentOf(numeric[0].cells);
  return (
    numeric.length >= (isNarrow ? 3 : hasHeader ? 1 : 2) && numeric.length * 2 >= block.length - 1
  );
}

/** A line such as "units = mm" or "Units: mm", however the delimiter has cut it. */
export function isSetting({ cells }: TextRow): boolean {
  const [first = "", ...others] = cells;
  if (!/^\p{L}/u.test(first)) return false;
  if (others.slice(0, 3).includes("=") || (first.endsWith(":") && first.length > 2)) return true;
  return (
    /=|: /.test(first) && !others.some((cell) => /=|: /.test(cell) || kindOf(cell) === "number")
  );
}
