import { parseColor } from "../../color/parse-color.ts";
import type { ColorResolver, Rgba } from "../../color/rgba.ts";
import { check, refuse } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import * as rule from "../../error/rules.ts";
import { show } from "../../error/show.ts";
import { calendarOf, cellOfDay, dayOfDate } from "../../grid/calendar.ts";
import type { Grid } from "../../grid/grid.ts";
import { once } from "../../memo/once.ts";
import { DAY, timeLabel } from "../../time/names.ts";
import { parseDate } from "../../time/parse-date.ts";
import { zoneOffset } from "../../time/zone.ts";
import type { Span } from "../axis/bands.ts";
import { type ResolvedAxis, offsetAt, offsetsOfCells, positionAt } from "../axis/resolved-axis.ts";
import type { Point } from "../marks.ts";
import type { Annotation, AxisPosition } from "./annotation.ts";

/**
 * An annotation whose positions have been turned into offsets along the two axes. For a single
 * position, both ends of a span are equal. A span is undefined if the annotation covers that whole
 * axis, and NaN if its position is not on the axis.
 */
export interface Located {
  x?: Span;
  y?: Span;
  points?: Point[];
  label: string;
  color?: Rgba;
}

/** The plot that annotations are placed on. */
interface AnnotatedPlot {
  grid: Grid;
  x: ResolvedAxis;
  y: ResolvedAxis;
  resolve?: ColorResolver;
  /**
   * Whether to allow a label that the grid lacks. It may have scrolled out of a stream, or be in
   * another panel.
   */
  mayLackLabels?: boolean;
}

const isPosition = (value: unknown): boolean =>
  rule.isText(value) ||
  ((typeof value === "number" || value instanceof Date) && !Number.isNaN(+value));
const place = rule.is(
  "a number, a date or a label, or a pair of them",
  (value) => isPosition(value) || rule.isPair(value, isPosition),
);
const isCorner = (point: unknown): boolean =>
  rule.isPair(point, (value) => isPosition(value) || value == null || Number.isNaN(value));

const ANNOTATION: rule.Rules<Annotation> = {
  x: place,
  y: place,
  points: rule.listOf(rule.is("a pair [x, y]", isCorner)),
  date: rule.is('a day such as "2024-07-19", or a Date', (value) => Number.isFinite(dayOf(value))),
  label: rule.text,
  color: rule.text,
};

export const checkAnnotations = rule.listOf((name, annotation) => {
  rule.shaped(ANNOTATION)(name, annotation);
  const { x, y, points, date } = annotation as Annotation;
  if ([x ?? y, points, date].filter((given) => given !== undefined).length === 1) return;
  throw new FairheatError(
    "option",
    `${name} needs x, y or both, or else points. In a calendar it may have a date instead.`,
  );
});

export function locate(annotations: readonly Annotation[] = [], plot: AnnotatedPlot): Located[] {
  const [across, down] = [plot.x, plot.y].map((each) => finder(each, plot.mayLackLabels));
  return annotations.map(({ x, y, points, date, label = "", color }, i) => {
    const name = `annotations[${i}]`;
    const span = (key: string, find: Finder, given: Annotation["x"]): Span | undefined => {
      if (given === undefined) return undefined;
      if (Array.isArray(given)) {
        const offsets = given.flatMap((position: AxisPosition) => find(`${name}.${key}`, position));
        return [Math.min(...offsets), Math.max(...offsets)];
      }
      const middle = middleOf(find(`${name}.${key}`, given as AxisPosition));
      return [middle, middle];
    };
    const corner = (find: Finder, position: AxisPosition | null): number =>
      isPosition(position) ? middleOf(find(`${name}.points`, position!)) : NaN;
    return {
      x: span("x", across, x),
      y: span("y", down, y),
      ...(date !== undefined && dayBox(name, date, plot)),
      points:
        points &&
        brokenAtHoles(
          points.map((point): Point => [corner(across, point[0]), corner(down, point[1])]),
          plot.x,
        ),
      label,
      color: color === undefined ? undefined : parseColor(`${name}.color`, color, plot.resolve),
    };
  });
}

