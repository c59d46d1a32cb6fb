import { geometric, type Progression } from "../../numeric/progression.ts";
import { decimal } from "../../numeric/ratio.ts";
import { through } from "../../numeric/real.ts";
import { type Cuts, cutsOf } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { refuseSigned, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `sqrt`. */
export type SqrtOptions = ScaleOptions;

/** Added to the magnitude of a root, it covers the error in the root of a subnormal number. */
const SUBNORMAL_ROOT = 2 ** -480;

/**
 * Equal steps of the square root get equal shares of the levels: gentler than `log`.
 *
 * @example
 * sqrt({ domain: [0, 100] })(25); // 128
 */
export function sqrt(options: SqrtOptions = {}): Scale {
  const basis = resolveBasis("sqrt", options);
  return scaleFromCuts(basis, sqrtCuts(basis.domain, basis.levels));
}

export const sqrtKind: ScaleKind<SqrtOptions> = {
  build: sqrt,
  edges: "formula",
  spacing: "curved",
};

export function sqrtCuts(domain: Domain, levels: number): Cuts {
  if (domain[0] < 0) refuseSigned("sqrt", domain[0], "0 or more");
  return cutsOf(domain, levels, {
    transform: Math.sqrt,
    magnitude: Math.sqrt(domain[1]) + SUBNORMAL_ROOT,
    exact: () => exactEdges(domain, levels),
  });
}

/** Edge k is (j√lo + k√hi)² / L² with j = L - k. Multiplied out, its only root is √(lo · hi). */
function exactEdges([lo, hi]: Domain, levels: number): Progression {
  const [a, b] = [decimal(lo), decimal(hi)];
  const [low, high, d] = [a.n * b.d, b.n * a.d, a.d * b.d];
  const mean = lo === 0 ? a : geometric(a, b, 2)(1);
  const divisor = d * BigInt(levels * levels);
  return (index) => {
    const [j, k] = [BigInt(levels - index), BigInt(index)];
    const squares = j * j * low + k * k * high;
    const weight = 2n * j * k * d;
    return through(mean, (x) => ({ n: squares * x.d + weight * x.n, d: divisor * x.d }));
  };
}
