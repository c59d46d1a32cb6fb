import type { NumberArray } from "../kernel/arrays.ts";
import { rangeWithin } from "../kernel/range.ts";
import { allWhole } from "../kernel/whole.ts";
import { memoize } from "../memo/memoize.ts";
import type { ColorRule, Finding, ScaledCells } from "./coloring.ts";

/**
 * Makes a function that tells what some cells contain. An answer may take a pass over the cells, so
 * each is worked out when it is first asked for. Zeros that have a colour of their own count as
 * neither under nor over the domain.
 */
export function findingsIn(
  { grid, values, range }: ScaledCells,
  rule: ColorRule,
  isZeroApart: boolean,
): (finding: Finding) => boolean {
  const { min, max, hasMissing, hasInfinite } = range;
  const [lo, hi] = rule.scale.domain;
  const holds = (infinity: number): boolean => hasInfinite && values.includes(infinity);
  const isApart = (end: number): boolean => isZeroApart && end === rule.zero;
  const least = () =>
    isApart(min) ? rangeWithin(values, Number.MIN_VALUE, Number.MAX_VALUE).min : min;
  const greatest = () =>
    isApart(max) ? rangeWithin(values, -Number.MAX_VALUE, -Number.MIN_VALUE).max : max;
  const tests: Record<Finding, () => boolean> = {
    values: () => min <= max || hasInfinite,
    fractions: () => !allWhole(values),
    missing: () => hasMissing && (!grid.blank || hasMissingUnlessBlank(values, grid.blank)),
    zero: () => min <= rule.zero && max >= rule.zero && values.includes(rule.zero),
    under: () => rule.isBounded && ((min < lo && least() < lo) || holds(-Infinity)),
    over: () => rule.isBounded && ((max > hi && greatest() > hi) || holds(Infinity)),
  };
  return memoize((finding: Finding) => tests[finding]());
}

/** Whether any cell is missing, apart from the blank ones, which are never painted. */
function hasMissingUnlessBlank(values: NumberArray, blank: Uint8Array): boolean {
  // Blank cells come in long runs, so the engine's own searches are quicker than a loop.
  for (let start = blank.indexOf(0); start >= 0;) {
    const nextBlank = blank.indexOf(1, start);
    const end = nextBlank < 0 ? blank.length : nextBlank;
    if (values.subarray(start, end).includes(NaN)) return true;
    start = blank.indexOf(0, end);
  }
  return false;
}
