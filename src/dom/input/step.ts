import type { Viewport } from "../../figure/axis/bands.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Point } from "../../figure/marks.ts";
import { clamp } from "../../numeric/clamp.ts";
import { isPainted } from "../inspect/cell.ts";

/** Where a move ends: on the next painted cell that way, or else on the last one before it. */
export function stepped(heatmap: PreparedHeatmap, from: Point, by: Point): Point {
  const { width, height } = heatmap.grid;
  const wanted: Point = [within(from[0] + by[0], 0, width), within(from[1] + by[1], 0, height)];
  if (by[0] && by[1])
    return nearestPainted(heatmap, wanted, { columns: [0, width], rows: [0, height] });
  for (const way of [1, -1]) {
    const [across, down] = by.map((length) => Math.sign(length) * way);
    for (
      let [column, row] = wanted;
      column >= 0 && column < width && row >= 0 && row < height;
      column += across, row += down
    ) {
      if (isPainted(heatmap, [column, row])) return [column, row];
    }
  }
  return from;
}

/** The cell in view that is nearest to one, or if that is not painted the next in reading order. */
export function nearestPainted(
  heatmap: PreparedHeatmap,
  [column, row]: Point,
  { columns, rows }: Viewport,
): Point {
  const [width, height] = [columns[1] - columns[0], rows[1] - rows[0]];
  const start = (within(row, ...rows) - rows[0]) * width + within(column, ...columns) - columns[0];
  for (let i = 0; i < width * height; i++) {
    const index = (start + i) % (width * height);
    const cell: Point = [columns[0] + (index % width), rows[0] + Math.floor(index / width)];
    if (isPainted(heatmap, cell)) return cell;
  }
  return [column, row];
}

function within(at: number, start: number, end: number): number {
  return clamp(at, start, end - 1);
}
