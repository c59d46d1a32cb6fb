import * as rule from "../../error/rules.ts";
import { decimal } from "../../numeric/ratio.ts";
import { roundUp } from "../../numeric/round.ts";
import type { Cuts } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import { fitAt } from "../fit/fit-at.ts";
import type { ScaleKind, TickSpacing } from "../kind.ts";
import { checkInside, isInside, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";
import { linearCuts } from "./linear.ts";
import { logCuts } from "./log.ts";
import { reverseLogCuts } from "./reverse-log.ts";
import { sqrtCuts } from "./sqrt.ts";
import { symlogCuts } from "./symlog.ts";

/** A scale that can serve on one side of a `split`. */
export type SplitSide = "linear" | "log" | "sqrt" | "reverseLog" | "symlog";

/** Options of `split`. */
export interface SplitOptions extends ScaleOptions {
  /** Where the upper scale starts. Strictly inside the domain. Default 10,000. */
  at?: number;
  /** How many of the levels lie below `at`. Default 7/8 of them, rounded down. */
  levelsBelow?: number;
  /** The scale below `at`, with its default options. Default "linear". */
  below?: SplitSide;
  /** The scale from `at` up, with its default options. Default "log". */
  above?: SplitSide;
}

const DEFAULT_SPLIT = 10_000;

const SIDES: Record<
  SplitSide,
  { cut(domain: Domain, levels: number): Cuts; spacing: TickSpacing }
> = {
  linear: { cut: linearCuts, spacing: "even" },
  log: { cut: logCuts, spacing: "log" },
  sqrt: { cut: sqrtCuts, spacing: "curved" },
  reverseLog: { cut: reverseLogCuts, spacing: "curved" },
  symlog: { cut: symlogCuts, spacing: "log" },
};

/**
 * Two scales joined at a value. By default most of the levels show the ordinary values in detail,
 * and the rest compress the few huge ones.
 *
 * @example
 * split().map([5000, 10_000, 2_000_000_000]); // Uint8Array [112, 224, 255]
 */
export function split(options: SplitOptions = {}): Scale {
  const side = rule.oneOf(...Object.keys(SIDES));
  const shared = resolveOptions("split", options, {
    at: rule.checkedWhereUsed,
    levelsBelow: rule.checkedWhereUsed,
    below: side,
    above: side,
  });
  const { domain, levels } = shared;
  const { at = DEFAULT_SPLIT, levelsBelow = Math.floor((levels * 7) / 8) } = options;
  const { below = "linear", above = "log" } = options;
  checkInside(shared, at);
  rule.whole(1, levels - 1)("split: levelsBelow", levelsBelow);
  const lower = SIDES[below].cut([domain[0], at], levelsBelow);
  const upper = SIDES[above].cut([at, domain[1]], levels - levelsBelow);
  const definition = { ...shared, at, levelsBelow, below, above };
  return scaleFromCuts(definition, joined(lower, upper, at, levelsBelow));
}

export const splitKind: ScaleKind<SplitOptions> = {
  build: split,
  edges: "formula",
  spacing: "curved",
  fit(options, data, isDomainFitted) {
    const fitted = fitAt(options, data, isDomainFitted, (percentile) =>
      placesAbove(percentile(0.9)),
    );
    // A log scale cannot start below 0.
    return fitted.at < 0 ? { ...fitted, above: fitted.above ?? "symlog" } : fitted;
  },
  suits: ({ at = DEFAULT_SPLIT }, domain) => isInside(at, domain),
  traits: ({ at = DEFAULT_SPLIT, below, above }, [lo, hi]) => ({
    joint: at,
    parts: [
      { domain: [lo, at], spacing: SIDES[below as SplitSide].spacing },
      { domain: [at, hi], spacing: SIDES[above as SplitSide].spacing },
    ],
  }),
};

function joined(lower: Cuts, upper: Cuts, at: number, levelsBelow: number): Cuts {
  const [below, above] = [lower.position, upper.position];
  return {
    edge: (k) =>
      k < levelsBelow ? lower.edge(k) : k > levelsBelow ? upper.edge(k - levelsBelow) : decimal(at),
    position:
      below && above && ((value) => (value < at ? below(value) : levelsBelow + above(value))),
  };
}

/**
 * Places to split, the best first, given a value that most of the data lies below. The first is a
 * round number. If there is no data, `bulk` is undefined, and it is the default.
 */
function placesAbove(bulk: number): number[] {
  const isDefaultFar = bulk > DEFAULT_SPLIT || bulk < DEFAULT_SPLIT / 10;
  return [isDefaultFar ? roundUp(bulk) : DEFAULT_SPLIT, bulk];
}
