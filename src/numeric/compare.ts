import * as rule from "../error/rules.ts";
import { decimal, isBelow, subtract } from "./ratio.ts";

/** The square root of a double's precision, so about half of the digits of a number near 1. */
export const DEFAULT_TOLERANCE = 2 ** -26;

/**
 * Compares two numbers, and lets them differ by `tolerance` (default 2^-26). It gives 0 if they are
 * that close, and otherwise -1 if `a` is the lesser and 1 if it is the greater. NaN equals NaN, and
 * is greater than every number, as in a sorted typed array.
 *
 * @example
 * compare(0.1 + 0.2, 0.3); // 0
 * compare(0.1 + 0.2, 0.3, 0); // 1
 */
export function compare(
  a: number | bigint,
  b: number | bigint,
  tolerance = DEFAULT_TOLERANCE,
): -1 | 0 | 1 {
  rule.numberOrBigint("compare: a", a);
  rule.numberOrBigint("compare: b", b);
  rule.finiteFromZero("compare: tolerance", tolerance);
  if (a > b) return exceeds(a, b, tolerance) ? 1 : 0;
  if (a < b) return exceeds(b, a, tolerance) ? -1 : 0;
  if (Number.isNaN(a) === Number.isNaN(b)) return 0;
  return Number.isNaN(a) ? 1 : -1;
}

/**
 * Whether `high - low` is greater than `limit`. Each number stands for the decimal that it prints
 * as, so 1.1 - 1 does not exceed 0.1, although it does in floating point.
 */
export function exceeds(high: number | bigint, low: number | bigint, limit: number): boolean {
  if (high === Infinity || low === -Infinity) return true;
  const [x, y] = [Number(high), Number(low)];
  const excess = x - y - limit;
  // Floating point decides, unless the result is within its rounding error. Then fractions do.
  const mostError = (Math.abs(x) + Math.abs(y) + limit) * 2 ** -50 + 2 ** -1070;
  if (Math.abs(excess) > mostError) return excess > 0;
  return isBelow(decimal(limit), subtract(decimal(high), decimal(low)));
}
