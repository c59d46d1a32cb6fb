import type { Span } from "../../figure/axis/bands.ts";
import { offsetsOfCells } from "../../figure/axis/resolved-axis.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Point } from "../../figure/marks.ts";
import { ascending } from "../state/range.ts";

/** The labels of the annotations that touch a cell. */
export function annotationsOn(heatmap: PreparedHeatmap, column: number, row: number): string[] {
  const across = offsetsOfCells(heatmap.x, [column, column + 1]);
  const down = offsetsOfCells(heatmap.y, [row, row + 1]);
  return heatmap.annotations
    .filter(({ x, y, points, label }) => {
      if (label === "") return false;
      if (!points) return meets(x, across) && meets(y, down);
      return points.some((point, i) => crosses(points[i - 1] ?? point, point, across, down));
    })
    .map(({ label }) => label);
}

/** A rule on an edge touches the cells on both sides. A band that merely ends there does not. */
function meets(span: Span | undefined, [start, end]: Span): boolean {
  if (!span) return true;
  return span[0] === span[1]
    ? span[0] >= start && span[0] <= end
    : span[0] < end && span[1] > start;
}

/** Whether a segment of a line passes through a cell. */
function crosses(from: Point, to: Point, across: Span, down: Span): boolean {
  const run = ascending([from[0], to[0]]);
  if (!meets(run, across)) return false;
  if (run[0] === run[1]) return meets(ascending([from[1], to[1]]), down);
  const heightAt = (x: number): number =>
    from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
  const [left, right] = [Math.max(run[0], across[0]), Math.min(run[1], across[1])];
  return meets(ascending([heightAt(left), heightAt(right)]), down);
}
