import { refuse } from "../error/check.ts";
import { toFinite } from "../numeric/double.ts";
import { add, decimal, isBelow, type Ratio, subtract } from "../numeric/ratio.ts";
import { ceilToDouble, floorToDouble } from "../numeric/real.ts";
import type { Basis } from "./options.ts";
import type { Domain } from "./scale.ts";

/** The value as far beyond `pivot` as `value` is short of it. */
export function mirror(value: number, pivot: number): number {
  const middle = decimal(pivot);
  return toFinite(ceilToDouble(subtract(add(middle, middle), decimal(value))));
}

/** A domain widened to reach equally far on both sides of a centre: exactly, and as doubles. */
export function mirroredDomain(
  basis: Basis,
  center: number,
): { from: Ratio; to: Ratio; domain: Domain } {
  const [lo, hi, middle] = [...basis.domain, center].map(decimal);
  const [down, up] = [subtract(middle, lo), subtract(hi, middle)];
  const radius = isBelow(down, up) ? up : down;
  const [from, to] = [subtract(middle, radius), add(middle, radius)];
  const domain = [floorToDouble(from), ceilToDouble(to)] as const;
  if (!domain.every(Number.isFinite)) {
    refuse(basis.type, `mirrored about ${center}, the domain passes the largest number.`);
  }
  return { from, to, domain };
}
