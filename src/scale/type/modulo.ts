import * as rule from "../../error/rules.ts";
import { cycleMapper } from "../../kernel/map/map-cycle.ts";
import { once } from "../../memo/once.ts";
import { arithmetic } from "../../numeric/progression.ts";
import { add, decimal, divide, subtract } from "../../numeric/ratio.ts";
import { ceilToDouble } from "../../numeric/real.ts";
import { assemble } from "../assemble.ts";
import { edgesOf } from "../cuts.ts";
import type { ScaleKind } from "../kind.ts";
import { MAX_LEVELS, type ScaleOptions, SHARED_RULES } from "../options.ts";
import type { Scale } from "../scale.ts";

/** Options of `modulo`. */
export interface ModuloOptions extends Omit<ScaleOptions, "domain" | "zeroApart"> {
  /** The distance after which the levels repeat. Default 256. */
  period?: number;
  /** A value at which level 0 starts. Default 0. */
  origin?: number;
}

/**
 * A scale whose levels repeat in every period. It suits angles, and the low bits of integers. With
 * no options, it gives an integer v the level `v & 255`.
 *
 * @example
 * modulo({ period: 360, levels: 4 })(-90); // 3
 */
export function modulo(options: ModuloOptions = {}): Scale {
  const rules: rule.Rules<ModuloOptions> = {
    period: rule.finiteAboveZero,
    origin: rule.finite,
    levels: SHARED_RULES.levels,
    tolerance: SHARED_RULES.tolerance,
  };
  rule.shaped(rules, "modulo: ")("modulo", options);
  const { period = 256, origin = 0, levels = MAX_LEVELS, tolerance = 0 } = options;
  const length = decimal(period);
  const end = ceilToDouble(add(decimal(origin), length));
  rule.finite("modulo: origin + period", end);
  const start = subtract(decimal(origin), decimal(tolerance));
  const edge = arithmetic(start, add(start, length), levels);
  const edges = once(() => Object.freeze(edgesOf(edge, levels)));
  const cycle = cycleMapper(start, divide(length, decimal(levels)), levels);
  return assemble(
    { type: "modulo", levels, tolerance: tolerance || undefined, period, origin },
    { domain: [origin + 0, end], edges, repeats: true, ...cycle },
  );
}

export const moduloKind: ScaleKind<ModuloOptions> = {
  build: modulo,
  edges: "given",
  hasNoDomain: true,
  spacing: "even",
  traits: () => ({ isCyclic: true }),
};
