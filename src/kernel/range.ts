import type { NumberArray } from "./arrays.ts";
import { forEachChunk } from "./chunks.ts";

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
  forEachChunk(values, (doubles) => widen(found, doubles));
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
