import { add, decimal, negate } from "../../numeric/ratio.ts";
import type { Real } from "../../numeric/real.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { geometricEdges } from "./log.ts";
import { checkPositive, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `reverseLog`. */
export interface ReverseLogOptions extends ScaleOptions {
  /** Added to a value's distance from the top before its logarithm. Default 1. */
  offset?: number;
}

/** The mirror image of `log`: the detail goes to the values near the top of the domain. */
export function reverseLog(options: ReverseLogOptions = {}): Scale {
  const basis = resolveBasis("reverseLog", options, "offset");
  const { offset = 1 } = options;
  checkPositive("reverseLog: offset", offset);
  return scaleFromEdges({ ...basis, offset }, reverseLogEdges(basis.domain, basis.levels, offset));
}

export function reverseLogEdges(domain: Domain, levels: number, offset = 1): Real[] {
  return geometricEdges(domain, levels, negate(add(decimal(domain[1]), decimal(offset))));
}
