import { nextUp, toFinite } from "../../numeric/double.ts";
import { arithmetic } from "../../numeric/progression.ts";
import { add, decimal } from "../../numeric/ratio.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { mirroredDomain } from "../mirror.ts";
import { type Basis, checkFinite, checkFlag, resolveBasis, type ScaleOptions } from "../options.ts";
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
 * Linear on both sides of a neutral centre. By default the domain is widened to reach equally far
 * on both, so that values equally far from the centre are equally strong.
 *
 * @example
 * diverging({ domain: [-2, 10] }).domain; // [-10, 10]
 */
export function diverging(options: DivergingOptions = {}): Scale {
  const basis = resolveBasis("diverging", options, "center", "symmetric");
  const { center = 0, levels = DIVERGING_LEVELS, symmetric = true } = options;
  checkFinite("diverging: center", center);
  checkFlag("diverging: symmetric", symmetric);
  const definition = { ...basis, levels, center, symmetric: symmetric && undefined };
  if (!symmetric || isOnlyCenter(basis.domain, center)) return sideBySide(definition);
  const { from, to, domain } = mirroredDomain(basis, center);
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
 * Gives each side of the centre half the levels, however long it is. The centre has the middle
 * level even if a side has no length, as when nothing has changed between two grids.
 */
export function sideBySide(definition: Basis & { center: number }): Scale {
  const { center, levels, tolerance = 0 } = definition;
  const lo = Math.min(definition.domain[0], center);
  const hi = Math.max(definition.domain[1], center);
  // Each side is cut into `levels` half-levels, since an odd count shares its middle level.
  const below = arithmetic(decimal(lo), decimal(center), levels);
  const above = arithmetic(decimal(center), decimal(hi), levels);
  const justAbove = add(decimal(toFinite(nextUp(center))), decimal(tolerance));
  const edge = (k: number) =>
    2 * k <= levels ? below(2 * k) : hi > center ? above(2 * k - levels) : justAbove;
  return scaleFromCuts(definition, { edge }, { domain: [lo, hi], startsAtZero: lo < center });
}
