import { refuse } from "../error/check.ts";
import { toFinite } from "../numeric/double.ts";
import { add, decimal, isBelow, type Ratio, subtract } from "../numeric/ratio.ts";
import { ceilToDouble, floorToDouble } from "../numeric/real.ts";
import type { ResolvedScaleOptions } from "./options.ts";
import type { Domain } from "./scale.ts";

/**
 * The mirror image of `value` on the other side of `pivot`, worked out exactly and then rounded up.
 */
export function mirror(value: number, pivot: number): number {
  const middle = decimal(pivot);
  return toFinite(ceilToDouble(subtract(add(middle, middle), decimal(value))));
}

/**
 * Widens a domain to reach equally far on both sides of a centre. `from` and `to` are its exact
 * ends, and `domain` has them rounded outwards to doubles.
 */
export function mirroredDomain(
  shared: ResolvedScaleOptions,
  center: number,
): { from: Ratio; to: Ratio; domain: Domain } {
  const [lo, hi, middle] = [...shared.domain, center].map(decimal);
  const [down, up] = [subtract(middle, lo), subtract(hi, middle)];
  const radius = isBelow(down, up) ? up : down;
  const [from, to] = [subtract(middle, radius), add(middle, radius)];
  const domain = [floorToDouble(from), ceilToDouble(to)] as const;
  if (!domain.every(Number.isFinite)) {
    refuse(shared.type, `mirrored about ${center}, the domain passes the largest number.`);
  }
  return { from, to, domain };
}
