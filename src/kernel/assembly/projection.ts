// The SIMD twins of the functions in ../projection.ts.
import { BINS, DISTANCES, INPUT } from "../layout";
import { pinned } from "./lanes";

/** `back` is minus the pivot. */
function measureAs<T>(count: usize, back: f64, gain: f64): bool {
  const isWide = sizeof<T>() === 8;
  const backs = pinned(isWide ? f64x2.splat(back) : f32x4.splat(<f32>back));
  const gains = pinned(isWide ? f64x2.splat(gain) : f32x4.splat(<f32>gain));
  let missing = i32x4.splat(0);
  for (let at: usize = 0; at < count * 4; at += 16) {
    let four: v128;
    if (sizeof<T>() === 8) {
      const a = f64x2.mul(f64x2.add(v128.load(at * 2, INPUT), backs), gains);
      const b = f64x2.mul(f64x2.add(v128.load(at * 2, INPUT + 16), backs), gains);
      four = v128.shuffle<i64>(f32x4.demote_f64x2_zero(a), f32x4.demote_f64x2_zero(b), 0, 2);
    } else {
      four = v128.load(at, INPUT);
      four = f32x4.mul(f32x4.add(isFloat<T>() ? four : f32x4.convert_i32x4_s(four), backs), gains);
    }
    if (isFloat<T>()) missing = v128.or(missing, f32x4.ne(four, four));
    v128.store(at, four, DISTANCES);
  }
  return v128.any_true(missing);
}

/** Lists the distance of each value of the input, and tells whether any is NaN. */
export function measure(kind: i32, count: usize, pivot: f64, gain: f64): bool {
  if (kind === 0) return measureAs<i32>(count, 0 - pivot, gain);
  if (kind === 1) return measureAs<f32>(count, 0 - pivot, gain);
  return measureAs<f64>(count, 0 - pivot, gain);
}

function sizes(distances: v128, signless: v128, ones: v128, shift: i32): v128 {
  return i32x4.shr_s(i32x4.sub(f32x4.add(v128.and(distances, signless), ones), ones), shift);
}

/** Lists the bin of each distance. */
export function findBins(count: usize, shift: i32, first: i32, last: i32): void {
  const signless = pinned(i32x4.splat(i32.MAX_VALUE));
  const ones = pinned(f32x4.splat(1));
  const firsts = pinned(i16x8.splat(<i16>first));
  const lasts = pinned(i16x8.splat(<i16>last));
  for (let at: usize = 0; at < count * 2; at += 16) {
    const a = v128.load(at * 2, DISTANCES);
    const b = v128.load(at * 2, DISTANCES + 16);
    // Narrowing saturates, so it keeps the signs.
    const signs = i16x8.shr_s(i16x8.narrow_i32x4_s(a, b), 15);
    const size = i16x8.narrow_i32x4_s(
      sizes(a, signless, ones, shift),
      sizes(b, signless, ones, shift),
    );
    const bins = i16x8.min_s(i16x8.max_s(v128.xor(size, signs), firsts), lasts);
    v128.store(at, i16x8.sub(bins, firsts), BINS);
  }
}
