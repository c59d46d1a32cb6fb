import { LEAST_NORMAL, nextDown, nextUp, toFinite } from "./double.ts";
import { decimal, floor, isBelow, log2, negate, type Ratio } from "./ratio.ts";

/**
 * An exact real number. A rational one is a `Ratio`. An irrational one is a function that gives a
 * lower and an upper bound, which get closer as it is asked for more `bits` of precision.
 *
 * No irrational number equals a decimal. So to compare the two, we can ask for more and more bits,
 * and are sure that in the end both bounds will lie on the same side of the decimal.
 */
export type Real = Ratio | ((bits: number) => readonly [low: Ratio, high: Ratio]);

/** The precision that is tried first. It is enough to round nearly every edge to a double. */
const FIRST_BITS = 88;

/**
 * Applies a function to a real number. The function must be increasing, so that bounds stay bounds,
 * and must turn an irrational number into another irrational one.
 */
export function mapReal(x: Real, increasing: (x: Ratio) => Ratio): Real {
  if (typeof x !== "function") return increasing(x);
  return (bits) => x(bits).map(increasing) as [Ratio, Ratio];
}

/** The least double that prints as a decimal of `x` or more. */
export function ceilToDouble(x: Real): number {
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const [low, high] = typeof x === "function" ? x(bits) : [x, x];
    for (let double = firstCandidate(low); ; double = nextUp(double)) {
      if (double === Infinity) return double;
      const printed = decimal(double);
      if (!isBelow(printed, high)) return double;
      // This double lies between the bounds, so only more precision can tell if it reaches x.
      if (!isBelow(printed, low)) break;
    }
  }
}

/** The greatest double that prints as a decimal of `x` or less. */
export function floorToDouble(x: Ratio): number {
  return 0 - ceilToDouble(negate(x));
}

/** The least integer of `x` or more. */
export function ceilToInteger(x: Real): bigint {
  if (typeof x !== "function") return -floor(negate(x));
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const [low, high] = x(bits).map(ceilToInteger);
    if (low === high) return low;
  }
}

/**
 * Where `ceilToDouble` starts to search: the double nearest to a ratio, or the one just below that.
 * No lesser double can be the answer, because a double prints as a decimal that rounds back to it,
 * and so any lesser one prints as less than the ratio.
 */
function firstCandidate({ n, d }: Ratio): number {
  if (n === 0n) return 0;
  // The ratio is scaled by 2^shift, so that its whole part has about 62 bits.
  const shift = Math.round(62 + log2(d) - log2(n));
  const quotient = floor({ n: shift > 0 ? n << BigInt(shift) : n >> BigInt(-shift), d });
  // The scaling is undone in two steps, since 2^shift itself may overflow or underflow.
  const double = toFinite(Number(quotient) / 2 ** (shift >> 1) / 2 ** (shift - (shift >> 1)));
  // A subnormal result was rounded twice, by `Number` and by the division, and may be one too high.
  return Math.abs(double) > LEAST_NORMAL ? double : nextDown(double);
}
