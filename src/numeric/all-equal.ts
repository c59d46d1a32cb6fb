import { check } from "../error/check.ts";
import { DEFAULT_TOLERANCE } from "./compare.ts";
import { checkTolerance } from "./operands.ts";

/**
 * Whether two numbers or arrays are nearly equal. Over the entries that differ, the mean difference
 * must be within `tolerance` (default 2^-26): relative to the target's mean size, or absolute if
 * that size is itself within the tolerance. NaN and the infinities equal only themselves.
 */
export function allEqual(
  target: number | ArrayLike<number>,
  current: number | ArrayLike<number>,
  tolerance = DEFAULT_TOLERANCE,
): boolean {
  const [wanted, found] = [asList("target", target), asList("current", current)];
  checkTolerance("allEqual", tolerance);
  if (wanted.length !== found.length) return false;
  // Running means, since sums of large values would overflow.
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
