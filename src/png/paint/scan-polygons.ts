// Finds the exact share of each pixel that polygons cover. Each edge notes, in the pixels that it
// crosses, how much the coverage changes there; a running sum along each row then gives the coverage.
import type { Box, Point } from "../../figure/marks.ts";
import { workspace } from "../../kernel/workspace.ts";
import { clamp } from "../../numeric/clamp.ts";

export type Polygons = readonly (readonly Point[])[];

/** Takes the pixels of row `y` from `left` up to `right`, which share a coverage of 1 to 255. */
export type RunVisitor = (y: number, left: number, right: number, coverage: number) => void;

/** For each pixel of a box, by how much its coverage exceeds that of the pixel to its left. */
interface CoverageSteps {
  steps: Float64Array;
  width: number;
  height: number;
  /** A row has two spare places, for edges that lie on the right side of the box. */
  stride: number;
}

const stepSpace = /* @__PURE__ */ workspace(Float64Array);

/**
 * Visits the runs of pixels that the polygons cover within `box`, which is on whole pixels. As on a
 * canvas, a polygon that runs the other way round cuts a hole in the one around it.
 */
export function scanPolygons(polygons: Polygons, box: Box, visit: RunVisitor): void {
  const { width, height } = box;
  if (!(width > 0 && height > 0)) return;
  const stride = width + 2;
  const area = { steps: stepSpace(stride * height).fill(0), width, height, stride };
  for (const polygon of polygons) {
    for (let i = 0; i < polygon.length; i++) {
      const from = polygon[i === 0 ? polygon.length - 1 : i - 1];
      const to = polygon[i];
      addEdge(area, from[0] - box.x, from[1] - box.y, to[0] - box.x, to[1] - box.y);
    }
  }
  const { steps } = area;
  for (let row = 0; row < height; row++) {
    const line = row * stride;
    let sum = 0;
    for (let left = 0, right = 1; left < width; left = right++) {
      sum += steps[line + left];
      while (right < width && steps[line + right] === 0) right++;
      const coverage = (Math.min(Math.abs(sum), 1) * 255 + 0.5) | 0;
      if (coverage > 0) visit(box.y + row, box.x + left, box.x + right, coverage);
    }
  }
}

function addEdge(area: CoverageSteps, x0: number, y0: number, x1: number, y1: number): void {
  const top = Math.max(Math.min(y0, y1), 0);
  const bottom = Math.min(Math.max(y0, y1), area.height);
  if (top >= bottom) return;
  const direction = y1 > y0 ? 1 : -1;
  const slope = (x1 - x0) / (y1 - y0);
  for (let row = Math.floor(top); row < bottom; row++) {
    const enters = Math.max(top, row);
    const leaves = Math.min(bottom, row + 1);
    const a = x0 + (enters - y0) * slope;
    const b = x0 + (leaves - y0) * slope;
    addCrossing(area, row, Math.min(a, b), Math.max(a, b), direction * (leaves - enters));
  }
}

/** Adds the part of an edge that lies in one row. It spans `rise` of the row's height. */
function addCrossing(
  { steps, width, stride }: CoverageSteps,
  row: number,
  left: number,
  right: number,
  rise: number,
): void {
  const line = row * stride;
  const start = clamp(left, 0, width);
  const end = clamp(right, 0, width);
  if (start === end) return addPiece(steps, line, start, rise);
  const risePerPixel = rise / (right - left);
  // What lies to the left of the box covers all of the row.
  if (left < 0) steps[line] -= left * risePerPixel;
  for (let from = start; from < end;) {
    const to = Math.min(Math.floor(from) + 1, end);
    addPiece(steps, line, (from + to) / 2, (to - from) * risePerPixel);
    from = to;
  }
}

/** A piece of an edge covers what lies right of its `middle` in its own pixel, and all of the next. */
function addPiece(steps: Float64Array, line: number, middle: number, rise: number): void {
  const pixel = middle | 0;
  const uncovered = rise * (middle - pixel);
  steps[line + pixel] += rise - uncovered;
  steps[line + pixel + 1] += uncovered;
}
