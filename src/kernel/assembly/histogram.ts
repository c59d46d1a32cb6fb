// The WebAssembly version of `count` in ../order/histogram.ts.
import { BINS, CHANGES, COUNTS, LATEST } from "../layout";
import { valueAt } from "./lanes";

/** Counts the input's values from `min` to `max` into their bins, which `findBins` has found. */
export function tally(kind: i32, count: usize, min: f64, max: f64): void {
  for (let i: usize = 0; i < count; i++) {
    const value = inline.always(valueAt(kind, i));
    if (!(value >= min && value <= max)) continue;
    const at = <usize>load<u16>(i * 2, BINS) * 4;
    store<u32>(at, load<u32>(at, COUNTS) + 1, COUNTS);
    // The two doubles are compared as integers, which needs no branch.
    const isChange = load<u64>(at * 2, LATEST) !== reinterpret<u64>(value);
    store<u32>(at, load<u32>(at, CHANGES) + u32(isChange), CHANGES);
    store<f64>(at * 2, value, LATEST);
  }
}
