// The SIMD twin of the loop in ../range.ts.
import { INPUT } from "../layout";
import { better, missingIn, worst } from "./lanes";

function rangeOf<T>(count: usize): bool {
  let min = inline.always(worst<T>(false));
  let max = inline.always(worst<T>(true));
  // Two of each, since every comparison waits for the one before it.
  let otherMin = min;
  let otherMax = max;
  let missing = i32x4.splat(0);
  for (let at: usize = 0; at < count * sizeof<T>(); at += 32) {
    const a = v128.load(at, INPUT);
    const b = v128.load(at, INPUT + 16);
    min = inline.always(better<T>(min, a, false));
    max = inline.always(better<T>(max, a, true));
    otherMin = inline.always(better<T>(otherMin, b, false));
    otherMax = inline.always(better<T>(otherMax, b, true));
    missing = v128.or(missing, v128.or(missingIn<T>(a), missingIn<T>(b)));
  }
  v128.store(INPUT, inline.always(better<T>(min, otherMin, false)));
  v128.store(INPUT + 16, inline.always(better<T>(max, otherMax, true)));
  return v128.any_true(missing);
}

/** Leaves a vector of minima and one of maxima in the input, and tells whether it met a NaN. */
export function range(kind: i32, count: usize): bool {
  if (kind === 0) return rangeOf<i32>(count);
  if (kind === 1) return rangeOf<f32>(count);
  return rangeOf<f64>(count);
}
