import { parseColor } from "../../color/parse-color.ts";
import type { ColorResolver, Rgba } from "../../color/rgba.ts";
import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import * as rule from "../../error/rules.ts";
import { show } from "../../error/show.ts";
import { timeLabel } from "../../time/names.ts";
import { parseDate } from "../../time/parse-date.ts";
import { zoneOffset } from "../../time/zone.ts";
import type { Span } from "../axis/bands.ts";
import { type ResolvedAxis, offsetAt, offsetsOfCells, positionAt } from "../axis/resolved-axis.ts";
import type { Point } from "../marks.ts";
import type { Annotation, Position } from "./annotation.ts";

/**
 * An annotation as offsets along the two axes. A span's ends are equal for a single position, and
 * it is undefined where the annotation covers the whole axis. NaN is a place that is not there.
 */
export interface Located {
  x?: Span;
  y?: Span;
  points?: Point[];
  label: string;
  color?: Rgba;
}

interface Setting {
  x: ResolvedAxis;
  y: ResolvedAxis;
  resolve?: ColorResolver;
  /** Whether a label that is not there has merely left a stream, and so is no error. */
  isStreamed?: boolean;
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
  label: rule.text,
  color: rule.text,
};

export const checkAnnotations = rule.listOf((name, annotation) => {
  rule.shaped(ANNOTATION)(name, annotation);
  const { x, y, points } = annotation as Annotation;
  if ((x !== undefined || y !== undefined) !== (points !== undefined)) return;
  throw new FairheatError("option", `${name} needs x, y or both, or else points.`);
});

export function locate(annotations: readonly Annotation[] = [], setting: Setting): Located[] {
  const [across, down] = [setting.x, setting.y].map((each) => finder(each, setting.isStreamed));
  return annotations.map(({ x, y, points, label = "", color }, i) => {
    const name = `annotations[${i}]`;
    const span = (key: string, find: Finder, given: Annotation["x"]): Span | undefined => {
      if (given === undefined) return undefined;
      if (Array.isArray(given)) {
        const offsets = given.flatMap((position: Position) => find(`${name}.${key}`, position));
        return [Math.min(...offsets), Math.max(...offsets)];
      }
      const middle = middleOf(find(`${name}.${key}`, given as Position));
      return [middle, middle];
    };
    const corner = (find: Finder, position: Position | null): number =>
      isPosition(position) ? middleOf(find(`${name}.points`, position!)) : NaN;
    return {
      x: span("x", across, x),
      y: span("y", down, y),
      points:
        points &&
        brokenAtHoles(
          points.map((point): Point => [corner(across, point[0]), corner(down, point[1])]),
          setting.x,
        ),
      label,
      color: color === undefined ? undefined : parseColor(`${name}.color`, color, setting.resolve),
    };
  });
}

/** A line that follows the cells says nothing of a hole among them, so a step across one is cut. */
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

/** The offsets that a position covers: the two edges of a cell, or one value's twice. */
type Finder = (name: string, position: Position) => Span;

function finder(resolved: ResolvedAxis, isStreamed = false): Finder {
  const { keys, positionScale, axis, count } = resolved;
  let cells: Map<string, number> | undefined;
  const cellOf = (key: string): number | undefined =>
    (cells ??= new Map(keys?.map((each, cell) => [each, cell] as const).reverse())).get(key);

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
      if (isStreamed) return [NaN, NaN];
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

/** The labels that a position may go by. A date is also within its day, its month and its year. */
export function labelsFor(position: Position): string[] {
  if (!(position instanceof Date)) return [String(position)];
  const iso = position.toISOString();
  return [timeLabel(+position), iso, ...[10, 7, 4].map((length) => iso.slice(0, length))];
}

/** Flags and JSON have only text for a date. With no offset, it is on the axis's own clock. */
export function valueOfText(text: string, isTime: boolean, timeZone?: string): number | undefined {
  const date = isTime ? parseDate(text) : undefined;
  if (!date) return text.trim() === "" || Number.isNaN(+text) ? undefined : +text;
  const offset = zoneOffset("axis", timeZone);
  return date.time - (date.offset ?? offset(date.time - offset(date.time)));
}

function middleOf([from, to]: Span): number {
  return from === to ? from : (from + to) / 2;
}
