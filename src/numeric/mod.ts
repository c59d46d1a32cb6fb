import { check, checkKeys, checkName } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import { nextDown } from "./double.ts";

const MODES: readonly ModMode[] = ["euclidean", "floored", "truncated", "centered"];

/**
 * The range that a remainder lies in, for a divisor of magnitude d.
 *
 * - "euclidean": from 0 up to d.
 * - "floored": between 0 and the divisor, so it has the divisor's sign.
 * - "truncated": on the same side of 0 as the dividend, like `%` and C's `fmod`.
 * - "centered": from -d/2 up to d/2.
 */
export type ModMode = "euclidean" | "floored" | "truncated" | "centered";

/** Options of `mod`. */
export interface ModOptions {
  /** Where the remainder lies. Default "euclidean". */
  mode?: ModMode;
  /** A dividend this close to a multiple of the divisor leaves 0. For numbers only. Default none. */
  tolerance?: number;
}

/**
 * The remainder of `x / divisor`, always inside the half-open range of its mode. It is NaN if `x`
 * is not finite, or if the divisor is 0 or NaN.
 *
 * @example
 * mod(-30, 360); // 330
 * mod(270, 360, "centered"); // -90
 */
export function mod(x: number, divisor: number, mode?: ModMode | ModOptions): number;
/**
 * The same for bigints, where a divisor of 0 is an error.
 *
 * @example
 * mod(-1n, 256n); // 255n
 */
export function mod(x: bigint, divisor: bigint, mode?: ModMode | Pick<ModOptions, "mode">): bigint;
export function mod(
  x: number | bigint,
  divisor: number | bigint,
  how: ModMode | ModOptions = "euclidean",
): number | bigint {
  if (typeof how !== "string") checkKeys("mod", how, ["mode", "tolerance"]);
  const { mode = "euclidean", tolerance = 0 } = typeof how === "string" ? { mode: how } : how;
  checkName("mod: mode", mode, MODES);
  rule.finiteFromZero("mod: tolerance", tolerance);
  rule.numberOrBigint("mod: x", x);
  check(typeof divisor === typeof x, "mod: the divisor", `a ${typeof x}, as x is`, divisor);
  if (typeof x === "number") return modNumber(x, divisor as number, mode, tolerance);
  check(tolerance === 0, "mod: tolerance", "left out for bigints", tolerance);
  check(divisor !== 0n, "mod: the divisor", "a bigint other than 0", divisor);
  return modBigint(x, divisor as bigint, mode);
}

function modNumber(x: number, divisor: number, mode: ModMode, tolerance: number): number {
  const size = Math.abs(divisor);
  const rest = x % size;
  if (Math.min(Math.abs(rest), size - Math.abs(rest)) <= tolerance) return 0;
  if (mode === "truncated" || Number.isNaN(rest)) return rest;
  if (mode === "centered") {
    if (size === Infinity) return rest;
    return 2 * rest >= size ? rest - size : 2 * rest < -size ? rest + size : rest;
  }
  const side = mode === "floored" ? Math.sign(divisor) : 1;
  if (Math.sign(rest) === side) return rest;
  // If `rest` is tiny, the subtraction rounds to `size`, which the range excludes.
  return side * Math.min(size - Math.abs(rest), nextDown(size));
}

function modBigint(x: bigint, divisor: bigint, mode: ModMode): bigint {
  const size = divisor < 0n ? -divisor : divisor;
  const rest = x % size;
  if (mode === "truncated" || rest === 0n) return rest;
  const euclidean = rest < 0n ? rest + size : rest;
  const isNegative =
    mode === "centered" ? 2n * euclidean >= size : mode === "floored" && divisor < 0n;
  return isNegative ? euclidean - size : euclidean;
}
