import { memoize } from "../memo/memoize.ts";
import { divide, log2, lowestTerms, multiply, type Ratio } from "./ratio.ts";
import type { Real } from "./real.ts";

/** Gives point k of those that cut a range into steps: 0 < k < steps. */
export type Progression<Point extends Real = Real> = (k: number) => Point;

/** The points that cut the range from `a` to `b` into equal differences. */
export function arithmetic(a: Ratio, b: Ratio, steps: number): Progression<Ratio> {
  const start = a.n * b.d * BigInt(steps);
  const step = b.n * a.d - a.n * b.d;
  const d = a.d * b.d * BigInt(steps);
  return (k) => ({ n: start + step * BigInt(k), d });
}

/**
 * The points that cut the range from `a` up to `b` into equal ratios. The ends have the same sign,
 * and there are at most 256 steps.
 */
export function geometric(a: Ratio, b: Ratio, steps: number): Progression {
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
 * The step of `fixedPowers` is short by under 2 units in the last place, and each product drops
 * under 1 more. All are 1 or more, so 255 products are short by a share of under 2^10 units. One
 * more bit covers the rounding of the bound itself.
 */
const SLACK_BITS = 11;

/** Lower bounds of growth^(k / steps) · 2^bits, for each k below `steps`. */
function fixedPowers(growth: Ratio, steps: number, bits: number): bigint[] {
  const point = BigInt(bits);
  let step = (growth.n << point) / growth.d;
  for (const prime of primeFactors(steps)) {
    step = floorRoot(step << (point * BigInt(prime - 1)), prime);
  }
  const powers = [1n << point];
  for (let k = 1; k < steps; k++) powers.push((powers[k - 1] * step) >> point);
  return powers;
}

/** The least `stride` for which growth^(stride / steps) is a ratio. Only its multiples are too. */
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

/** Newton's method, which descends on the root from above and stops at its floor. */
function floorRoot(n: bigint, degree: number): bigint {
  const k = BigInt(degree);
  const size = log2(n) / degree;
  const shift = Math.max(0, Math.floor(size) - 40);
  const improve = (x: bigint): bigint => ((k - 1n) * x + n / x ** (k - 1n)) / k;
  // One step from any guess lands on or above the floor of the root.
  let root = improve(BigInt(Math.ceil(2 ** (size - shift))) << BigInt(shift));
  for (let next; (next = improve(root)) < root;) root = next;
  return root;
}

function primeFactors(n: number): number[] {
  const primes = [];
  for (let p = 2; n > 1; p++) for (; n % p === 0; n /= p) primes.push(p);
  return primes;
}
