import { check, checkKeys, checkName, isRecord, refuse } from "../../error/check.ts";
import { labelsFor, valueOfText } from "../../figure/annotation/locate.ts";
import type { AxisPosition } from "../../figure/annotation/annotation.ts";
import type { Span } from "../../figure/axis/bands.ts";
import type { ResolvedAxis } from "../../figure/axis/resolved-axis.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { CursorInput, RegionInput } from "../view.ts";
import { type Area, ascending, pointOfCell, type AxisRange } from "./range.ts";
import type { ViewAxes } from "./panel-state.ts";

/** The area that a caller means by a region. */
export function readRegion(owner: "zoom" | "brush", region: RegionInput, viewAxes: ViewAxes): Area {
  checkKeys(owner, region, ["columns", "rows", "x", "y", "panel", "source"]);
  const read = (cellKey: "columns" | "rows", key: "x" | "y", i: number): AxisRange | undefined => {
    const [given, values, resolved] = [region[cellKey], region[key], viewAxes.directions[i]];
    // An event has an empty span of cells if it is about a hole, or about a grid with no cells yet.
    const isEmpty = given?.[0] === given?.[1] && (values != null || region.source !== undefined);
    const cells = isEmpty ? undefined : given;
    // A zoom prefers cells to values, so that `b.zoom(event)` links views whose axes have other units.
    const prefersCells = owner === "zoom" && !viewAxes.whole?.[i].positionScale;
    const isUsable = resolved.positionScale && Array.isArray(values) && values.every(isValue);
    if (values != null && (cells == null || (isUsable && !prefersCells) || resolved.count === 0)) {
      check(Array.isArray(values) && values.length === 2, `${owner}: ${key}`, "[from, to]", values);
      const range = readValues(`${owner}: ${key}`, values, resolved);
      const length = range.values ? range.values[1] - range.values[0] : 1;
      const canAsk = owner === "brush" || prefersCells || (length > 0 && length < Infinity);
      check(canAsk, `zoom: ${key}`, "two different, finite values to ask a source for", values);
      return range;
    }
    if (cells == null) return undefined;
    const isSpan = Array.isArray(cells) && cells.every(Number.isFinite) && cells[0] < cells[1];
    check(isSpan, `${owner}: ${cellKey}`, "[start, end] with start below end", cells);
    return {
      cells: owner === "zoom" && resolved.count > 0 ? slidInto(cells, resolved.count) : cells,
    };
  };
  return [read("columns", "x", 0), read("rows", "y", 1)];
}

/** The area that a caller means by a crosshair. */
export function readCursor(at: CursorInput, { directions }: ViewAxes): Area {
  const keys = ["x", "y", "column", "row"] as const;
  const isCursor = isRecord(at) && keys.some((key) => at[key] != null);
  check(isCursor, "cursor", "null, or an object with x, y, column or row", at);
  const read = (cellKey: "column" | "row", key: "x" | "y", i: number): AxisRange | undefined => {
    const [cell, value, resolved] = [
      (at as CursorInput)[cellKey],
      (at as CursorInput)[key],
      directions[i],
    ];
    if (value != null && (cell == null || resolved.positionScale || resolved.count === 0)) {
      const point = Array.isArray(value) ? middleOf(value) : value;
      return readValues(`cursor: ${key}`, [point, point], resolved);
    }
    if (cell == null) return undefined;
    check(Number.isInteger(cell), `cursor: ${cellKey}`, "a whole number", cell);
    const isInside = cell >= 0 && cell < resolved.count;
    return isInside ? pointOfCell(resolved, cell) : { cells: [cell, cell + 1] };
  };
  return [read("column", "x", 0), read("row", "y", 1)];
}

/** Reads positions as annotations do: as labels if the axis shows labels, and otherwise as values. */
function readValues(name: string, ends: readonly unknown[], resolved: ResolvedAxis): AxisRange {
  const { keys, positionScale, count, axis } = resolved;
  const wanted = keys ? "numbers, dates or labels" : "numbers or dates";
  for (const end of ends) check(isValue(end) || typeof end === "string", name, wanted, end);
  const positions = ends as AxisPosition[];
  const numbers = positions.map((end) =>
    typeof end === "string" ? valueOfText(end, axis.type === "time", axis.timeZone) : +end,
  );
  const isText = positions.every((end) => typeof end === "string");
  if (count === 0 && isText) return { labels: [positions[0], positions[1]] as [string, string] };
  if (keys && (isText || resolved.isLabelled)) {
    const [first, last] = positions.map((end) => labelsFor(end).find((key) => keys.includes(key)));
    if (first !== undefined && last !== undefined) return { labels: [first, last] };
    const unknown = positions[first === undefined ? 0 : 1];
    const hasValue = positionScale ? !numbers.includes(undefined) : typeof unknown === "number";
    if (!hasValue) refuseLabel(name, labelsFor(unknown)[0], keys);
  }
  numbers.forEach((value, i) => check(value !== undefined, name, wanted, ends[i]));
  const values = ascending([numbers[0]!, numbers[1]!]);
  if (positionScale || count === 0) return { values };
  // An axis with no values counts cells, as annotations do.
  const start = Math.floor(values[0]);
  return { cells: [start, Math.max(start + 1, Math.ceil(values[1]))] };
}

function refuseLabel(name: string, label: string, labels: readonly string[]): never {
  if (labels.length <= 20) checkName(name, label, labels);
  refuse(name, `there is no label ${JSON.stringify(label)}.`);
}

function isValue(value: unknown): boolean {
  return (typeof value === "number" || value instanceof Date) && !Number.isNaN(+value);
}

function middleOf([from, to]: number[]): number {
  return from / 2 + to / 2;
}

/** As many cells as were asked for, moved to lie inside the grid. */
function slidInto([start, end]: Span, count: number): Span {
  const length = clamp(Math.round(end - start), 1, count);
  const first = clamp(Math.round(start), 0, count - length);
  return [first, first + length];
}
