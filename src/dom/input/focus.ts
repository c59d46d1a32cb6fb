import type { Figure } from "../../figure/figure.ts";
import type { Point } from "../../figure/marks.ts";
import { wholeView } from "../../figure/whole-view.ts";
import type { ViewParts } from "../parts.ts";
import { type Area, pointOfCell } from "../state/range.ts";
import { nearestPainted } from "./step.ts";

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

/**
 * After an arrow key at a panel's edge, makes the next panel that way the current one, and returns
 * the cell on its facing edge. Left and right go through the panels in reading order.
 */
export function enterNextPanel(
  { model, painter }: ViewParts,
  from: Point,
  [across, down]: Move,
): Point | undefined {
  if (Math.abs(across) + Math.abs(down) !== 1) return undefined;
  const { panels } = model.picture.prepared;
  const step = across + down * columnsOf(painter.shown?.figure);
  let next = model.state.panel + step;
  while (panels[next]?.grid.values.length === 0) next += step;
  if (!panels[next]) return undefined;
  model.state.panel = next;
  const rows = model.options.origin === "bottom" ? -down : down;
  const [column, row] = [across, rows].map((way, i) =>
    way === 0 ? from[i] : way > 0 ? 0 : Infinity,
  );
  return nearestPainted(panels[next], [column, row], wholeView(panels[next]));
}

/** How many panels stand side by side. Without a layout, as under jsdom, they count as one column. */
function columnsOf(figure: Figure | undefined): number {
  const lefts = figure?.panels.flatMap(({ cells }) => cells?.x ?? []);
  return figure?.composition?.panels?.margins.left.length ?? (new Set(lefts).size || 1);
}
