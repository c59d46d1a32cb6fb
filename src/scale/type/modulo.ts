import { checkKeys } from "../../error/check.ts";
import { cycleMapper } from "../../kernel/map/map-cycle.ts";
import { once } from "../../memo/once.ts";
import { arithmetic } from "../../numeric/progression.ts";
import { add, decimal, divide, subtract } from "../../numeric/ratio.ts";
import { ceilToDouble } from "../../numeric/real.ts";
import { assemble } from "../assemble.ts";
import { edgesOf } from "../cuts.ts";
import type { ScaleKind } from "../kind.ts";
import { checkFinite, checkPositive, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Scale } from "../scale.ts";

/** Options of `modulo`. */
export interface ModuloOptions extends Omit<ScaleOptions, "domain" | "zeroApart"> {
  /** The distance after which the levels repeat. Default 256. */
  period?: number;
  /** A value at which level 0 starts. Default 0. */
  origin?: number;
}

/**
 * The levels repeat in every period. Suits angles and low bits. The default equals `v & 255`.
 *
 * @example
 * modulo({ period: 360, levels: 4 })(-90); // 3
 */
export function modulo(options: ModuloOptions = {}): Scale {
  checkKeys("modulo", options, ["period", "origin", "levels", "tolerance"]);
  const { period = 256, origin = 0, ...shared } = options;
  const { levels, tolerance } = resolveBasis("modulo", shared);
  checkPositive("modulo: period", period);
  checkFinite("modulo: origin", origin);
  const length = decimal(period);
  const end = ceilToDouble(add(decimal(origin), length));
  checkFinite("modulo: origin + period", end);
  const start = subtract(decimal(origin), decimal(tolerance ?? 0));
  const edge = arithmetic(start, add(start, length), levels);
  const edges = once(() => Object.freeze(edgesOf(edge, levels)));
  const cycle = cycleMapper(start, divide(length, decimal(levels)), levels);
  return assemble(
    { type: "modulo", levels, tolerance, period, origin },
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
