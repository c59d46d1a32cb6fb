import { add, decimal, divide, lowestTerms, multiply, subtract } from "../../numeric/ratio.ts";
import { ceilToDouble } from "../../numeric/real.ts";
import { scaleFromCuts } from "../edge-table.ts";
import { fitAt } from "../fit/fit-at.ts";
import type { ScaleKind } from "../kind.ts";
import { checkInside, isInside, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Scale } from "../scale.ts";
import { linearCuts } from "./linear.ts";
import { geometricCuts } from "./log.ts";

/** Options of `midpoint`. */
export interface MidpointOptions extends ScaleOptions {
  /** The value that lies half way up the levels. Strictly inside the domain. */
  at: number;
}

/**
 * The log curve that puts a value of your choice half way: at level 128 of 256.
 *
 * @example
 * midpoint({ domain: [0, 10_000], at: 300 })(300); // 128
 */
export function midpoint(options: MidpointOptions): Scale {
  const basis = resolveBasis("midpoint", options, "at");
  const { domain, levels } = basis;
  const { at } = options;
  checkInside(basis, at);
  const [lo, hi, m] = [...domain, at].map(decimal);
  const lean = subtract(add(lo, hi), add(m, m));
  if (lean.n === 0n) return scaleFromCuts({ ...basis, at }, linearCuts(domain, levels));
  const offset = divide(subtract(multiply(m, m), multiply(lo, hi)), lean);
  const cuts = geometricCuts(domain, levels, ceilToDouble(offset), () => lowestTerms(offset));
  return scaleFromCuts({ ...basis, at }, cuts);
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
