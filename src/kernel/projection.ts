import { clamp } from "../numeric/clamp.ts";
import { FLOAT64, INT32 } from "./layout.ts";
import type { Kind } from "./wasm.ts";

/**
 * Turns a value into a 32-bit float, its "distance": (value - pivot) · gain. A SIMD vector holds
 * four such floats but only two doubles, so the steps that follow are twice as fast. Rounding may
 * give two values the same distance, but it never puts them out of order.
 */
export interface Float32Projection {
  /** The type of lane that the values are read as. */
  kind: Kind;
  pivot: number;
  gain: number;
}

/**
 * Sorts values into bins by their distances, so that a greater value never has a lower bin. The
 * bins are equally wide up to a distance of about 1. Beyond that they widen in proportion to the
 * distance, as on a log scale.
 */
export interface Binning extends Float32Projection {
  /** How many low bits of a value's key (see `keyOf`) are dropped to give its bin. */
  shift: number;
  /** The lowest and the highest shifted key, to which all others are clamped. Bin 0 is `first`. */
  first: number;
  last: number;
}

const float = /* @__PURE__ */ new Float32Array(1);
const bits = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ (() => float.buffer)());
/** The bits of the 32-bit float 1. */
const ONE = 0x3f800000;

/**
 * The projection under which `pivot` has distance 0, and `pivot + unit` has distance 1. It reads
 * values as doubles, whatever `kind` says, if 32-bit floats would overflow, or would round large
 * integers too coarsely to tell values a fraction of a unit apart.
 */
export function float32Projection(kind: Kind, pivot: number, unit: number): Float32Projection {
  const size = Math.abs(pivot);
  const isTooCoarse = kind === INT32 && size > Math.max(2 ** 23, 512 * unit);
  const fitsFloat32 = kind !== FLOAT64 && !isTooCoarse && unit > 1e-30 && size + unit < 1e30;
  return fitsFloat32
    ? { kind, pivot: Math.fround(pivot), gain: Math.fround(1 / unit) }
    : { kind: FLOAT64, pivot, gain: clamp(1 / unit, 1e-300, 1e300) };
}

/** A value's distance, rounded at the same steps as in assembly/projection.ts. */
export function distanceOf({ kind, pivot, gain }: Float32Projection, value: number): number {
  // Subtracting a pivot of 0 from -0 would give -0, whose key differs from that of 0. Adding gives
  // 0.
  const minusPivot = 0 - pivot;
  return Math.fround(
    (kind === FLOAT64 ? value + minusPivot : Math.fround(Math.fround(value) + minusPivot)) * gain,
  );
}

/**
 * An integer that rises with a value's distance, roughly as a signed logarithm. It is made of the
 * bits of the float 1 + |distance|, which rise with its logarithm, and is inverted below the pivot.
 */
export function keyOf(projection: Float32Projection, value: number): number {
  float[0] = distanceOf(projection, value);
  const sign = bits[0] >> 31;
  float[0] = Math.abs(float[0]) + 1;
  return (bits[0] - ONE) ^ sign;
}

export function binOf(binning: Binning, value: number): number {
  const { shift, first, last } = binning;
  return clamp(keyOf(binning, value) >> shift, first, last) - first;
}
