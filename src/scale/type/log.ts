import { geometric } from "../../numeric/progression.ts";
import { add, decimal, negate, type Ratio } from "../../numeric/ratio.ts";
import { through, type Real } from "../../numeric/real.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { checkFinite, refuseSigned, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `log`. */
export interface LogOptions extends ScaleOptions {
  /** Added to a value before its logarithm. Default 1 if the domain starts at 0, and else 0. */
  offset?: number;
}

/** Equal ratios get equal shares of the levels. Suits counts that span orders of magnitude. */
export function log(options: LogOptions = {}): Scale {
  const basis = resolveBasis("log", options, "offset");
  const { offset = defaultOffset(basis.domain) } = options;
  checkFinite("log: offset", offset);
  return scaleFromEdges({ ...basis, offset }, logEdges(basis.domain, basis.levels, offset));
}

export function logEdges(domain: Domain, levels: number, offset = defaultOffset(domain)): Real[] {
  const [lo] = domain;
  if (lo <= -offset) {
    const need = offset || !lo ? `above ${0 - offset}` : "0 or more";
    refuseSigned("log", lo, need);
  }
  return geometricEdges(domain, levels, decimal(offset));
}

/** Edges at equal ratios of v + offset, which has one sign, either sign, all over the domain. */
export function geometricEdges([lo, hi]: Domain, levels: number, offset: Ratio): Real[] {
  const back = negate(offset);
  const points = geometric(add(decimal(lo), offset), add(decimal(hi), offset), levels);
  return points.map((point) => through(point, (x) => add(x, back)));
}

function defaultOffset([lo]: Domain): number {
  return lo === 0 ? 1 : 0;
}
