import { extent, ticks } from "d3-array";
import { contours as d3Contours } from "d3-contour";
import { refuse } from "../error/check.ts";
import type { LayerPlot } from "../figure/layer/layer.ts";

/** A run of [x, y] points. */
export type Polyline = number[][];

/** The lines at each level, in positions where 0.5 is the middle of the first cell. */
export function isolines(
  grid: LayerPlot["grid"],
  levels: number | readonly number[],
): { value: number; lines: Polyline[] }[] {
  const { width, height } = grid;
  if (grid.categories) refuse("contours", "they need numbers, and this grid has categories.");
  const values = Float64Array.from(grid.values as ArrayLike<number>, (value) =>
    Number.isFinite(value) ? value : NaN,
  );
  const [lo = 0, hi = 0] = extent(values);
  const wanted = typeof levels === "number" ? ticks(lo, hi, levels) : [...new Set(levels)];

  // d3-contour gives closed outlines of the regions at or above a level. Part of such an outline
  // may run along the grid's border or a missing cell. The region merely ends there, and the values
  // do not cross the level, so those parts are dropped.
  const valueAt = (x: number, y: number): number =>
    x >= 0 && x < width ? values[y * width + x] : NaN;
  const isCrossing = ([x, y]: number[], level: number): boolean => {
    const [a, b] = [Math.floor, Math.ceil].map((round) => valueAt(round(x - 0.5), round(y - 0.5)));
    return Math.min(a, b) <= level && level <= Math.max(a, b);
  };
  const { contour } = d3Contours().size([width, height]);
  return wanted
    .filter((value) => value > lo && value <= hi)
    .map((value) => {
      const rings = contour(values as unknown as number[], value).coordinates.flat();
      return {
        value,
        lines: rings.flatMap((ring) => runsOf(ring, (point) => isCrossing(point, value))),
      };
    });
}

/** The runs of a closed ring's points that pass a test. */
function runsOf(ring: Polyline, test: (point: number[]) => boolean): Polyline[] {
  const gap = ring.findIndex((point) => !test(point));
  if (gap < 0) return [ring];
  const runs: Polyline[] = [];
  // Starting at a gap keeps a run whole where it passes the ring's own start.
  for (const point of [...ring.slice(gap), ...ring.slice(1, gap)]) {
    if (test(point)) runs.at(-1)!.push(point);
    else if (runs.at(-1)?.length !== 0) runs.push([]);
  }
  return runs.filter(({ length }) => length > 1);
}
