import type { NumberArray } from "./arrays.ts";
import { CHUNK } from "./layout.ts";

let scratch: Float64Array | undefined;

/**
 * Visits any typed array as runs of doubles, each valid until the next, and tells whether any visit
 * returned true. A loop that met every kind of array would run several times slower ever after,
 * and the native conversion costs far less.
 */
export function forEachChunk(
  values: NumberArray,
  visit: (doubles: Float64Array, start: number) => boolean | void,
): boolean {
  scratch ??= new Float64Array(CHUNK);
  let isFound = false;
  for (let start = 0; start < values.length; start += CHUNK) {
    const part = values.subarray(start, start + CHUNK);
    scratch.set(part);
    if (visit(scratch.subarray(0, part.length), start)) isFound = true;
  }
  return isFound;
}

export function isFloatArray(values: NumberArray): boolean {
  return values[Symbol.toStringTag].startsWith("Float");
}
