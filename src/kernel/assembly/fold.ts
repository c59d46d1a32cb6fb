// The WebAssembly versions of the loops in ../reduce/fold.ts.
import {
  BOUNDS,
  BY_BLOCK,
  BY_COLUMN,
  COUNT,
  FLOAT32,
  INPUT,
  INT32,
  LINE,
  MAX,
  MIN,
  SUM,
} from "../layout";
import { maxOrMin, loadPair, missingIn, startValue } from "./lanes";

/** As `maxOrMin`, but where `kept` is NaN it gives `next`. */
function maxOrMinPresent<T>(kept: v128, next: v128, isMax: bool): v128 {
  const best = inline.always(maxOrMin<T>(kept, next, isMax));
  return isFloat<T>() ? v128.bitselect(best, next, v128.eq<T>(kept, kept)) : best;
}

/**
 * Takes the greatest or least value of each column into its total. `isFirst` starts the totals
 * afresh.
 */
function maxOrMinOfRows<T>(count: usize, rows: usize, isFirst: bool, isMax: bool): void {
  const line: usize = BY_COLUMN + (isMax ? MAX : MIN) * LINE;
  const seeds: usize = isFirst ? <usize>INPUT : line;
  const none = inline.always(startValue<T>(isMax));
  for (let at: usize = 0; at < count * sizeof<T>(); at += 32) {
    let a = v128.load(seeds + at);
    let b = v128.load(seeds + at, 16);
    let allMissingA = missingIn<T>(a);
    let allMissingB = missingIn<T>(b);
    a = inline.always(maxOrMin<T>(none, a, isMax));
    b = inline.always(maxOrMin<T>(none, b, isMax));
    for (let cell = at + usize(isFirst) * LINE; cell < rows * LINE; cell += LINE) {
      const x = v128.load(cell, INPUT);
      const y = v128.load(cell, INPUT + 16);
      a = inline.always(maxOrMin<T>(a, x, isMax));
      b = inline.always(maxOrMin<T>(b, y, isMax));
      if (isFloat<T>()) {
        allMissingA = v128.and(allMissingA, missingIn<T>(x));
        allMissingB = v128.and(allMissingB, missingIn<T>(y));
      }
    }
    // A column with only missing cells gets NaN: a true lane has all its bits set, which is a NaN.
    v128.store(line + at, v128.or(a, allMissingA));
    v128.store(line + at, v128.or(b, allMissingB), 16);
  }
}

/** Adds each column's values to its sum, and counts those that are not missing. */
function addRows<T>(count: usize, rows: usize, isFirst: bool): void {
  const kept = i64x2.splat(isFirst ? 0 : -1);
  for (let i: usize = 0; i < count; i += 4) {
    const sums: usize = BY_COLUMN + SUM * LINE + i * 8;
    const counts: usize = BY_COLUMN + COUNT * LINE + i * 8;
    let sumA = v128.and(v128.load(sums), kept);
    let sumB = v128.and(v128.load(sums, 16), kept);
    let countA = v128.and(v128.load(counts), kept);
    let countB = v128.and(v128.load(counts, 16), kept);
    for (let cell: usize = INPUT + i * sizeof<T>(); cell < rows * LINE; cell += LINE) {
      const a = loadPair<T>(cell);
      const b = loadPair<T>(cell + 2 * sizeof<T>());
      const hasA = f64x2.eq(a, a);
      const hasB = f64x2.eq(b, b);
      sumA = f64x2.add(sumA, v128.and(a, hasA));
      sumB = f64x2.add(sumB, v128.and(b, hasB));
      // As an integer, a true lane is -1, so subtracting it adds 1.
      countA = i64x2.sub(countA, hasA);
      countB = i64x2.sub(countB, hasB);
    }
    v128.store(sums, sumA);
    v128.store(sums, sumB, 16);
    v128.store(counts, countA);
    v128.store(counts, countB, 16);
  }
}

function foldRowsOf<T>(totals: i32, count: usize, rows: usize, isFirst: bool): void {
  if (totals & (1 << MAX)) inline.always(maxOrMinOfRows<T>(count, rows, isFirst, true));
  if (totals & (1 << MIN)) inline.always(maxOrMinOfRows<T>(count, rows, isFirst, false));
  if (totals & (1 << SUM)) addRows<T>(count, rows, isFirst);
}

/**
 * Combines the input's rows into the totals for each column. `totals` has a bit for each total that
 * is wanted.
 */
export function foldRows(kind: i32, totals: i32, count: usize, rows: usize, isFirst: bool): void {
  if (kind === INT32) foldRowsOf<i32>(totals, count, rows, isFirst);
  else if (kind === FLOAT32) foldRowsOf<f32>(totals, count, rows, isFirst);
  else foldRowsOf<f64>(totals, count, rows, isFirst);
}

function maxOrMinOfColumns<T>(blocks: usize, isMax: bool): void {
  const line: usize = (isMax ? MAX : MIN) * LINE;
  let at: usize = BY_COLUMN + line;
  for (let block: usize = 0; block < blocks; block++) {
    const end: usize = BY_COLUMN + line + load<u32>(block * 4, BOUNDS + 4) * sizeof<T>();
    // Only the first lane is used. Vector instructions are still faster here, since they choose
    // without a branch that could be mispredicted.
    let best = v128.load(at);
    while ((at += sizeof<T>()) < end) {
      best = inline.always(maxOrMinPresent<T>(best, v128.load(at), isMax));
    }
    store<f64>(line + block * 8, <f64>v128.extract_lane<T>(best, 0), BY_BLOCK);
  }
}

function addColumns(blocks: usize): void {
  let at: usize = 0;
  for (let block: usize = 0; block < blocks; block++) {
    let sum: f64 = 0;
    let count = 0;
    for (const end = <usize>load<u32>(block * 4, BOUNDS + 4) * 8; at < end; at += 8) {
      sum += load<f64>(at, BY_COLUMN + SUM * LINE);
      count += load<i32>(at, BY_COLUMN + COUNT * LINE);
    }
    store<f64>(block * 8, sum, BY_BLOCK + SUM * LINE);
    store<f64>(block * 8, <f64>count, BY_BLOCK + COUNT * LINE);
  }
}

function foldColumnsOf<T>(totals: i32, blocks: usize): void {
  if (totals & (1 << MAX)) inline.always(maxOrMinOfColumns<T>(blocks, true));
  if (totals & (1 << MIN)) inline.always(maxOrMinOfColumns<T>(blocks, false));
}

/** Combines the totals of the columns into those of the blocks, which are always doubles. */
export function foldColumns(kind: i32, totals: i32, blocks: usize): void {
  if (kind === INT32) foldColumnsOf<i32>(totals, blocks);
  else if (kind === FLOAT32) foldColumnsOf<f32>(totals, blocks);
  else foldColumnsOf<f64>(totals, blocks);
  if (totals & (1 << SUM)) addColumns(blocks);
}
