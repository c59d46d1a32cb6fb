import { add, decimal, negate } from "../../numeric/ratio.ts";
import type { Cuts } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { checkPositive, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import { geometricCuts } from "./log.ts";

/** Options of `reverseLog`. */
export interface ReverseLogOptions extends ScaleOptions {
  /** Added to a value's distance from the top before its logarithm. Default 1. */
  offset?: number;
}

/**
 * The mirror image of `log`: the detail goes to the values near the top of the domain.
 *
 * @example
 * reverseLog({ domain: [0, 999], levels: 3 }).edges; // [900, 990]
 */
export function reverseLog(options: ReverseLogOptions = {}): Scale {
  const basis = resolveBasis("reverseLog", options, "offset");
  const { offset = 1 } = options;
  checkPositive("reverseLog: offset", offset);
  return scaleFromCuts({ ...basis, offset }, reverseLogCuts(basis.domain, basis.levels, offset));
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
