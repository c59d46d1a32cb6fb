import { add, decimal, divide, lowestTerms, multiply, subtract } from "../../numeric/ratio.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { linearEdges } from "./linear.ts";
import { geometricEdges } from "./log.ts";
import { checkInside, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Scale } from "../scale.ts";

/** Options of `midpoint`. */
export interface MidpointOptions extends ScaleOptions {
  /** The value that lies half way up the levels. Strictly inside the domain. */
  at: number;
}

/** The log curve that puts a value of your choice half way: at level 128 of 256. */
export function midpoint(options: MidpointOptions): Scale {
  const basis = resolveBasis("midpoint", options, "at");
  const { domain, levels } = basis;
  const { at } = options;
  checkInside(basis, at);
  const [lo, hi, m] = [...domain, at].map(decimal);
  const lean = subtract(add(lo, hi), add(m, m));
  if (lean.n === 0n) return scaleFromEdges({ ...basis, at }, linearEdges(domain, levels));
  const offset = lowestTerms(divide(subtract(multiply(m, m), multiply(lo, hi)), lean));
  return scaleFromEdges({ ...basis, at }, geometricEdges(domain, levels, offset));
}
