const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The least double above `x`. */
export function nextUp(x: number): number {
  if (x === 0) return Number.MIN_VALUE;
  if (x === Infinity) return x;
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
  return Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE));
}
