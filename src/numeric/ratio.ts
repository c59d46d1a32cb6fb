/**
 * The exact fraction n / d, with d > 0. It is not kept in lowest terms, because finding the common
 * divisor takes longer than working with the larger numbers.
 */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

/** A cache, because raising 10 to a power takes nearly as long as all the rest of `decimal`. */
const powersOfTen: bigint[] = [];

/** The exact value of the decimal that a finite number prints as. For 0.3 it is 3/10. */
export function decimal(x: number | bigint): Ratio {
  if (typeof x === "bigint" || Number.isSafeInteger(x)) return { n: BigInt(x), d: 1n };
  const [, whole, fraction, e] = /(-?\d+)\.?(\d*)e?(.*)/.exec(String(x)) as string[];
  const digits = BigInt(whole + fraction);
  const exponent = Number(e) - fraction.length;
  const places = Math.abs(exponent);
  const power = (powersOfTen[places] ??= 10n ** BigInt(places));
  return exponent < 0 ? { n: digits, d: power } : { n: digits * power, d: 1n };
}

export function negate(a: Ratio): Ratio {
  return { n: -a.n, d: a.d };
}

export function add(a: Ratio, b: Ratio): Ratio {
  return { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}

export function subtract(a: Ratio, b: Ratio): Ratio {
  return add(a, negate(b));
}

export function multiply(a: Ratio, b: Ratio): Ratio {
  return { n: a.n * b.n, d: a.d * b.d };
}

export function divide(a: Ratio, b: Ratio): Ratio {
  return multiply(a, b.n < 0n ? { n: -b.d, d: -b.n } : { n: b.d, d: b.n });
}

export function isBelow(a: Ratio, b: Ratio): boolean {
  return a.n * b.d < b.n * a.d;
}

export function floor({ n, d }: Ratio): bigint {
  return (n < 0n ? n - d + 1n : n) / d;
}

export function lowestTerms({ n, d }: Ratio): Ratio {
  let [divisor, rest] = [d, n < 0n ? -n : n];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return { n: n / divisor, d: d / divisor };
}

/**
 * The base-2 logarithm of an integer's magnitude, to about 40 bits, even beyond the largest double.
 */
export function log2(n: bigint): number {
  const size = Math.abs(Number(n));
  return size < Infinity ? Math.log2(size) : 960 + log2(n >> 960n);
}
