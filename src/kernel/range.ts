import type { NumberArray } from "./arrays.ts";
import { forEachChunk } from "./chunks.ts";
import { CHUNK, INPUT } from "./layout.ts";
import { scaleModule } from "./scale-module.ts";
import { kindOf, load } from "./wasm.ts";

/** What one pass over some values finds. */
export interface ValueRange {
  /** The least finite value, or Infinity if there is none. */
  min: number;
  /** The greatest finite value, or -Infinity if there is none. */
  max: number;
  hasMissing: boolean;
  hasInfinite: boolean;
}

export function range(values: NumberArray): ValueRange {
  return rangeWithin(values, -Number.MAX_VALUE, Number.MAX_VALUE);
}

/** As `range`, but any value outside two finite bounds counts as infinite. */
export function rangeWithin(values: NumberArray, lo: number, hi: number): ValueRange {
  const found = { min: Infinity, max: -Infinity, hasMissing: false, hasInfinite: false };
  const module = scaleModule(values.length);
  if (!module) {
    forEachChunk(values, (doubles) => widen(found, doubles, lo, hi));
    return found;
  }
  const kind = kindOf(values);
  const vectors = module.lanes[kind];
  const lanes = 16 / vectors.BYTES_PER_ELEMENT;
  // The chunks are read last to first. The next pass over the values usually starts at their
  // beginning, which is then still in the cache.
  for (let end = values.length; end > 0; end -= CHUNK) {
    const chunk = values.subarray(Math.max(end - CHUNK, 0), end);
    if (module.run.range(kind, load(module, kind, chunk))) found.hasMissing = true;
    let { min, max } = found;
    // The kernel has left a vector of minima and a vector of maxima. Adding 0 turns -0 into 0.
    for (let i = INPUT; i < INPUT + lanes; i++) {
      min = Math.min(min, vectors[i] + 0);
      max = Math.max(max, vectors[i + lanes] + 0);
    }
    // The kernel does not test the bounds, since values beyond them are rare and the test would
    // slow it. A chunk that turns out to have such a value is read again in JavaScript.
    if (min < lo || max > hi) forEachChunk(chunk, (doubles) => widen(found, doubles, lo, hi));
    else [found.min, found.max] = [min, max];
  }
  return found;
}

function widen(found: ValueRange, doubles: Float64Array, lo: number, hi: number): void {
  let { min, max } = found;
  for (let i = 0; i < doubles.length; i++) {
    const value = doubles[i];
    if (value >= lo && value <= hi) {
      if (value < min) min = value;
      if (value > max) max = value;
    } else if (Number.isNaN(value)) found.hasMissing = true;
    else found.hasInfinite = true;
  }
  found.min = min + 0;
  found.max = max + 0;
}
