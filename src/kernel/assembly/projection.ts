// The WebAssembly versions of the functions in ../projection.ts.
import { BINS, DISTANCES, FLOAT32, INPUT, INT32 } from "../layout";
import { hoisted } from "./lanes";

function projectAs<T>(count: usize, minusPivot: f64, gain: f64): bool {
  const isWide = sizeof<T>() === 8;
  const minusPivots = hoisted(isWide ? f64x2.splat(minusPivot) : f32x4.splat(<f32>minusPivot));
  const gains = hoisted(isWide ? f64x2.splat(gain) : f32x4.splat(<f32>gain));
  let missing = i32x4.splat(0);
  for (let at: usize = 0; at < count * 4; at += 16) {
    let four: v128;
    if (sizeof<T>() === 8) {
      const a = f64x2.mul(f64x2.add(v128.load(at * 2, INPUT), minusPivots), gains);
      const b = f64x2.mul(f64x2.add(v128.load(at * 2, INPUT + 16), minusPivots), gains);
      four = v128.shuffle<i64>(f32x4.demote_f64x2_zero(a), f32x4.demote_f64x2_zero(b), 0, 2);
    } else {
      four = v128.load(at, INPUT);
      four = f32x4.mul(
        f32x4.add(isFloat<T>() ? four : f32x4.convert_i32x4_s(four), minusPivots),
        gains,
      );
    }
    if (isFloat<T>()) missing = v128.or(missing, f32x4.ne(four, four));
    v128.store(at, four, DISTANCES);
  }
  return v128.any_true(missing);
}

/** Writes the distance of each value of the input to DISTANCES, and tells whether any is NaN. */
export function project(kind: i32, count: usize, pivot: f64, gain: f64): bool {
  if (kind === INT32) return projectAs<i32>(count, 0 - pivot, gain);
  if (kind === FLOAT32) return projectAs<f32>(count, 0 - pivot, gain);
  return projectAs<f64>(count, 0 - pivot, gain);
}

/** The shifted keys of the magnitudes of four distances. `findBins` then applies their signs. */
function shiftedKeys(distances: v128, signless: v128, ones: v128, shift: i32): v128 {
  return i32x4.shr_s(i32x4.sub(f32x4.add(v128.and(distances, signless), ones), ones), shift);
}

/** Writes the bin of each distance to BINS. */
export function findBins(count: usize, shift: i32, first: i32, last: i32): void {
  const signless = hoisted(i32x4.splat(i32.MAX_VALUE));
  const ones = hoisted(f32x4.splat(1));
  const firsts = hoisted(i16x8.splat(<i16>first));
  const lasts = hoisted(i16x8.splat(<i16>last));
  for (let at: usize = 0; at < count * 2; at += 16) {
    const a = v128.load(at * 2, DISTANCES);
    const b = v128.load(at * 2, DISTANCES + 16);
    // Read as integers, the floats have the same signs, and narrowing them to 16 bits keeps those.
    const signs = i16x8.shr_s(i16x8.narrow_i32x4_s(a, b), 15);
    const size = i16x8.narrow_i32x4_s(
      shiftedKeys(a, signless, ones, shift),
      shiftedKeys(b, signless, ones, shift),
    );
    const bins = i16x8.min_s(i16x8.max_s(v128.xor(size, signs), firsts), lasts);
    v128.store(at, i16x8.sub(bins, firsts), BINS);
  }
}
