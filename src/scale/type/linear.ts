import { arithmetic } from "../../numeric/progression.ts";
import { decimal } from "../../numeric/ratio.ts";
import { type Cuts, cutsOf, type Formula, LEAST_NORMAL } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `linear`. */
export type LinearOptions = ScaleOptions;

/**
 * Equal differences get equal shares of the levels. The default equals `v >> 23`.
 *
 * @example
 * linear({ domain: [0, 100], levels: 4 })(50); // 2
 */
export function linear(options: LinearOptions = {}): Scale {
  const basis = resolveBasis("linear", options);
  return scaleFromCuts(basis, linearCuts(basis.domain, basis.levels));
}

export const linearKind: ScaleKind<LinearOptions> = {
  build: linear,
  edges: "formula",
  spacing: "even",
  traits: () => ({ isSelfEvident: true }),
};

/** Give `exact` if the ends of the domain are only the doubles next to the true ones. */
export function linearCuts(domain: Domain, levels: number, exact?: Formula["exact"]): Cuts {
  return cutsOf(domain, levels, {
    transform: identity,
    magnitude: Math.max(Math.abs(domain[0]), Math.abs(domain[1])) + LEAST_NORMAL,
    exact: exact ?? (() => arithmetic(decimal(domain[0]), decimal(domain[1]), levels)),
  });
}

function identity(value: number): number {
  return value;
}
