import { calendarOf, type DayStrip, monthsOf, weekOf } from "../../grid/calendar.ts";
import type { Grid } from "../../grid/grid.ts";
import { bandOfCell, type Bands, cellSpan, narrowestCell } from "../axis/bands.ts";
import type { Plot } from "../layout/block.ts";
import { type Mark, path, type Point } from "../marks.ts";

/** In CSS pixels. Cells smaller than this would be lost among the lines, so none are drawn. */
const SMALLEST_CELL = 3;
/** In CSS pixels. Cells smaller than this get lines with no casing, which is a wider line under each. */
const SMALLEST_CASED = 7;

/** A line round each month of a calendar, in the gaps between its cells. */
export function monthOutlines(grid: Grid, { x, y, context }: Plot): Mark[] {
  const layout = calendarOf(grid);
  if (!layout || layout.name === "months") return [];
  const cell = Math.min(narrowestCell(x.bands), narrowestCell(y.bands));
  if (cell < context.cssPx(SMALLEST_CELL)) return [];
  const stroke = context.cssPx(1);
  const [across, down] = [x, y].map(({ bands }) => boundaries(bands, stroke));
  const lines = layout.strips
    .flatMap((strip) =>
      monthsOf(strip).flatMap(({ from, to }) => sidesOf(strip, from, to, strip.left + strip.top)),
    )
    .map((side) =>
      layout.name === "vertical" ? side.map(([week, day]): Point => [day, week]) : side,
    )
    .flatMap(([from, to]) => {
      const [xs, ys] = [across(from[0], to[0]), down(from[1], to[1])];
      return xs && ys ? [[0, 1].map((end): Point => [xs[end], ys[end]])] : [];
    });
  // With the page's colour on both sides, the line shows between cells of any colour.
  const casing = path(lines, 3 * stroke, context.theme.backdrop);
  const line = path(lines, stroke, context.theme.muted);
  return cell < context.cssPx(SMALLEST_CASED) ? [line] : [casing, line];
}

/**
 * The sides of the outline round the days from `from` to `to`. Its points are [week, weekday], and
 * `top` is the position of the strip's first weekday.
 */
function sidesOf(strip: DayStrip, from: number, to: number, top: number): [Point, Point][] {
  const [left, right] = [weekOf(strip, from), weekOf(strip, to)];
  const [start, end] = [top + ((from - strip.origin) % 7), top + ((to - strip.origin) % 7) + 1];
  // If fewer than seven days run over the end of a week, their two parts do not touch, and each
  // gets an outline.
  if (left < right && to - from < 7) {
    const split = strip.origin + right * 7;
    return [...sidesOf(strip, from, split - 1, top), ...sidesOf(strip, split, to, top)];
  }
  const [highest, lowest] = left === right ? [start, end] : [top, top + 7];
  const corners: Point[] = [
    [left, start],
    [left + 1, start],
    [left + 1, highest],
    [right + 1, highest],
    [right + 1, end],
    [right, end],
    [right, lowest],
    [left, lowest],
  ];
  return corners.map((corner, i) => [corners.at(i - 1)!, corner]);
}

/**
 * Makes a function from two boundaries between cells to the pixels at which a line joining them
 * starts and ends. The line is cut to the view, and undefined if none of it is in view.
 */
function boundaries(bands: Bands, stroke: number) {
  const [first, last] = cellSpan(bands);
  const gap = bands.count > 1 ? bands.starts[1] - bands.ends[0] : 0;
  // A stroke is crisp when its sides lie on whole pixels.
  const inset = Math.floor((gap - stroke) / 2) + stroke / 2 - gap;
  const pixelOf = (boundary: number): number => {
    const start = boundary >= last ? bands.size + gap : bands.starts[bandOfCell(bands, boundary)];
    return bands.isFlipped ? bands.size - start - inset : start + inset;
  };
  return (from: number, to: number): number[] | undefined =>
    Math.max(from, to) < first || Math.min(from, to) > last ? undefined : [from, to].map(pixelOf);
}
