import { clamp } from "../../numeric/clamp.ts";
import { BATCH_SIZE, type Batch } from "./batch.ts";
import type { Bins } from "./bin-axis.ts";
import { WARPS } from "./bin-edges.ts";

/** Amounts, in bins, to add to a guess. The smallest one that exceeds the rounding error is used. */
const BIASES = [2 ** -20, 2 ** -10, 2 ** -3];

/** An upper bound on the relative error of a logarithm, in JavaScript or in a database. */
const LOG_ERROR = 2 ** -40;

/**
 * Guesses a position's bin as the whole part of `(warp(position) - start) * density`. The guess is biased
 * slightly upwards, so it can be wrong only just above a whole number. There the exact edges decide.
 */
export class Locator {
  readonly bins: Bins;
  readonly start: number;
  readonly density: number;
  /** A guess whose fractional part is above this is right. Infinity if the bins are only a few doubles wide. */
  readonly sureFrom: number;
  /** The edges, with the outer two at infinity so that every position lies between two. */
  readonly edges: Float64Array;
  #warped?: Float64Array;

  constructor(bins: Bins) {
    const { count, at, spacing } = bins;
    this.bins = bins;
    this.edges = Float64Array.from({ length: count + 1 }, (_, i) => at(i));
    const warped = this.edges.map(WARPS[spacing].to);
    const density = count / (warped[count] - warped[0]);
    const startFor = (bias: number) => warped[0] - bias / density;
    const outweighsRounding = (bias: number) =>
      warped.every((edge, i) => {
        const error = this.isEven ? 0 : Math.max(1, Math.abs(edge)) * LOG_ERROR * density;
        return Math.abs((edge - startFor(bias)) * density - i - bias) + error < bias / 2;
      });
    const bias = BIASES.find(outweighsRounding);
    this.start = startFor(bias ?? 0);
    this.density = density;
    this.sureFrom = 2 * (bias ?? Infinity);
    [this.edges[0], this.edges[count]] = [-Infinity, Infinity];
  }

  get isEven(): boolean {
    return this.bins.spacing === "linear" || this.bins.spacing === "time";
  }

  /** A batch's positions transformed so that the bins are equally wide, valid until the next call. */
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
    let bin = clamp(guess, 0, edges.length - 2);
    while (position < edges[bin]) bin--;
    while (position >= edges[bin + 1]) bin++;
    return bin;
  }
}

/** Writes each point's cell, counting row by row from the highest, or -1 if it has none. */
export function locate({ x, y }: Batch, across: Locator, up: Locator, cells: Int32Array): void {
  const xWarped = across.warp(x);
  const yWarped = up.warp(y);
  const width = across.bins.count;
  const lastRow = up.bins.count - 1;
  // The plus signs make the JavaScript engine unbox each number once, here, and not in the loop.
  const left = +across.bins.lo;
  const right = +across.bins.hi;
  const xStart = +across.start;
  const xDensity = +across.density;
  const xSure = +across.sureFrom;
  const bottom = +up.bins.lo;
  const top = +up.bins.hi;
  const yStart = +up.start;
  const yDensity = +up.density;
  const ySure = +up.sureFrom;
  for (let i = 0; i < x.length; i++) {
    const a = x[i];
    const b = y[i];
    if (a >= left && a <= right && b >= bottom && b <= top) {
      const xGuess = (xWarped[i] - xStart) * xDensity;
      const yGuess = (yWarped[i] - yStart) * yDensity;
      let column = xGuess | 0;
      let row = yGuess | 0;
      if (!(xGuess - column > xSure)) column = across.correct(column, a);
      if (!(yGuess - row > ySure)) row = up.correct(row, b);
      cells[i] = (lastRow - row) * width + column;
    } else cells[i] = -1;
  }
}
