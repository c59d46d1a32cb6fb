import { check, refuse } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import { exceeds } from "../../numeric/compare.ts";
import { toFinite } from "../../numeric/double.ts";
import { decimal } from "../../numeric/ratio.ts";
import { scaleFromCuts } from "../edge-table.ts";
import type { ScaleKind } from "../kind.ts";
import { mirror } from "../mirror.ts";
import { MAX_LEVELS, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Scale } from "../scale.ts";

/** Options of `threshold`. */
export interface ThresholdOptions extends ScaleOptions {
  /** Where each level after the first starts: 1 to 255 numbers, in ascending order. */
  edges: readonly number[];
  /**
   * How far the two end levels reach in buckets and legends; it changes no value's level. By
   * default, or where it stops short of the edges, an end level is as wide as the one beside it.
   */
  domain?: readonly [lo: number, hi: number];
  /** One more than there are edges, so there is no need to give it. */
  levels?: number;
}

/**
 * A scale with edges of your own choice. A value's level is the number of edges at or below it.
 *
 * @example
 * threshold({ edges: [0, 10, 25] })(24.9); // 2
 */
export function threshold(options: ThresholdOptions): Scale {
  const shared = resolveOptions("threshold", options, { edges: rule.checkedWhereUsed });
  const edges = checkEdges("threshold", options.edges, options.levels);
  const [first, last] = [edges[0], edges[edges.length - 1]];
  const [lo, hi] = options.domain ? shared.domain : [Infinity, -Infinity];
  // By default an end level is as wide as the one beside it. If all the edges are equal there is no
  // such level, and the width is the edge's own magnitude, or 1.
  const second = edges.find((edge) => edge > first) ?? toFinite(first + (Math.abs(first) || 1));
  const lastButOne = edges.findLast((edge) => edge < last) ?? mirror(second, last);
  const domain = [
    lo < first && exceeds(first, lo, shared.tolerance ?? 0) ? lo : mirror(second, first),
    hi >= last ? hi : mirror(lastButOne, last),
  ] as const;
  const definition = { ...shared, levels: edges.length + 1, domain, edges };
  return scaleFromCuts(definition, { edge: (k) => decimal(edges[k - 1]) });
}

export const thresholdKind: ScaleKind<ThresholdOptions> = {
  build: threshold,
  edges: "given",
  spacing: "curved",
  traits: () => ({ isUnbounded: true, isSelfEvident: true }),
};

/** Checks that some edges ascend, and that there is one fewer than `levels`. Returns a copy. */
export function checkEdges(owner: string, edges: readonly number[], levels?: number): number[] {
  const isList = Array.isArray(edges) && edges.length > 0 && edges.length < MAX_LEVELS;
  check(isList, `${owner}: edges`, `an array of 1 to ${MAX_LEVELS - 1} numbers`, edges);
  const count = edges.length + 1;
  check((levels ?? count) === count, `${owner}: levels`, `${count}, to match the edges`, levels);
  return Array.from(edges, (edge: number, i) => {
    rule.finite(`${owner}: edges[${i}]`, edge);
    if (edge < edges[i - 1]) {
      refuse(owner, `the edges must ascend, but ${edge} follows ${edges[i - 1]}.`);
    }
    return edge + 0;
  });
}
