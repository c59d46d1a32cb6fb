import { clamp } from "./clamp.ts";

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The least double with full precision. Those nearer to 0, the subnormals, have fewer digits. */
export const LEAST_NORMAL = 2 ** -1022;

/** The least double above `x`. */
export function nextUp(x: number): number {
  if (x === 0) return Number.MIN_VALUE;
  if (x === Infinity) return x;
  // Read as an integer, the bits of a double count up as its magnitude grows.
  view.setFloat64(0, x);
  view.setBigInt64(0, view.getBigInt64(0) + (x > 0 ? 1n : -1n));
  return view.getFloat64(0) + 0;
}

/** The greatest double below `x`. */
export function nextDown(x: number): number {
  return 0 - nextUp(-x);
}

/** The nearest finite double. */
export function toFinite(x: number): number {
  return clamp(x, -Number.MAX_VALUE, Number.MAX_VALUE);
}
