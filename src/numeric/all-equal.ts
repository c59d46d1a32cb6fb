import { check } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import { DEFAULT_TOLERANCE } from "./compare.ts";

/**
 * Whether two numbers, or two arrays of numbers, are nearly equal.
 *
 * Only the entries that differ count. Their mean difference is divided by the mean magnitude of
 * those entries in `target`, and must be at most `tolerance` (default 2^-26). If that mean
 * magnitude is itself within the tolerance, there is no division. NaN and the infinities equal only
 * themselves.
 *
 * @example
 * allEqual([1e10, 5], [1e10 + 1, 5]); // true
 * allEqual(0.1, 0.102, 0.01); // false
 */
export function allEqual(
  target: number | ArrayLike<number>,
  current: number | ArrayLike<number>,
  tolerance = DEFAULT_TOLERANCE,
): boolean {
  const [wanted, found] = [asList("target", target), asList("current", current)];
  rule.finiteFromZero("allEqual: tolerance", tolerance);
  if (wanted.length !== found.length) return false;
  // These are running means, since sums of large values would overflow.
  let [count, size, difference] = [0, 0, 0];
  for (let i = 0; i < wanted.length; i++) {
    const a = entry("target", wanted, i);
    const b = entry("current", found, i);
    if (a === b || Object.is(a, b)) continue;
    count++;
    size += (Math.abs(a) - size) / count;
    difference += (Math.abs(a - b) - difference) / count;
  }
  return (size > tolerance ? difference / size : difference) <= tolerance;
}

function asList(name: string, value: number | ArrayLike<number>): ArrayLike<number> {
  if (typeof value === "number") return [value];
  const isList = typeof value === "object" && Number.isInteger(value?.length);
  check(isList, `allEqual: ${name}`, "a number or an array of numbers", value);
  return value;
}

function entry(name: string, list: ArrayLike<number>, index: number): number {
  const value = list[index];
  if (typeof value !== "number") check(false, `allEqual: ${name}[${index}]`, "a number", value);
  return value;
}
