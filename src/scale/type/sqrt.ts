import { geometric } from "../../numeric/progression.ts";
import { decimal } from "../../numeric/ratio.ts";
import { through, type Real } from "../../numeric/real.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { refuseSigned, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `sqrt`. */
export type SqrtOptions = ScaleOptions;

/** Equal steps of the square root get equal shares of the levels: gentler than `log`. */
export function sqrt(options: SqrtOptions = {}): Scale {
  const basis = resolveBasis("sqrt", options);
  return scaleFromEdges(basis, sqrtEdges(basis.domain, basis.levels));
}

export function sqrtEdges([lo, hi]: Domain, levels: number): Real[] {
  if (lo < 0) refuseSigned("sqrt", lo, "0 or more");
  const [a, b] = [decimal(lo), decimal(hi)];
  const [low, high, d] = [a.n * b.d, b.n * a.d, a.d * b.d];
  // Edge k is (j√lo + k√hi)² / L² with j = L - k. Multiplied out, its only root is √(lo · hi).
  const mean = lo === 0 ? a : geometric(a, b, 2)[0];
  const total = BigInt(levels);
  const divisor = d * total * total;
  const edges = [];
  for (let k = 1n; k < total; k++) {
    const j = total - k;
    const squares = j * j * low + k * k * high;
    const weight = 2n * j * k * d;
    edges.push(through(mean, (x) => ({ n: squares * x.d + weight * x.n, d: divisor * x.d })));
  }
  return edges;
}
