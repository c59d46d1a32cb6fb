/** The least number of one significant digit that is `value` or more. */
export function roundUp(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${Math.ceil(Number(digits))}e${exponent}`);
}

/** The greatest number of one significant digit that is `value` or less. */
export function roundDown(value: number): number {
  return 0 - roundUp(-value);
}

/** The number with the fewest significant digits from `from` to `to`, that `value` rounds to. */
export function roundWithin(value: number, from: number, to: number): number {
  if (from <= 0 && to >= 0) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (rounded >= from && rounded <= to) return rounded;
  }
  return value;
}
