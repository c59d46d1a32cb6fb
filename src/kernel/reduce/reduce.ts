import type { NumberArray } from "../arrays.ts";
import { forEachChunk } from "../chunks.ts";
import { folder, LINE_LENGTH, type Tile } from "./fold.ts";
import { CHUNK, COUNT, MAX, MIN, SUM } from "../layout.ts";
import { kindOf } from "../wasm.ts";

export const REDUCTIONS = ["max", "min", "mean", "extreme", "first"] as const;

/** How the cells that share a pixel combine. */
export type Reduction = (typeof REDUCTIONS)[number];

/** What "extreme" measures from. A distance below the centre counts `weightBelow` times. */
export interface Pivot {
  center: number;
  weightBelow: number;
}

/** Reduces a tile's blocks from one row up to another. */
type Reducer = (top: number, bottom: number, into: Float64Array) => void;

/**
 * One value for each block of cells, row by row. `columns` and `rows` are the ascending boundaries
 * of the blocks. Missing cells are ignored, and a block with no other cell is NaN.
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

function reducer(tile: Tile, how: Reduction, pivot: Pivot): Reducer {
  if (how === "first") return (top, bottom, into) => takeFirst(tile, top, bottom, into);
  if (how === "extreme") {
    const fold = folder(tile, (1 << MAX) | (1 << MIN));
    return (top, bottom, into) => takeExtreme(fold(top, bottom), pivot, into);
  }
  if (how === "mean") {
    const canDrift = kindOf(tile.values) === 2;
    const fold = folder(tile, (1 << SUM) | (canDrift ? 1 << MAX : 0));
    return (top, bottom, into) => takeMean(fold(top, bottom), canDrift, into);
  }
  const total = how === "max" ? MAX : MIN;
  const fold = folder(tile, 1 << total);
  const start = total * LINE_LENGTH;
  return (top, bottom, into) => into.set(fold(top, bottom).subarray(start, start + into.length));
}

/**
 * Three times 0.1, over 3, is more than 0.1, and may be in another level. So a mean of doubles that
 * is within its own rounding of the greatest cell is that cell. Equal 32-bit values add exactly.
 */
function takeMean(totals: Float64Array, canDrift: boolean, into: Float64Array): void {
  for (let i = 0; i < into.length; i++) {
    const count = totals[COUNT * LINE_LENGTH + i];
    const mean = totals[SUM * LINE_LENGTH + i] / count;
    const max = totals[MAX * LINE_LENGTH + i];
    into[i] = canDrift && max - mean <= Math.abs(max) * count * 2 ** -53 ? max : mean;
  }
}

function takeExtreme(totals: Float64Array, pivot: Pivot, into: Float64Array): void {
  const { center, weightBelow } = pivot;
  // 0.1 and 0.7 tie about 0.4, though the two subtractions round apart. About 0, none rounds.
  const stretch = center ? 1 + 2 ** -50 : 1;
  const slack = Math.abs(center) * 2 ** -50;
  for (let i = 0; i < into.length; i++) {
    const up = totals[MAX * LINE_LENGTH + i] - center;
    const down = center - totals[MIN * LINE_LENGTH + i];
    // Arithmetic, since on noisy data a branch here would be a coin toss.
    const isMin = Number(down * weightBelow > up * stretch + slack) | Number(up <= 0);
    into[i] = totals[(MAX + isMin * (MIN - MAX)) * LINE_LENGTH + i];
  }
}

/** Reads no more rows than it takes to fill every block, which is mostly one. */
function takeFirst(tile: Tile, top: number, bottom: number, into: Float64Array): void {
  const { values, stride, columns } = tile;
  const [left, right] = [columns[0], columns[into.length]];
  into.fill(NaN);
  for (let y = top, empty = into.length; y < bottom && empty > 0; y++) {
    forEachChunk(values.subarray(y * stride + left, y * stride + right), (cells, start) => {
      empty -= fillEmpty(cells, left + start, columns, into);
    });
  }
}

/** Fills empty blocks from cells that start at column `left`, and counts those it has filled. */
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
