import { LEAST_NORMAL } from "../../numeric/double.ts";
import { arithmetic } from "../../numeric/progression.ts";
import { decimal } from "../../numeric/ratio.ts";
import { type Cuts, cutsOf, type Formula } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `linear`. */
export type LinearOptions = ScaleOptions;

/**
 * A scale on which equal differences get equal shares of the levels. With no options, it gives an
 * integer v from 0 to 2^31 - 1 the level `v >> 23`.
 *
 * @example
 * linear({ domain: [0, 100], levels: 4 })(50); // 2
 */
export function linear(options: LinearOptions = {}): Scale {
  const shared = resolveOptions("linear", options);
  return scaleFromCuts(shared, linearCuts(shared.domain, shared.levels));
}

export const linearKind: ScaleKind<LinearOptions> = {
  build: linear,
  edges: "formula",
  spacing: "even",
  traits: () => ({ isSelfEvident: true }),
};

/**
 * Cuts a domain into equal steps. If the true ends are not doubles, and `domain` has them rounded,
 * pass the `exact` edges too.
 */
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
