import * as rule from "../../error/rules.ts";
import { add, decimal, divide, lowestTerms, multiply, subtract } from "../../numeric/ratio.ts";
import { ceilToDouble } from "../../numeric/real.ts";
import { scaleFromCuts } from "../edge-table.ts";
import { fitAt } from "../fit/fit-at.ts";
import type { ScaleKind } from "../kind.ts";
import { checkInside, isInside, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Scale } from "../scale.ts";
import { linearCuts } from "./linear.ts";
import { geometricCuts } from "./log.ts";

/** Options of `midpoint`. */
export interface MidpointOptions extends ScaleOptions {
  /** The value that lies half way up the levels. Strictly inside the domain. */
  at: number;
}

/**
 * A log scale whose offset is chosen to put the value `at` half way up: at level 128 of 256.
 *
 * @example
 * midpoint({ domain: [0, 10_000], at: 300 })(300); // 128
 */
export function midpoint(options: MidpointOptions): Scale {
  const shared = resolveOptions("midpoint", options, { at: rule.checkedWhereUsed });
  const { domain, levels } = shared;
  const { at } = options;
  checkInside(shared, at);
  // The offset c must make m + c the geometric mean of lo + c and hi + c. That gives c = (m² - lo ·
  // hi) / (lo + hi - 2m). If m is the middle of the domain, the scale is linear.
  const [lo, hi, m] = [...domain, at].map(decimal);
  const offCenter = subtract(add(lo, hi), add(m, m));
  if (offCenter.n === 0n) return scaleFromCuts({ ...shared, at }, linearCuts(domain, levels));
  const offset = divide(subtract(multiply(m, m), multiply(lo, hi)), offCenter);
  const cuts = geometricCuts(domain, levels, ceilToDouble(offset), () => lowestTerms(offset));
  return scaleFromCuts({ ...shared, at }, cuts);
}

export const midpointKind: ScaleKind<Partial<MidpointOptions>> = {
  build: (options) => midpoint(options as MidpointOptions),
  edges: "formula",
  spacing: "curved",
  fit: (options, data, isDomainFitted) =>
    fitAt(options, data, isDomainFitted, (percentile) => [percentile(0.5)]),
  suits: ({ at = NaN }, domain) => isInside(at, domain),
  traits: ({ at }) => ({ landmark: at }),
};
