/**
 * Drops the rounding error that arithmetic leaves in the last digits of a double, so that
 * 0.1 + 0.2 is 0.3 again. A whole number is kept as it is, unless it is too large to be exact.
 */
export function dropNoise(value: number, digits = 14): number {
  // Adding 0 turns -0 into 0.
  return (Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits))) + 0;
}

/** The least number that is `value` or more, and has at most this many significant digits. */
export function roundUp(value: number, digits = 1): number {
  const [mantissa, exponent] = value.toExponential().split("e");
  // The point is moved in the text, because multiplying by a power of ten could round.
  const leading = Math.ceil(Number(`${mantissa}e${digits - 1}`));
  return Number(`${leading}e${Number(exponent) - digits + 1}`);
}

/** The greatest number that is `value` or less, and has at most this many significant digits. */
export function roundDown(value: number, digits = 1): number {
  return 0 - roundUp(-value, digits);
}

/** Rounds `value` to as few significant digits as will keep it between `from` and `to`. */
export function roundWithin(value: number, from: number, to: number): number {
  if (from <= 0 && to >= 0) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const nearest = Number(value.toPrecision(digits));
    const rounded =
      nearest > to ? roundDown(value, digits) : nearest < from ? roundUp(value, digits) : nearest;
    if (rounded >= from && rounded <= to) return rounded;
  }
  return value;
}
