// What the kernels share. A `kind` is the type of the input's lanes: INT32, FLOAT32 or FLOAT64.
import { FLOAT32, INPUT, INT32, SPARE } from "../layout";

/** One value of the input, as a double. */
export function valueAt(kind: i32, i: usize): f64 {
  if (kind === INT32) return <f64>load<i32>(i * 4, INPUT);
  return kind === FLOAT32 ? <f64>load<f32>(i * 4, INPUT) : load<f64>(i * 8, INPUT);
}

/** Two values of any lane type, as doubles. */
export function loadPair<T>(at: usize): v128 {
  if (sizeof<T>() === 8) return v128.load(at);
  const pair = v128.load64_zero(at);
  return isFloat<T>() ? f64x2.promote_low_f32x4(pair) : f64x2.convert_low_i32x4_s(pair);
}

/**
 * The greater of each pair of lanes, or the lesser if not `isMax`. Where `next` is NaN it gives
 * `kept`.
 */
export function maxOrMin<T>(kept: v128, next: v128, isMax: bool): v128 {
  if (isFloat<T>()) return isMax ? v128.pmax<T>(kept, next) : v128.pmin<T>(kept, next);
  else return isMax ? v128.max<T>(kept, next) : v128.min<T>(kept, next);
}

/** What a running maximum or minimum starts from, so that any value replaces it. */
export function startValue<T>(isMax: bool): v128 {
  if (isFloat<T>()) return v128.splat<T>(<T>(isMax ? -Infinity : Infinity));
  else return i32x4.splat(isMax ? i32.MIN_VALUE : i32.MAX_VALUE);
}

/** The low 32 bits of the four 64-bit lanes of two vectors. It also joins two masks into one. */
export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 2, 4, 6);
}

/** A mask of the lanes that are NaN. */
export function missingIn<T>(x: v128): v128 {
  return isFloat<T>() ? v128.ne<T>(x, x) : i32x4.splat(0);
}

/**
 * Returns the same vector, by way of memory. V8 builds a constant vector anew on every turn of a
 * loop, but it keeps one that was loaded from memory in a register.
 */
export function hoisted(constant: v128): v128 {
  v128.store(SPARE, constant);
  return v128.load(SPARE);
}
