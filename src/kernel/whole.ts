import type { NumberArray } from "./arrays.ts";
import { forEachChunk, isFloatArray } from "./chunks.ts";
import { CHUNK } from "./layout.ts";

/** Whether every finite value is a whole number. */
export function allWhole(values: NumberArray): boolean {
  if (!isFloatArray(values)) return true;
  for (let start = 0; start < values.length; start += CHUNK) {
    if (forEachChunk(values.subarray(start, start + CHUNK), hasFraction)) return false;
  }
  return true;
}

function hasFraction(doubles: Float64Array): boolean {
  // This test is false for NaN and the infinities, so they are passed over.
  for (let i = 0; i < doubles.length; i++) if (doubles[i] > Math.floor(doubles[i])) return true;
  return false;
}
