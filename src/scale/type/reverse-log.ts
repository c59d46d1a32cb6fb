import * as rule from "../../error/rules.ts";
import { add, decimal, negate } from "../../numeric/ratio.ts";
import type { Cuts } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import { geometricCuts } from "./log.ts";

/** Options of `reverseLog`. */
export interface ReverseLogOptions extends ScaleOptions {
  /** Added to a value's distance from the top before its logarithm. Default 1. */
  offset?: number;
}

/**
 * The mirror image of `log`: most of the levels go to the values near the top of the domain. It
 * suits values that crowd under a ceiling, as uptime does under 100%.
 *
 * @example
 * reverseLog({ domain: [0, 999], levels: 3 }).edges; // [900, 990]
 */
export function reverseLog(options: ReverseLogOptions = {}): Scale {
  const shared = resolveOptions("reverseLog", options, { offset: rule.finiteAboveZero });
  const { offset = 1 } = options;
  return scaleFromCuts({ ...shared, offset }, reverseLogCuts(shared.domain, shared.levels, offset));
}

export const reverseLogKind: ScaleKind<ReverseLogOptions> = {
  build: reverseLog,
  edges: "formula",
  spacing: "curved",
};

export function reverseLogCuts(domain: Domain, levels: number, offset = 1): Cuts {
  const hi = domain[1];
  const exactOffset = () => negate(add(decimal(hi), decimal(offset)));
  return geometricCuts(domain, levels, -(hi + offset), exactOffset);
}
