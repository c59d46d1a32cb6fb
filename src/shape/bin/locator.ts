import { BATCH_SIZE, type Batch } from "./batch.ts";
import type { Bins } from "./bin-axis.ts";
import { WARPS } from "./bin-edges.ts";

/** Guesses a position's bin with one multiplication, and corrects it against the exact edges. */
export class Locator {
  readonly bins: Bins;
  /** A position's bin is about `(warp(position) - start) * density`. */
  readonly start: number;
  readonly density: number;
  /** The edges, with the outer two at infinity so that every position lies between two. */
  readonly edges: Float64Array;
  #warped?: Float64Array;

  constructor(bins: Bins) {
    const { count, at, spacing } = bins;
    const { to } = WARPS[spacing];
    this.bins = bins;
    this.start = to(at(0));
    this.density = count / (to(at(count)) - this.start);
    this.edges = Float64Array.from({ length: count + 1 }, (_, i) => at(i));
    [this.edges[0], this.edges[count]] = [-Infinity, Infinity];
  }

  get isEven(): boolean {
    return this.bins.spacing === "linear" || this.bins.spacing === "time";
  }

  /** A batch's positions in the measure that makes the bins even, valid until the next call. */
  warp(positions: Float64Array): Float64Array {
    if (this.isEven) return positions;
    const warped = (this.#warped ??= new Float64Array(BATCH_SIZE));
    const { to } = WARPS[this.bins.spacing];
    for (let i = 0; i < positions.length; i++) warped[i] = to(positions[i]);
    return warped;
  }

  /** The bin of a position, from a guess. One on an edge goes to the upper bin. */
  correct(guess: number, position: number): number {
    const { edges } = this;
    let bin = Math.max(0, Math.min(guess, edges.length - 2));
    while (position < edges[bin]) bin--;
    while (position >= edges[bin + 1]) bin++;
    return bin;
  }
}

/** Writes each point's cell, counting row by row from the highest, or -1 if it has none. */
export function locate({ x, y }: Batch, across: Locator, up: Locator, cells: Int32Array): void {
  const xWarped = across.warp(x);
  const yWarped = up.warp(y);
  const xEdges = across.edges;
  const yEdges = up.edges;
  const width = xEdges.length - 1;
  const height = yEdges.length - 1;
  // The plus signs have the engine unbox each number here, and not at every turn of the loop.
  const left = +across.bins.lo;
  const right = +across.bins.hi;
  const xStart = +across.start;
  const xDensity = +across.density;
  const bottom = +up.bins.lo;
  const top = +up.bins.hi;
  const yStart = +up.start;
  const yDensity = +up.density;
  for (let i = 0; i < x.length; i++) {
    const a = x[i];
    const b = y[i];
    if (a >= left && a <= right && b >= bottom && b <= top) {
      let column = ((xWarped[i] - xStart) * xDensity) | 0;
      let row = ((yWarped[i] - yStart) * yDensity) | 0;
      if (!(column >= 0 && column < width && a >= xEdges[column] && a < xEdges[column + 1])) {
        column = across.correct(column, a);
      }
      if (!(row >= 0 && row < height && b >= yEdges[row] && b < yEdges[row + 1])) {
        row = up.correct(row, b);
      }
      cells[i] = (height - 1 - row) * width + column;
    } else cells[i] = -1;
  }
}
