import { geometric, type Progression } from "../../numeric/progression.ts";
import { add, decimal, divide, type Ratio, subtract } from "../../numeric/ratio.ts";
import { through } from "../../numeric/real.ts";
import { type Cuts, cutsOf, LEAST_NORMAL } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { mirroredDomain } from "../mirror.ts";
import {
  checkFinite,
  checkPositive,
  MAX_LEVELS,
  resolveBasis,
  type ScaleOptions,
} from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import { DIVERGING_LEVELS, isOnlyCenter, sideBySide } from "./diverging.ts";

/** Options of `symlog`. */
export interface SymlogOptions extends ScaleOptions {
  /** The size of value at which the scale turns from linear to logarithmic. Default 1. */
  constant?: number;
  /**
   * Makes it diverge from this neutral value, as `diverging` does: the domain is widened to reach
   * equally far on both sides, and there are 255 levels by default.
   */
  center?: number;
}

/**
 * Logarithmic on both sides of zero, and linear near it. Suits signed data with long tails.
 *
 * @example
 * symlog({ domain: [-99, 99], levels: 4 }).edges; // [-9, 0, 9]
 */
export function symlog(options: SymlogOptions = {}): Scale {
  const basis = resolveBasis("symlog", options, "constant", "center");
  const { constant = 1, center, levels = defaultLevels(options) } = options;
  checkPositive("symlog: constant", constant);
  if (center === undefined) {
    return scaleFromCuts({ ...basis, constant }, symlogCuts(basis.domain, levels, constant));
  }
  checkFinite("symlog: center", center);
  const definition = { ...basis, levels, constant, center };
  if (isOnlyCenter(basis.domain, center)) return sideBySide(definition);
  const { from, to, domain } = mirroredDomain(basis, center);
  const cuts = symlogCuts(domain, levels, constant, center, [from, to]);
  return scaleFromCuts(definition, cuts, { domain });
}

export const symlogKind: ScaleKind<SymlogOptions> = {
  build: symlog,
  edges: "formula",
  spacing: "log",
  levels: defaultLevels,
  mirror: ({ center }) => center,
  traits: ({ center }, domain) =>
    center ? { center, landmark: center, parts: [{ domain, spacing: "curved" }] } : { center },
};

/** Give `ends` if those of the domain are only the doubles next to the true ones. */
export function symlogCuts(
  domain: Domain,
  levels: number,
  constant = 1,
  center = 0,
  ends?: Ratio[],
): Cuts {
  const transform = (value: number): number =>
    Math.sign(value - center) * Math.log1p(Math.abs(value - center) / constant);
  const farthest = Math.max(Math.abs(transform(domain[0])), Math.abs(transform(domain[1])));
  return cutsOf(domain, levels, {
    transform,
    magnitude: 1 + farthest + (2 * Math.abs(center) + LEAST_NORMAL) / constant,
    exact: () =>
      exactEdges(ends ?? domain.map(decimal), levels, decimal(constant), decimal(center)),
  });
}

/** The exponential of sign(v) · ln(1 + |v| / c) is a ratio, and the edges are geometric in it. */
function exactEdges(ends: Ratio[], levels: number, c: Ratio, center: Ratio): Progression {
  const grow = (v: Ratio): Ratio => (v.n < 0n ? divide(c, subtract(c, v)) : divide(add(c, v), c));
  const shrink = ({ n, d }: Ratio): Ratio => ({ n: c.n * (n - d), d: c.d * (n < d ? n : d) });
  const [start, end] = ends.map((value) => grow(subtract(value, center)));
  const point = geometric(start, end, levels);
  return (k) => through(point(k), (x) => add(shrink(x), center));
}

function defaultLevels({ center }: SymlogOptions): number {
  return center === undefined ? MAX_LEVELS : DIVERGING_LEVELS;
}
