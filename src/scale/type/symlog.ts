import { geometric } from "../../numeric/progression.ts";
import { add, decimal, divide, subtract, type Ratio } from "../../numeric/ratio.ts";
import { through, type Real } from "../../numeric/real.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { checkPositive, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `symlog`. */
export interface SymlogOptions extends ScaleOptions {
  /** The size of value at which the scale turns from linear to logarithmic. Default 1. */
  constant?: number;
}

/** Logarithmic on both sides of zero, and linear near it. Suits signed data with long tails. */
export function symlog(options: SymlogOptions = {}): Scale {
  const basis = resolveBasis("symlog", options, "constant");
  const { constant = 1 } = options;
  checkPositive("symlog: constant", constant);
  return scaleFromEdges({ ...basis, constant }, symlogEdges(basis.domain, basis.levels, constant));
}

export function symlogEdges([lo, hi]: Domain, levels: number, constant = 1): Real[] {
  const c = decimal(constant);
  // The exponential of sign(v) · ln(1 + |v| / c) is a ratio, and the edges are geometric in it.
  const grow = (v: Ratio): Ratio => (v.n < 0n ? divide(c, subtract(c, v)) : divide(add(c, v), c));
  const shrink = ({ n, d }: Ratio): Ratio => ({ n: c.n * (n - d), d: c.d * (n < d ? n : d) });
  const points = geometric(grow(decimal(lo)), grow(decimal(hi)), levels);
  return points.map((point) => through(point, shrink));
}
