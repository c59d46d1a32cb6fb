// The WebAssembly version of the loop in ../distances.ts.
import { VECTOR_BATCH, DISTANCE_SUMS, VECTORS_PER_BATCH, INPUT } from "../layout";

function add(sum: v128, gap: v128, isSquared: bool): v128 {
  return f64x2.add(sum, isSquared ? f64x2.mul(gap, gap) : f64x2.abs(gap));
}

/**
 * Adds to the sums of eight rows of the batch. With four vectors of sums, the processor can work on
 * the others while one addition finishes.
 */
function sumEight(lane: usize, length: usize, isSquared: bool): void {
  let a = v128.load(lane, DISTANCE_SUMS);
  let b = v128.load(lane, DISTANCE_SUMS + 16);
  let c = v128.load(lane, DISTANCE_SUMS + 32);
  let d = v128.load(lane, DISTANCE_SUMS + 48);
  for (let i: usize = 0, at = lane * length; i < length * 8; i += 8, at += 64) {
    const value = v128.load64_splat(i, INPUT);
    a = inline.always(add(a, f64x2.sub(v128.load(at, VECTOR_BATCH), value), isSquared));
    b = inline.always(add(b, f64x2.sub(v128.load(at, VECTOR_BATCH + 16), value), isSquared));
    c = inline.always(add(c, f64x2.sub(v128.load(at, VECTOR_BATCH + 32), value), isSquared));
    d = inline.always(add(d, f64x2.sub(v128.load(at, VECTOR_BATCH + 48), value), isSquared));
  }
  v128.store(lane, a, DISTANCE_SUMS);
  v128.store(lane, b, DISTANCE_SUMS + 16);
  v128.store(lane, c, DISTANCE_SUMS + 32);
  v128.store(lane, d, DISTANCE_SUMS + 48);
}

export function sumDistances(
  length: usize,
  power: i32,
  startsAfresh: bool,
  takesRoots: bool,
): void {
  const end = <usize>VECTORS_PER_BATCH * 8;
  for (let lane: usize = 0; startsAfresh && lane < end; lane += 16) {
    v128.store(lane, f64x2.splat(0), DISTANCE_SUMS);
  }
  for (let lane: usize = 0; lane < end; lane += 64) {
    if (power === 2) inline.always(sumEight(lane, length, true));
    else inline.always(sumEight(lane, length, false));
  }
  for (let lane: usize = 0; takesRoots && lane < end; lane += 16) {
    v128.store(lane, f64x2.sqrt(v128.load(lane, DISTANCE_SUMS)), DISTANCE_SUMS);
  }
}
