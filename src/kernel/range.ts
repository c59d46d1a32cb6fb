import type { NumberArray } from "./arrays.ts";
import { forEachChunk } from "./chunks.ts";
import { CHUNK, INPUT } from "./layout.ts";
import { scanModule } from "./scan-module.ts";
import { kindOf, load } from "./wasm.ts";

/** What one pass over some values finds. */
export interface Range {
  /** The least finite value, or Infinity if there is none. */
  min: number;
  /** The greatest finite value, or -Infinity if there is none. */
  max: number;
  hasMissing: boolean;
  hasInfinite: boolean;
}

export function range(values: NumberArray): Range {
  const found = { min: Infinity, max: -Infinity, hasMissing: false, hasInfinite: false };
  const module = scanModule(values.length);
  if (!module) {
    forEachChunk(values, (doubles) => widen(found, doubles));
    return found;
  }
  const kind = kindOf(values);
  const vectors = module.lanes[kind];
  const lanes = 16 / vectors.BYTES_PER_ELEMENT;
  for (let start = 0; start < values.length; start += CHUNK) {
    const chunk = values.subarray(start, start + CHUNK);
    if (module.run.range(kind, load(module, kind, chunk))) found.hasMissing = true;
    let { min, max } = found;
    for (let i = INPUT; i < INPUT + lanes; i++) {
      min = Math.min(min, vectors[i] + 0);
      max = Math.max(max, vectors[i + lanes] + 0);
    }
    // Infinities are too rare to slow the kernel for, so a chunk that has one is read again.
    if (min === -Infinity || max === Infinity)
      forEachChunk(chunk, (doubles) => widen(found, doubles));
    else [found.min, found.max] = [min, max];
  }
  return found;
}

function widen(found: Range, doubles: Float64Array): void {
  let { min, max } = found;
  for (let i = 0; i < doubles.length; i++) {
    const value = doubles[i];
    if (Number.isFinite(value)) {
      if (value < min) min = value;
      if (value > max) max = value;
    } else if (Number.isNaN(value)) found.hasMissing = true;
    else found.hasInfinite = true;
  }
  found.min = min + 0;
  found.max = max + 0;
}
