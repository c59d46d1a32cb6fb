import { geometric, type Progression } from "../../numeric/progression.ts";
import { decimal } from "../../numeric/ratio.ts";
import { mapReal } from "../../numeric/real.ts";
import { type Cuts, cutsOf } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { refuseSigned, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `sqrt`. */
export type SqrtOptions = ScaleOptions;

/**
 * Added to a formula's `magnitude`, this covers the error in the square root of a subnormal number.
 */
const SUBNORMAL_ROOT = 2 ** -480;

/**
 * A scale on which equal steps of the square root get equal shares of the levels. It compresses
 * large values less than `log` does.
 *
 * @example
 * sqrt({ domain: [0, 100] })(25); // 128
 */
export function sqrt(options: SqrtOptions = {}): Scale {
  const shared = resolveOptions("sqrt", options);
  return scaleFromCuts(shared, sqrtCuts(shared.domain, shared.levels));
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

/**
 * With L levels and j = L - k, edge k is (j√lo + k√hi)² / L². That multiplies out to (j² · lo + k²
 * · hi + 2jk√(lo · hi)) / L², so all the edges need just one root: the geometric mean of the ends.
 */
function exactEdges([lo, hi]: Domain, levels: number): Progression {
  const [a, b] = [decimal(lo), decimal(hi)];
  const [low, high, d] = [a.n * b.d, b.n * a.d, a.d * b.d];
  const mean = lo === 0 ? a : geometric(a, b, 2)(1);
  const divisor = d * BigInt(levels * levels);
  return (index) => {
    const [j, k] = [BigInt(levels - index), BigInt(index)];
    const squares = j * j * low + k * k * high;
    const weight = 2n * j * k * d;
    return mapReal(mean, (x) => ({ n: squares * x.d + weight * x.n, d: divisor * x.d }));
  };
}
