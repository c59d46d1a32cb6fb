import { arithmetic } from "../../numeric/progression.ts";
import { decimal, type Ratio } from "../../numeric/ratio.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `linear`. */
export type LinearOptions = ScaleOptions;

/** Equal differences get equal shares of the levels. The default equals `v >> 23`. */
export function linear(options: LinearOptions = {}): Scale {
  const basis = resolveBasis("linear", options);
  return scaleFromEdges(basis, linearEdges(basis.domain, basis.levels));
}

export function linearEdges([lo, hi]: Domain, levels: number): Ratio[] {
  return arithmetic(decimal(lo), decimal(hi), levels);
}