/** The offsets of the cell for a day, which are NaN if the calendar does not show that day. */
function dayBox(
  name: string,
  date: string | Date,
  { grid, x, y }: AnnotatedPlot,
): Pick<Located, "x" | "y"> {
  const layout = calendarOf(grid);
  if (!layout && grid.values.length > 0)
    refuse(`${name}.date`, "the grid is not a calendar. Use x for a time axis.");
  const [column, row] = (layout && cellOfDay(layout, dayOf(date))) ?? [];
  if (column === undefined) return { x: [NaN, NaN], y: [NaN, NaN] };
  return { x: offsetsOfCells(x, [column, column + 1]), y: offsetsOfCells(y, [row!, row! + 1]) };
}

function dayOf(date: unknown): number {
  return Math.floor(date instanceof Date ? +date / DAY : rule.isText(date) ? dayOfDate(date) : NaN);
}

/**
 * Makes a function that gives a position's offset along an axis. A label or an index stands for the
 * middle of its cell.
 */
export function offsetFinder(axis: ResolvedAxis): (name: string, position: AxisPosition) => number {
  const find = finder(axis);
  return (name, position) => {
    if (Number.isNaN(position)) return NaN;
    check(isPosition(position), name, "a number, a date or a label", position);
    return middleOf(find(name, position));
  };
}

/**
 * Breaks a line wherever it steps over a hole in the axis, from the cell before it to the cell
 * after. Such a line has no data for the hole, and joining its ends would suggest that it had.
 */
function brokenAtHoles(points: Point[], x: ResolvedAxis): Point[] {
  const { positionScale } = x;
  if (!positionScale?.hasHoles) return points;
  return points.flatMap((point, i): Point[] => {
    const [from, to] = [Math.min, Math.max].map((pick) => pick(points[i - 1]?.[0], point[0]));
    const cell = Math.floor(positionAt(x, to));
    const [before, after] = [positionScale.end(cell - 1), positionScale.start(cell)];
    const crosses =
      before < after && to >= after && from <= before && from >= positionScale.start(cell - 1);
    return crosses ? [[NaN, NaN], point] : [point];
  });
}

/**
 * Gives the offsets that a position covers: the two edges of its cell, or a value's offset twice.
 */
type Finder = (name: string, position: AxisPosition) => Span;

function finder(resolved: ResolvedAxis, mayLackLabels = false): Finder {
  const { keys, positionScale, axis, count } = resolved;
  // The entries are reversed so that the first of several cells with one label wins.
  const cells = once(() => new Map(keys?.map((each, cell) => [each, cell] as const).reverse()));
  const cellOf = (key: string): number | undefined => cells().get(key);

  return (name, position) => {
    if (count === 0) return [NaN, NaN];
    const value = rule.isText(position)
      ? valueOfText(position, axis.type === "time", axis.timeZone)
      : +position;
    const labels = resolved.isLabelled || value === undefined ? labelsFor(position) : [];
    const cell = labels.map(cellOf).find((found) => found !== undefined);
    if (cell !== undefined) return offsetsOfCells(resolved, [cell, cell + 1]);
    if (positionScale && value !== undefined)
      return [positionScale.offsetOf(value), positionScale.offsetOf(value)];
    if (keys) {
      if (mayLackLabels) return [NaN, NaN];
      const noun = resolved.name === "xAxis" ? "column" : "row";
      throw new FairheatError(
        "option",
        `${name}: no ${noun} has the label ${show(labelsFor(position)[0])}.`,
      );
    }
    const wanted = positionScale
      ? "a number or a date"
      : "the index of a cell, since that axis has no labels or values";
    check(value !== undefined && !(position instanceof Date), name, wanted, position);
    return [offsetAt(resolved, value), offsetAt(resolved, value + 1)];
  };
}

/**
 * The labels that a position may match. A date also matches the label of its day, its month or its
 * year.
 */
export function labelsFor(position: AxisPosition): string[] {
  if (!(position instanceof Date)) return [String(position)];
  const iso = position.toISOString();
  return [timeLabel(+position), iso, ...[10, 7, 4].map((length) => iso.slice(0, length))];
}

/**
 * Reads text as a number, or on a time axis as a date, since flags and JSON can only give a date as
 * text. A date with no UTC offset is in the axis's time zone.
 */
export function valueOfText(text: string, isTime: boolean, timeZone?: string): number | undefined {
  const date = isTime ? parseDate(text) : undefined;
  if (!date) return text.trim() === "" || Number.isNaN(+text) ? undefined : +text;
  const offset = zoneOffset("axis", timeZone);
  return date.time - (date.offset ?? offset(date.time - offset(date.time)));
}

function middleOf([from, to]: Span): number {
  return from === to ? from : (from + to) / 2;
}
