/**
 * Drops the rounding error that arithmetic leaves in the last digits of a double, so that
 * 0.1 + 0.2 is 0.3 again. A whole number is kept as it is, unless it is too large to be exact.
 */
export function dropNoise(value: number, digits = 14): number {
  // Adding 0 turns -0 into 0.
  return (Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits))) + 0;
}

/** The least number of one significant digit that is `value` or more. */
export function roundUp(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${Math.ceil(Number(digits))}e${exponent}`);
}

/** The greatest number of one significant digit that is `value` or less. */
export function roundDown(value: number): number {
  return 0 - roundUp(-value);
}

/** Rounds `value` to as few significant digits as will keep it between `from` and `to`. */
export function roundWithin(value: number, from: number, to: number): number {
  if (from <= 0 && to >= 0) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (rounded >= from && rounded <= to) return rounded;
  }
  return value;
}
