import type { Point } from "../../figure/marks.ts";
import type { ViewParts } from "../parts.ts";
import { type Area, pointOfCell } from "../state/range.ts";

/** Columns to the right and rows down, as seen on the screen. Infinity goes to the end. */
export type Move = readonly [across: number, down: number];

const ARROWS: Partial<Record<string, Move>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};
const PAGES: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1 };
/** The rows in a page of a view that does not scroll. */
const PAGE_ROWS = 10;

/** How far a key moves the focus, if it does. */
export function moveOfKey({ key }: KeyboardEvent, { model }: ViewParts): Move | undefined {
  const pages = PAGES[key];
  if (!pages) return ARROWS[key];
  const [start, end] = model.state.viewport.rows;
  return [0, pages * (model.scrolls ? Math.max(1, end - start - 2) : PAGE_ROWS)];
}

/** Puts the keyboard's focus on a cell, pans or scrolls it into view, and paints the result now. */
export function moveFocus({ model, navigator, scroller, painter }: ViewParts, cell: Point): void {
  const [columns, rows] = model.state.viewAxes.directions;
  const area: Area = [pointOfCell(columns, cell[0]), pointOfCell(rows, cell[1])];
  model.state.set("focus", area, "user");
  if (model.scrolls) scroller.reveal(area, "user");
  else navigator.include(cell);
  painter.highlight();
  painter.flush(true);
}
