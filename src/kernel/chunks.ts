import type { NumberArray } from "./arrays.ts";
import { CHUNK } from "./layout.ts";

let scratch: Float64Array | undefined;

/**
 * Visits any typed array as runs of doubles, each valid until the next. A loop that met every kind
 * of array would run several times slower ever after, and the native conversion costs far less.
 */
export function forEachChunk(
  values: NumberArray,
  visit: (doubles: Float64Array, start: number) => void,
): void {
  scratch ??= new Float64Array(CHUNK);
  for (let start = 0; start < values.length; start += CHUNK) {
    const part = values.subarray(start, start + CHUNK);
    scratch.set(part);
    visit(scratch.subarray(0, part.length), start);
  }
}

export function isFloatArray(values: NumberArray): boolean {
  return values[Symbol.toStringTag].startsWith("Float");
}
