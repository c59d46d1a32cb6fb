// The SIMD twin of the loop in ../gaps.ts.
import { GAP_WIDTH, GAP_BATCH, GAP_SUMS, INPUT } from "../layout";

function add(sum: v128, at: usize, value: v128, isSquared: bool): v128 {
  const gap = f64x2.sub(v128.load(at, GAP_BATCH), value);
  return f64x2.add(sum, isSquared ? f64x2.mul(gap, gap) : f64x2.abs(gap));
}

/** Eight lanes at a time: four sums keep the processor busy, where one would wait on itself. */
function sumEight(lane: usize, length: usize, isSquared: bool): void {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let i: usize = 0; i < length; i++) {
    const value = v128.load64_splat(i * 8, INPUT);
    const at = (i * GAP_WIDTH + lane) * 8;
    a = inline.always(add(a, at, value, isSquared));
    b = inline.always(add(b, at + 16, value, isSquared));
    c = inline.always(add(c, at + 32, value, isSquared));
    d = inline.always(add(d, at + 48, value, isSquared));
  }
  v128.store(lane * 8, a, GAP_SUMS);
  v128.store(lane * 8, b, GAP_SUMS + 16);
  v128.store(lane * 8, c, GAP_SUMS + 32);
  v128.store(lane * 8, d, GAP_SUMS + 48);
}

export function sumGaps(length: usize, power: i32): void {
  for (let lane: usize = 0; lane < <usize>GAP_WIDTH; lane += 8) {
    if (power === 2) inline.always(sumEight(lane, length, true));
    else inline.always(sumEight(lane, length, false));
  }
}
