import { range } from "../../kernel/range.ts";
import type { Reading } from "../reading.ts";

/** What instruments and climate records write where they have no value. */
const SENTINEL = /^-(?:9{3,}(?:\.9+)?|99\.9+|32768)$/;

/** Warns of a least value such as -999, if it lies far below all the others. */
export function warnOfSentinel(values: Float64Array, reading: Reading): void {
  const { min } = range(values);
  if (!SENTINEL.test(String(min))) return;
  const marks = new Set<number>();
  for (const value of values) {
    if (!(value < min / 2) || marks.has(value)) continue;
    if (!SENTINEL.test(String(value))) return;
    marks.add(value);
  }
  const advice = reading.advice("If it means missing, say so", { na: [...marks].map(String) });
  reading.warn({}, `${min} was read as a value. ${advice}`);
}
