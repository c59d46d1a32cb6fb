// What the kernels share. A `kind` is 0 for i32, 1 for f32 and 2 for f64.
import { INPUT, SPARE } from "../layout";

/** One value of the input, as a double. */
export function valueAt(kind: i32, i: usize): f64 {
  if (kind === 0) return <f64>load<i32>(i * 4, INPUT);
  return kind === 1 ? <f64>load<f32>(i * 4, INPUT) : load<f64>(i * 8, INPUT);
}

/** Two values of any lane type, as doubles. */
export function loadPair<T>(at: usize): v128 {
  if (sizeof<T>() === 8) return v128.load(at);
  const pair = v128.load64_zero(at);
  return isFloat<T>() ? f64x2.promote_low_f32x4(pair) : f64x2.convert_low_i32x4_s(pair);
}

/** The greater (or lesser) of each lane. It keeps `kept` where `next` is NaN. */
export function better<T>(kept: v128, next: v128, isMax: bool): v128 {
  if (isFloat<T>()) return isMax ? v128.pmax<T>(kept, next) : v128.pmin<T>(kept, next);
  else return isMax ? v128.max<T>(kept, next) : v128.min<T>(kept, next);
}

export function worst<T>(isMax: bool): v128 {
  if (isFloat<T>()) return v128.splat<T>(<T>(isMax ? -Infinity : Infinity));
  else return i32x4.splat(isMax ? i32.MIN_VALUE : i32.MAX_VALUE);
}

export function missingIn<T>(x: v128): v128 {
  return isFloat<T>() ? v128.ne<T>(x, x) : i32x4.splat(0);
}

/** V8 builds a constant vector anew on each turn of a loop, but keeps one that it has loaded. */
export function pinned(constant: v128): v128 {
  v128.store(SPARE, constant);
  return v128.load(SPARE);
}
