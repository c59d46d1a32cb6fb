import { refuse } from "../../error/check.ts";
import { arithmetic } from "../../numeric/progression.ts";
import { add, decimal, isBelow, subtract } from "../../numeric/ratio.ts";
import { ceilToDouble, floorToDouble } from "../../numeric/real.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { checkFinite, resolveBasis, type ScaleOptions } from "../options.ts";
import type { Scale } from "../scale.ts";

/** Options of `diverging`. */
export interface DivergingOptions extends ScaleOptions {
  /** The neutral value. Default 0. */
  center?: number;
  /** How many levels there are, from 2 to 256. Default 255, so that the centre has its own. */
  levels?: number;
}

/** Linear, over the domain widened to reach equally far on both sides of a centre. */
export function diverging(options: DivergingOptions = {}): Scale {
  const basis = resolveBasis("diverging", options, "center");
  const { center = 0, levels = 255 } = options;
  checkFinite("diverging: center", center);
  const [lo, hi, middle] = [...basis.domain, center].map(decimal);
  const [down, up] = [subtract(middle, lo), subtract(hi, middle)];
  const radius = isBelow(down, up) ? up : down;
  const [from, to] = [subtract(middle, radius), add(middle, radius)];
  const domain = [floorToDouble(from), ceilToDouble(to)] as const;
  if (!domain.every(Number.isFinite)) {
    refuse("diverging", `mirrored about ${center}, the domain passes the largest number.`);
  }
  return scaleFromEdges({ ...basis, levels, center }, arithmetic(from, to, levels), domain);
}
