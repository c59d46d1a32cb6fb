import type { NumberArray } from "../arrays.ts";
import { CHUNK, OUTPUT } from "../layout.ts";
import type { ScaleModule } from "../scale-module.ts";
import { load, type Kind } from "../wasm.ts";

/** Writes each value's level, or `missing` for NaN, and tells whether it met a NaN. */
export type Mapper = (values: NumberArray, levels: Uint8Array, missing: number) => boolean;

/**
 * Copies each chunk of the values into the module, runs `kernel` on it, and copies its levels out.
 * Returns whether the kernel reported a NaN in any chunk.
 */
export function inChunks(
  module: ScaleModule,
  kind: Kind,
  values: NumberArray,
  levels: Uint8Array,
  kernel: (count: number) => boolean | number | void,
): boolean {
  let hasMissing = false;
  for (let start = 0; start < values.length; start += CHUNK) {
    const chunk = values.subarray(start, start + CHUNK);
    if (kernel(load(module, kind, chunk))) hasMissing = true;
    levels.set(module.bytes.subarray(OUTPUT, OUTPUT + chunk.length), start);
  }
  return hasMissing;
}
