import { once } from "../memo/once.ts";
import type { NumberArray } from "./arrays.ts";
import { CHUNK } from "./layout.ts";

const scratchArray = /* @__PURE__ */ once(() => new Float64Array(CHUNK));

/**
 * Copies a typed array of any type into doubles, a chunk at a time, and calls `visit` with each
 * chunk. All chunks share one buffer, so `visit` must not keep its chunk or call this function.
 * Returns whether any call of `visit` returned true.
 *
 * The copy is for speed. Once a JavaScript loop has seen several types of array, the engine runs it
 * several times slower from then on. Converting with `set` costs far less than that.
 */
export function forEachChunk(
  values: NumberArray,
  visit: (doubles: Float64Array, start: number) => boolean | void,
): boolean {
  const scratch = scratchArray();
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
