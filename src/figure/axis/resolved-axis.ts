import type { Axis } from "../../grid/axis.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { type LineTotals, lineTotals } from "../../grid/line-totals.ts";
import { once } from "../../memo/once.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { Format } from "../../text/number-format.ts";
import type { Span } from "./bands.ts";
import { mergeAxis } from "../../grid/check/check-axis.ts";
import { type PositionScale, positionScaleOf } from "./position-scale.ts";
import { lastAtOrBelow } from "./last-at-or-below.ts";

/**
 * The columns or the rows of a grid, and the values that they stand for. A position counts cells:
 * 0.5 is the middle of the first.
 */
export interface ResolvedAxis {
  name: "xAxis" | "yAxis";
  /** The grid's own axis, overridden by the caller's. It spaces the cells even when it is not shown. */
  axis: Axis;
  isShown: boolean;
  side: NonNullable<Axis["position"]>;
  count: number;
  /** The grid's own labels, by which annotations and tracks name cells. */
  keys?: readonly string[];
  /** The labels as they are written, in the picture's language. */
  labels?: readonly string[];
  positionScale?: PositionScale;
  /** Whether the axis shows the cells' labels, rather than ticks at round values. */
  isLabelled: boolean;
  format?: Format;
  /** The runs of `axis.groups` that have a name. */
  groups: AxisGroup[];
  /** Sums over each column, or each row, worked out when first asked for. */
  totals(): LineTotals;
}

export interface AxisGroup {
  name: string;
  cells: Span;
}

/** Its text is still the grid's own. `localizeAxis` puts that in the picture's language. */
export function resolveAxis(
  name: ResolvedAxis["name"],
  grid: DenseGrid,
  given: Axis | false | undefined,
): ResolvedAxis {
  const isAcross = name === "xAxis";
  const [count, keys] = isAcross ? [grid.width, grid.columnLabels] : [grid.height, grid.rowLabels];
  const axis = mergeAxis(name, count, grid[name], given || undefined);
  const hasValues = axis.extent || axis.edges || (axis.starts && axis.type === "time");
  return {
    name,
    axis,
    isShown: given !== false,
    // A tree of the rows goes on the left, so their labels then go on the right.
    side: axis.position ?? (isAcross ? "bottom" : axis.tree?.length ? "right" : "left"),
    count,
    keys,
    labels: keys,
    positionScale: positionScaleOf(axis, count),
    isLabelled: keys !== undefined && !hasValues,
    groups: groupsOf(axis),
    totals: once(() => lineTotals(grid, isAcross ? "column" : "row")),
  };
}

/** How far along the axis a position is, as an offset of its position scale, or else in cells. */
export function offsetAt({ positionScale, count }: ResolvedAxis, position: number): number {
  if (!positionScale || positionScale.isEven) return position;
  const cell = clamp(Math.floor(position), 0, count - 1);
  const start = positionScale.start(cell);
  return start + (positionScale.end(cell) - start) * (position - cell);
}

/** The position at an offset. All of a hole lies on the boundary between its two neighbours. */
export function positionAt({ positionScale, count }: ResolvedAxis, offset: number): number {
  if (!positionScale || positionScale.isEven) return offset;
  const cell = lastAtOrBelow(count, positionScale.start, offset);
  const start = positionScale.start(cell);
  const share = (offset - start) / (positionScale.end(cell) - start);
  return cell + (cell < count - 1 ? Math.min(share, 1) : share);
}

/** The position of a value, which may be outside the grid. An axis with no values counts cells. */
export function positionOf(resolved: ResolvedAxis, value: number): number {
  return positionAt(resolved, resolved.positionScale?.offsetOf(value) ?? value);
}

/** The offsets at the outer edges of a run of cells. */
export function offsetsOfCells({ positionScale }: ResolvedAxis, [start, end]: Span): Span {
  return positionScale ? [positionScale.start(start), positionScale.end(end - 1)] : [start, end];
}

/** The values at the outer edges of a run of cells, if the axis has values. */
export function valuesOfCells(
  { positionScale }: ResolvedAxis,
  [start, end]: Span,
): [number, number] | undefined {
  return positionScale && [positionScale.edgesOf(start)[0], positionScale.edgesOf(end - 1)[1]];
}

export function groupsOf({ groups: names = [] }: Axis): AxisGroup[] {
  const groups: AxisGroup[] = [];
  for (let start = 0, end = 1; start < names.length; start = end++) {
    while (names[end] === names[start]) end++;
    if (names[start] !== "") groups.push({ name: names[start], cells: [start, end] });
  }
  return groups;
}
