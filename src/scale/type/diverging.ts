import * as rule from "../../error/rules.ts";
import { nextUp, toFinite } from "../../numeric/double.ts";
import { arithmetic } from "../../numeric/progression.ts";
import { add, decimal } from "../../numeric/ratio.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { mirroredDomain } from "../mirror.ts";
import { type ResolvedScaleOptions, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import { linearCuts } from "./linear.ts";

/** Options of `diverging`. */
export interface DivergingOptions extends ScaleOptions {
  /** The neutral value. Default 0. */
  center?: number;
  /** How many levels there are, from 2 to 256. Default 255, so that the centre has its own. */
  levels?: number;
  /** False stretches each side to its own end of the domain. Default true. */
  symmetric?: boolean;
}

export const DIVERGING_LEVELS = 255;

/**
 * A scale that is linear on both sides of a neutral centre. By default the domain is widened to
 * reach equally far on both, so that values equally far from the centre get equally strong colours.
 *
 * @example
 * diverging({ domain: [-2, 10] }).domain; // [-10, 10]
 */
export function diverging(options: DivergingOptions = {}): Scale {
  const shared = resolveOptions("diverging", options, {
    center: rule.finite,
    symmetric: rule.flag,
  });
  const { center = 0, levels = DIVERGING_LEVELS, symmetric = true } = options;
  const definition = { ...shared, levels, center, symmetric: symmetric && undefined };
  if (!symmetric || isOnlyCenter(shared.domain, center)) return withHalfEachSide(definition);
  const { from, to, domain } = mirroredDomain(shared, center);
  const cuts = linearCuts(domain, levels, () => arithmetic(from, to, levels));
  return scaleFromCuts(definition, cuts, { domain });
}

export const divergingKind: ScaleKind<DivergingOptions> = {
  build: diverging,
  edges: "formula",
  spacing: "even",
  levels: () => DIVERGING_LEVELS,
  mirror: ({ center = 0, symmetric = true }) => (symmetric ? center : undefined),
  traits: ({ center = 0, symmetric = true }, [lo, hi]) => ({
    center,
    isSelfEvident: true,
    ...(!symmetric && {
      landmark: center,
      parts: [
        { domain: [lo, center], spacing: "even" },
        { domain: [center, hi], spacing: "even" },
      ],
    }),
  }),
};

export function isOnlyCenter(domain: Domain, center: number): boolean {
  return domain.every((end) => end === center);
}

/**
 * The scale that gives each side of the centre half of the levels, however long the side is. The
 * centre has the middle level even if a side has no length, as when two grids do not differ at all.
 */
export function withHalfEachSide(definition: ResolvedScaleOptions & { center: number }): Scale {
  const { center, levels, tolerance = 0 } = definition;
  const lo = Math.min(definition.domain[0], center);
  const hi = Math.max(definition.domain[1], center);
  // Each side is cut into half levels, because with an odd count the middle level lies on both
  // sides.
  const below = arithmetic(decimal(lo), decimal(center), levels);
  const above = arithmetic(decimal(center), decimal(hi), levels);
  // If the upper side has no length, its levels start just above the centre, so that the centre
  // itself stays in the middle level. The tolerance is added because `scaleFromCuts` subtracts it.
  const justAbove = add(decimal(toFinite(nextUp(center))), decimal(tolerance));
  const edge = (k: number) =>
    2 * k <= levels ? below(2 * k) : hi > center ? above(2 * k - levels) : justAbove;
  return scaleFromCuts(definition, { edge }, { domain: [lo, hi], startsAtZero: lo < center });
}
