import { checkNumeric, checkTolerance } from "./operands.ts";
import { decimal, isBelow, subtract } from "./ratio.ts";

/** The square root of a double's precision: half the digits must agree. */
export const DEFAULT_TOLERANCE = 2 ** -26;

/**
 * 0 if `a` and `b` differ by no more than `tolerance` (default 2^-26), and otherwise -1 if `a` is
 * the lesser and 1 if it is the greater. NaN equals NaN and follows every number, as in a sort.
 */
export function compare(
  a: number | bigint,
  b: number | bigint,
  tolerance = DEFAULT_TOLERANCE,
): -1 | 0 | 1 {
  checkNumeric("compare: a", a);
  checkNumeric("compare: b", b);
  checkTolerance("compare", tolerance);
  if (a > b) return exceeds(a, b, tolerance) ? 1 : 0;
  if (a < b) return exceeds(b, a, tolerance) ? -1 : 0;
  if (Number.isNaN(a) === Number.isNaN(b)) return 0;
  return Number.isNaN(a) ? 1 : -1;
}

/** Whether `high - low` is over `limit`, as the decimals that the three print as. */
export function exceeds(high: number | bigint, low: number | bigint, limit: number): boolean {
  if (high === Infinity || low === -Infinity) return true;
  const [x, y] = [Number(high), Number(low)];
  const excess = x - y - limit;
  const doubt = (Math.abs(x) + Math.abs(y) + limit) * 2 ** -50 + 2 ** -1070;
  if (Math.abs(excess) > doubt) return excess > 0;
  return isBelow(decimal(limit), subtract(decimal(high), decimal(low)));
}
