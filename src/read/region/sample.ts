import { extentOf, isEmpty, kindOf } from "../cell/cell.ts";
import type { Row } from "../table.ts";

export type TextRow = Row<string>;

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

export function commonest(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  let best = 0;
  for (const count of counts) {
    tally.set(count, (tally.get(count) ?? 0) + 1);
    if (tally.get(count)! >= (tally.get(best) ?? 0)) best = count;
  }
  return best;
}

/** A sample up to the end of its first table, so that notes and further tables sway no guess. */
export function firstTable(rows: readonly TextRow[]): TextRow[] {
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
  const other = blocks.slice(at + 1).find(([row]) => {
    const isHeader = row.cells[0] === corner && kindOf(corner) === "word";
    return isHeader || row.cells.length !== width || !hasNumber(row);
  });
  return rows.slice(0, other && rows.indexOf(other[0]));
}

/** Details such as "Year,2024" come in pairs too, so a narrow table needs more rows to be one. */
function isTable(block: readonly TextRow[]): boolean {
  const numeric = block.filter((row) => hasNumber(row) && !isSetting(row));
  const isNarrow = numeric.every(({ cells }) => cells.filter((cell) => !isEmpty(cell)).length < 3);
  return numeric.length >= (isNarrow ? 3 : 2) && numeric.length * 2 >= block.length;
}

/** A line such as "units = mm", however the delimiter has cut it. */
export function isSetting({ cells }: TextRow): boolean {
  if (cells.length > 1 && cells.slice(1, 4).includes("=")) return kindOf(cells[0]) === "word";
  return (
    /^\s*\p{L}[^=]*=/u.test(cells[0] ?? "") && !cells.slice(1).some((cell) => cell.includes("="))
  );
}
