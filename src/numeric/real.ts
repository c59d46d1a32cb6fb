import { nextDown, nextUp, toFinite } from "./double.ts";
import { decimal, floor, isBelow, log2, negate, type Ratio } from "./ratio.ts";

/**
 * An exact real number: a ratio, or an irrational given by bounds that close in as `bits` grows.
 * An irrational equals no decimal, so tightening its bounds settles any comparison in the end.
 */
export type Real = Ratio | ((bits: number) => readonly [low: Ratio, high: Ratio]);

/** Enough to tell nearly every edge from the doubles beside it at the first try. */
const FIRST_BITS = 88;
const LEAST_NORMAL = 2 ** -1022;

/** Applies an increasing function that keeps irrationals irrational. */
export function through(x: Real, increasing: (x: Ratio) => Ratio): Real {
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
 * The double nearest to a ratio, or one just under it. A double prints as a decimal that rounds
 * back to it, so no lesser double can reach the ratio.
 */
function firstCandidate({ n, d }: Ratio): number {
  if (n === 0n) return 0;
  const shift = Math.round(62 + log2(d) - log2(n));
  const quotient = floor({ n: shift > 0 ? n << BigInt(shift) : n >> BigInt(-shift), d });
  // In two steps, since 2^shift may itself be out of range.
  const double = toFinite(Number(quotient) / 2 ** (shift >> 1) / 2 ** (shift - (shift >> 1)));
  // A subnormal has been rounded twice, perhaps upward.
  return Math.abs(double) > LEAST_NORMAL ? double : nextDown(double);
}
