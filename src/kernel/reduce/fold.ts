import { once } from "../../memo/once.ts";
import type { NumberArray } from "../arrays.ts";
import { forEachChunk } from "../chunks.ts";
import { FOLD_MODULE } from "../fold.generated.ts";
import {
  BOUNDS,
  BY_BLOCK,
  CHUNK,
  COUNT,
  FLOAT64,
  INT32,
  LINE,
  MAX,
  MIN,
  ROWS,
  SUM,
} from "../layout.ts";
import { kindOf, lazyModule, type Kind } from "../wasm.ts";

/** The functions of ../assembly/fold.ts. */
interface FoldExports {
  foldRows(kind: Kind, totals: number, count: number, rows: number, isFirst: boolean): void;
  foldColumns(kind: Kind, totals: number, blocks: number): void;
}

const foldModule = /* @__PURE__ */ lazyModule<FoldExports>(FOLD_MODULE);

/**
 * Some blocks of cells that stand side by side. Together they are at most `CHUNK` columns wide,
 * unless there is only one.
 */
export interface BlockRun {
  values: NumberArray;
  /** The width of the whole grid. */
  stride: number;
  /** The column at which each block starts, and the one at which the last block ends. */
  columns: Int32Array;
}

/**
 * Works out the totals of each block, over the rows from `top` up to `bottom`. The next call
 * overwrites the result.
 */
export type Fold = (top: number, bottom: number) => Float64Array;

/** In a fold's result, total `t` of block `b` is at `t * LINE_LENGTH + b`. */
export const LINE_LENGTH = LINE / 8;

const scratch = /* @__PURE__ */ once(() => ({
  byColumn: new Float64Array(4 * LINE_LENGTH),
  byBlock: new Float64Array(4 * LINE_LENGTH),
}));

/**
 * Makes the function that totals a run of blocks. It first combines the rows into one total for
 * each column, so that the longest loop reads memory in order. Then it combines the columns of each
 * block. `wanted` has a bit for each of MAX, MIN and SUM. COUNT is worked out along with SUM.
 */
export function makeFold(blockRun: BlockRun, wanted: number): Fold {
  const { values, stride, columns } = blockRun;
  const blocks = columns.length - 1;
  const [left, right] = [columns[0], columns[blocks]];
  const module = right - left <= CHUNK && foldModule(values.length);
  if (!module) return (top, bottom) => foldInJs(blockRun, wanted, top, bottom);

  const kind = kindOf(values);
  const input = module.lanes[kind];
  const totals = module.lanes[FLOAT64].subarray(BY_BLOCK / 8);
  module.lanes[INT32].set(
    columns.map((x) => x - left),
    BOUNDS / 4,
  );
  return (top, bottom) => {
    for (let y = top; y < bottom; y += ROWS) {
      const rows = Math.min(ROWS, bottom - y);
      for (let row = 0; row < rows; row++) {
        const start = (y + row) * stride;
        input.set(
          values.subarray(start + left, start + right),
          (row * LINE) / input.BYTES_PER_ELEMENT,
        );
      }
      // The last vector may read past the end of a row. That only affects columns in no block.
      module.run.foldRows(kind, wanted, right - left, rows, y === top);
    }
    module.run.foldColumns(kind, wanted, blocks);
    return totals;
  };
}

/**
 * The same without WebAssembly. It adds in the same order as the module, so that sums round alike.
 */
function foldInJs(blockRun: BlockRun, wanted: number, top: number, bottom: number): Float64Array {
  const { values, stride, columns } = blockRun;
  const { byColumn, byBlock } = scratch();
  const blocks = columns.length - 1;
  clear(byBlock, blocks);
  for (let left = columns[0]; left < columns[blocks]; left += CHUNK) {
    const right = Math.min(left + CHUNK, columns[blocks]);
    clear(byColumn, right - left);
    for (let y = top; y < bottom; y++) {
      const row = values.subarray(y * stride + left, y * stride + right);
      forEachChunk(row, (cells) => foldRow(byColumn, wanted, cells));
    }
    for (let block = 0; block < blocks; block++) {
      const end = Math.min(columns[block + 1], right) - left;
      for (let x = Math.max(columns[block] - left, 0); x < end; x++) {
        if (wanted & (1 << MAX)) keepMax(byBlock, block, byColumn[MAX * LINE_LENGTH + x]);
        if (wanted & (1 << MIN)) keepMin(byBlock, block, byColumn[MIN * LINE_LENGTH + x]);
        if (wanted & (1 << SUM)) {
          add(byBlock, block, byColumn[SUM * LINE_LENGTH + x], byColumn[COUNT * LINE_LENGTH + x]);
        }
      }
    }
  }
  return byBlock;
}

function foldRow(totals: Float64Array, wanted: number, cells: Float64Array): void {
  const { length } = cells;
  if (wanted & (1 << MAX)) for (let x = 0; x < length; x++) keepMax(totals, x, cells[x]);
  if (wanted & (1 << MIN)) for (let x = 0; x < length; x++) keepMin(totals, x, cells[x]);
  if (wanted & (1 << SUM)) {
    for (let x = 0; x < length; x++) if (!Number.isNaN(cells[x])) add(totals, x, cells[x], 1);
  }
}

function clear(totals: Float64Array, length: number): void {
  for (const total of [MAX, MIN, SUM, COUNT]) {
    totals.fill(total < SUM ? NaN : 0, total * LINE_LENGTH, total * LINE_LENGTH + length);
  }
}

function keepMax(totals: Float64Array, index: number, value: number): void {
  const at = MAX * LINE_LENGTH + index;
  if (value > totals[at] || Number.isNaN(totals[at])) totals[at] = value;
}

function keepMin(totals: Float64Array, index: number, value: number): void {
  const at = MIN * LINE_LENGTH + index;
  if (value < totals[at] || Number.isNaN(totals[at])) totals[at] = value;
}

function add(totals: Float64Array, index: number, sum: number, count: number): void {
  totals[SUM * LINE_LENGTH + index] += sum;
  totals[COUNT * LINE_LENGTH + index] += count;
}
