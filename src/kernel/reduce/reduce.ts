import type { NumberArray } from "../arrays.ts";
import { forEachChunk } from "../chunks.ts";
import { makeFold, LINE_LENGTH, type BlockRun } from "./fold.ts";
import { CHUNK, COUNT, FLOAT64, MAX, MIN, SUM } from "../layout.ts";
import { kindOf } from "../wasm.ts";

/**
 * How the cells that share a pixel combine into one value. "extreme" takes the cell that is farthest
 * from a diverging scale's centre, or from 0, and "first" takes the first that is not missing.
 */
export type Reduction = "max" | "min" | "mean" | "extreme" | "first";

export const REDUCTIONS: readonly Reduction[] = ["max", "min", "mean", "extreme", "first"];

/** The centre that "extreme" measures from. Distances below it are multiplied by `weightBelow`. */
export interface Pivot {
  center: number;
  weightBelow: number;
}

/** Gives one value for each block of a run, from the rows from `top` up to `bottom`. */
type Reducer = (top: number, bottom: number, into: Float64Array) => void;

/**
 * Reduces each block of cells to one value, and gives those row by row. `stride` is the width of
 * the grid, and `columns` and `rows` are the ascending boundaries of the blocks. Missing cells are
 * ignored, and a block that has only missing cells gives NaN.
 */
export function reduceBlocks(
  values: NumberArray,
  stride: number,
  columns: Int32Array,
  rows: Int32Array,
  how: Reduction,
  pivot: Pivot,
  allocate = (length: number): Float64Array => new Float64Array(length),
): Float64Array {
  const [width, height] = [columns.length - 1, rows.length - 1];
  const result = allocate(width * height);
  for (let from = 0, to = 1; from < width; from = to++) {
    while (columns[to + 1] - columns[from] <= CHUNK) to++;
    const reduce = reducer({ values, stride, columns: columns.subarray(from, to + 1) }, how, pivot);
    for (let y = 0; y < height; y++) {
      reduce(rows[y], rows[y + 1], result.subarray(y * width + from, y * width + to));
    }
  }
  return result;
}

function reducer(blockRun: BlockRun, how: Reduction, pivot: Pivot): Reducer {
  if (how === "first") return (top, bottom, into) => takeFirst(blockRun, top, bottom, into);
  if (how === "extreme") {
    const fold = makeFold(blockRun, (1 << MAX) | (1 << MIN));
    return (top, bottom, into) => takeExtreme(fold(top, bottom), pivot, into);
  }
  if (how === "mean") {
    const sumsRound = kindOf(blockRun.values) === FLOAT64;
    const fold = makeFold(blockRun, (1 << SUM) | (sumsRound ? 1 << MAX : 0));
    return (top, bottom, into) => takeMean(fold(top, bottom), sumsRound, into);
  }
  const total = how === "max" ? MAX : MIN;
  const fold = makeFold(blockRun, 1 << total);
  const start = total * LINE_LENGTH;
  return (top, bottom, into) => into.set(fold(top, bottom).subarray(start, start + into.length));
}

/**
 * A sum of doubles rounds: the mean of three cells of 0.1 comes out above 0.1, and might get
 * another level than the cells would. So a mean that is within its rounding error of the greatest
 * cell is replaced by that cell. Arrays of 32 bits or fewer need no such care, since equal values
 * of theirs add up exactly in a double.
 */
function takeMean(totals: Float64Array, sumsRound: boolean, into: Float64Array): void {
  for (let i = 0; i < into.length; i++) {
    const count = totals[COUNT * LINE_LENGTH + i];
    const mean = totals[SUM * LINE_LENGTH + i] / count;
    const max = totals[MAX * LINE_LENGTH + i];
    into[i] = sumsRound && max - mean <= Math.abs(max) * count * 2 ** -53 ? max : mean;
  }
}

function takeExtreme(totals: Float64Array, pivot: Pivot, into: Float64Array): void {
  const { center, weightBelow } = pivot;
  // The greater value wins a tie. 0.1 and 0.7 are equally far from 0.4, but the two subtractions
  // round differently, so a tie is allowed a little error. With a centre of 0 nothing rounds.
  const stretch = center ? 1 + 2 ** -50 : 1;
  const slack = Math.abs(center) * 2 ** -50;
  for (let i = 0; i < into.length; i++) {
    const up = totals[MAX * LINE_LENGTH + i] - center;
    const down = center - totals[MIN * LINE_LENGTH + i];
    // The comparisons are used as numbers, since on noisy data an `if` would often be mispredicted.
    const isMin = Number(down * weightBelow > up * stretch + slack) | Number(up <= 0);
    into[i] = totals[(MAX + isMin * (MIN - MAX)) * LINE_LENGTH + i];
  }
}

/**
 * Takes each block's first cell that is not missing. It stops once every block has one, which is
 * usually after one row.
 */
function takeFirst(blockRun: BlockRun, top: number, bottom: number, into: Float64Array): void {
  const { values, stride, columns } = blockRun;
  const [left, right] = [columns[0], columns[into.length]];
  into.fill(NaN);
  for (let y = top, empty = into.length; y < bottom && empty > 0; y++) {
    forEachChunk(values.subarray(y * stride + left, y * stride + right), (cells, start) => {
      empty -= fillEmpty(cells, left + start, columns, into);
    });
  }
}

/**
 * Gives a value to the blocks that still have none, from part of a row that starts at column
 * `left`. Returns how many blocks it filled.
 */
function fillEmpty(
  cells: Float64Array,
  left: number,
  columns: Int32Array,
  into: Float64Array,
): number {
  let filled = 0;
  for (let block = 0; block < into.length; block++) {
    if (!Number.isNaN(into[block])) continue;
    const end = Math.min(columns[block + 1] - left, cells.length);
    let x = Math.max(columns[block] - left, 0);
    while (x < end && Number.isNaN(cells[x])) x++;
    if (x >= end) continue;
    into[block] = cells[x];
    filled++;
  }
  return filled;
}
