import type { Kind } from "./wasm.ts";

/**
 * Turns values into 32-bit floats, of which a vector holds four: their distances from a pivot.
 * Rounding may make two distances equal, but never puts them out of order.
 */
export interface Float32Projection {
  /** What the values are read as. */
  kind: Kind;
  pivot: number;
  gain: number;
}

/**
 * Bins that never descend as values rise. They are equally wide up to a distance of about 1, and
 * beyond it they grow in proportion.
 */
export interface Binning extends Float32Projection {
  /** How many of a distance's bits are dropped. */
  shift: number;
  /** These two stand for all the bins that lie further out. Bins are counted from the first. */
  first: number;
  last: number;
}

const float = /* @__PURE__ */ new Float32Array(1);
const bits = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ (() => float.buffer)());
/** The bits of the 32-bit float 1. */
const ONE = 0x3f800000;

/** It reads values as doubles if 32 bits would overflow, or would blur large integers. */
export function float32Projection(kind: Kind, pivot: number, unit: number): Float32Projection {
  const size = Math.abs(pivot);
  const isBlurred = kind === 0 && size > Math.max(2 ** 23, 512 * unit);
  const isNarrow = kind !== 2 && !isBlurred && unit > 1e-30 && size + unit < 1e30;
  return isNarrow
    ? { kind, pivot: Math.fround(pivot), gain: Math.fround(1 / unit) }
    : { kind: 2, pivot, gain: Math.min(Math.max(1 / unit, 1e-300), 1e300) };
}

export function distanceOf({ kind, pivot, gain }: Float32Projection, value: number): number {
  // Added, so that -0 about a pivot of 0 loses its sign.
  const back = 0 - pivot;
  return Math.fround((kind === 2 ? value + back : Math.fround(Math.fround(value) + back)) * gain);
}

/** In effect, a signed logarithm of the distance. */
export function keyOf(measure: Float32Projection, value: number): number {
  float[0] = distanceOf(measure, value);
  const sign = bits[0] >> 31;
  float[0] = Math.abs(float[0]) + 1;
  return (bits[0] - ONE) ^ sign;
}

export function binOf(binning: Binning, value: number): number {
  const { shift, first, last } = binning;
  return Math.min(Math.max(keyOf(binning, value) >> shift, first), last) - first;
}
