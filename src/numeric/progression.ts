import { memoize } from "../memo/memoize.ts";
import { divide, log2, lowestTerms, multiply, type Ratio } from "./ratio.ts";
import type { Real } from "./real.ts";

/** Gives the exact point k, for 0 < k < steps, of the points that cut a range into steps. */
export type Progression<Point extends Real = Real> = (k: number) => Point;

/** The points that cut the range from `a` to `b` into equal differences. */
export function arithmetic(a: Ratio, b: Ratio, steps: number): Progression<Ratio> {
  const start = a.n * b.d * BigInt(steps);
  const step = b.n * a.d - a.n * b.d;
  const d = a.d * b.d * BigInt(steps);
  return (k) => ({ n: start + step * BigInt(k), d });
}

/**
 * The points that cut the range from `a` up to `b` into equal ratios: point k is a · (b / a)^(k /
 * steps). Both ends must have the same sign, and there may be at most 256 steps. A point is an
 * exact fraction if it is rational, and otherwise a pair of bounds.
 */
export function geometric(a: Ratio, b: Ratio, steps: number): Progression {
  // A negative range is walked from its end, so that the magnitude always grows.
  const isNegative = a.n < 0n;
  const start = lowestTerms(isNegative ? b : a);
  const growth = lowestTerms(divide(isNegative ? a : b, start));
  const { root, stride } = rationalRoot(growth, steps);
  const powersAt = memoize((bits: number) => fixedPowers(growth, steps, bits));
  return (index) => {
    const k = isNegative ? steps - index : index;
    if (k % stride === 0) {
      const exponent = BigInt(k / stride);
      return multiply(start, { n: root.n ** exponent, d: root.d ** exponent });
    }
    return (bits) => {
      const d = start.d << BigInt(bits);
      const near = { n: powersAt(bits)[k] * start.n, d };
      const far = { n: near.n + (near.n >> BigInt(bits - SLACK_BITS)), d };
      return isNegative ? [far, near] : [near, far];
    };
  };
}

/**
 * How many of the last bits of a result of `fixedPowers` may be wrong.
 *
 * Its step is too low by less than 2 units in the last place, and each multiplication drops less
 * than 1 more. Every power is at least 1, so after 255 multiplications the relative error is below
 * 2^10 units. One more bit covers the rounding when the upper bound is worked out from the lower.
 */
const SLACK_BITS = 11;

/**
 * For each k below `steps`, a lower bound of growth^(k / steps), in fixed point with `bits` bits
 * after the point.
 */
function fixedPowers(growth: Ratio, steps: number, bits: number): bigint[] {
  const point = BigInt(bits);
  let step = (growth.n << point) / growth.d;
  // The root of degree `steps` is taken one prime factor at a time, which keeps the numbers small.
  for (const prime of primeFactors(steps)) {
    step = floorRoot(step << (point * BigInt(prime - 1)), prime);
  }
  const powers = [1n << point];
  for (let k = 1; k < steps; k++) powers.push((powers[k - 1] * step) >> point);
  return powers;
}

/**
 * Finds which points of a progression are rational. `stride` is the least k for which growth^(k /
 * steps) is rational, and `root` is that number. Point k is rational just if k is a multiple of
 * `stride`.
 */
function rationalRoot(growth: Ratio, steps: number): { root: Ratio; stride: number } {
  let root = growth;
  let stride = steps;
  for (const prime of primeFactors(steps)) {
    const [n, d] = [floorRoot(root.n, prime), floorRoot(root.d, prime)];
    if (n ** BigInt(prime) !== root.n || d ** BigInt(prime) !== root.d) continue;
    root = { n, d };
    stride /= prime;
  }
  return { root, stride };
}

/**
 * The whole part of the root of `n`, by Newton's method. The estimates fall towards the root from
 * above, so the last one that is lower than the one before it is the answer.
 */
function floorRoot(n: bigint, degree: number): bigint {
  const k = BigInt(degree);
  const size = log2(n) / degree;
  const shift = Math.max(0, Math.floor(size) - 40);
  const improve = (x: bigint): bigint => ((k - 1n) * x + n / x ** (k - 1n)) / k;
  // The guess comes from floating point. Even if it is too low, one step takes it to the root or
  // above.
  let root = improve(BigInt(Math.ceil(2 ** (size - shift))) << BigInt(shift));
  for (let next; (next = improve(root)) < root;) root = next;
  return root;
}

function primeFactors(n: number): number[] {
  const primes = [];
  for (let p = 2; n > 1; p++) for (; n % p === 0; n /= p) primes.push(p);
  return primes;
}
