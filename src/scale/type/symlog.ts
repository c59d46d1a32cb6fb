import * as rule from "../../error/rules.ts";
import { LEAST_NORMAL } from "../../numeric/double.ts";
import { geometric, type Progression } from "../../numeric/progression.ts";
import { add, decimal, divide, type Ratio, subtract } from "../../numeric/ratio.ts";
import { mapReal } from "../../numeric/real.ts";
import { type Cuts, cutsOf } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { mirroredDomain } from "../mirror.ts";
import { MAX_LEVELS, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import { DIVERGING_LEVELS, isOnlyCenter, withHalfEachSide } from "./diverging.ts";

/** Options of `symlog`. */
export interface SymlogOptions extends ScaleOptions {
  /** The magnitude at which the scale turns from linear to logarithmic. Default 1. */
  constant?: number;
  /**
   * Makes it diverge from this neutral value, as `diverging` does: the domain is widened to reach
   * equally far on both sides, and there are 255 levels by default.
   */
  center?: number;
}

/**
 * A scale that is logarithmic on both sides of zero, and nearly linear close to it. It suits signed
 * data with long tails.
 *
 * @example
 * symlog({ domain: [-99, 99], levels: 4 }).edges; // [-9, 0, 9]
 */
export function symlog(options: SymlogOptions = {}): Scale {
  const shared = resolveOptions("symlog", options, {
    constant: rule.finiteAboveZero,
    center: rule.finite,
  });
  const { constant = 1, center, levels = defaultLevels(options) } = options;
  if (center === undefined) {
    return scaleFromCuts({ ...shared, constant }, symlogCuts(shared.domain, levels, constant));
  }
  const definition = { ...shared, levels, constant, center };
  if (isOnlyCenter(shared.domain, center)) return withHalfEachSide(definition);
  const { from, to, domain } = mirroredDomain(shared, center);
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

/** If the true ends are not doubles, and `domain` has them rounded, pass the exact `ends` too. */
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

/**
 * The scale is linear in sign(v) · ln(1 + |v| / c). The exponential of that, which `grow` gives, is
 * a fraction, and the edges are at equal ratios of it. `shrink` turns such a ratio back into a
 * value.
 */
function exactEdges(ends: Ratio[], levels: number, c: Ratio, center: Ratio): Progression {
  const grow = (v: Ratio): Ratio => (v.n < 0n ? divide(c, subtract(c, v)) : divide(add(c, v), c));
  const shrink = ({ n, d }: Ratio): Ratio => ({ n: c.n * (n - d), d: c.d * (n < d ? n : d) });
  const [start, end] = ends.map((value) => grow(subtract(value, center)));
  const point = geometric(start, end, levels);
  return (k) => mapReal(point(k), (x) => add(shrink(x), center));
}

function defaultLevels({ center }: SymlogOptions): number {
  return center === undefined ? MAX_LEVELS : DIVERGING_LEVELS;
}
