// The WebAssembly version of the loop in ../range.ts.
import { FLOAT32, INPUT, INT32 } from "../layout";
import { maxOrMin, missingIn, startValue } from "./lanes";

function rangeOf<T>(count: usize): bool {
  let min = inline.always(startValue<T>(false));
  let max = inline.always(startValue<T>(true));
  // There are two running minima and maxima, so that one comparison need not wait for the last.
  let otherMin = min;
  let otherMax = max;
  let missing = i32x4.splat(0);
  for (let at: usize = 0; at < count * sizeof<T>(); at += 32) {
    const a = v128.load(at, INPUT);
    const b = v128.load(at, INPUT + 16);
    min = inline.always(maxOrMin<T>(min, a, false));
    max = inline.always(maxOrMin<T>(max, a, true));
    otherMin = inline.always(maxOrMin<T>(otherMin, b, false));
    otherMax = inline.always(maxOrMin<T>(otherMax, b, true));
    missing = v128.or(missing, v128.or(missingIn<T>(a), missingIn<T>(b)));
  }
  v128.store(INPUT, inline.always(maxOrMin<T>(min, otherMin, false)));
  v128.store(INPUT + 16, inline.always(maxOrMin<T>(max, otherMax, true)));
  return v128.any_true(missing);
}

/**
 * Overwrites the start of the input with a vector of minima and a vector of maxima. Returns whether
 * any value was NaN.
 */
export function range(kind: i32, count: usize): bool {
  if (kind === INT32) return rangeOf<i32>(count);
  if (kind === FLOAT32) return rangeOf<f32>(count);
  return rangeOf<f64>(count);
}
