import { checkName } from "../../error/check.ts";
import { decimal } from "../../numeric/ratio.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { linearEdges } from "./linear.ts";
import { logEdges } from "./log.ts";
import { checkInside, checkWhole, resolveBasis, type ScaleOptions } from "../options.ts";
import { reverseLogEdges } from "./reverse-log.ts";
import type { Scale } from "../scale.ts";
import { sqrtEdges } from "./sqrt.ts";
import { symlogEdges } from "./symlog.ts";

type Side = "linear" | "log" | "sqrt" | "reverseLog" | "symlog";

/** Options of `split`. */
export interface SplitOptions extends ScaleOptions {
  /** Where the upper scale starts. Strictly inside the domain. Default 10,000. */
  at?: number;
  /** How many of the levels lie below `at`. Default 7/8 of them, rounded down. */
  levelsBelow?: number;
  /** The scale below `at`, with its default options. Default "linear". */
  below?: Side;
  /** The scale from `at` up, with its default options. Default "log". */
  above?: Side;
}

export const DEFAULT_SPLIT = 10_000;

const SIDES = {
  linear: linearEdges,
  log: logEdges,
  sqrt: sqrtEdges,
  reverseLog: reverseLogEdges,
  symlog: symlogEdges,
};

/** Two scales joined at a value: most values in detail, and the few huge ones compressed. */
export function split(options: SplitOptions = {}): Scale {
  const basis = resolveBasis("split", options, "at", "levelsBelow", "below", "above");
  const { domain, levels } = basis;
  const { at = DEFAULT_SPLIT, levelsBelow = Math.floor((levels * 7) / 8) } = options;
  const { below = "linear", above = "log" } = options;
  checkInside(basis, at);
  checkWhole("split: levelsBelow", levelsBelow, 1, levels - 1);
  const names = Object.keys(SIDES) as Side[];
  return scaleFromEdges({ ...basis, at, levelsBelow, below, above }, [
    ...SIDES[checkName("split: below", below, names)]([domain[0], at], levelsBelow),
    decimal(at),
    ...SIDES[checkName("split: above", above, names)]([at, domain[1]], levels - levelsBelow),
  ]);
}
