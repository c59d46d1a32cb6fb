import { check, refuse } from "../../error/check.ts";
import { exceeds } from "../../numeric/compare.ts";
import { toFinite } from "../../numeric/double.ts";
import { add, decimal, subtract } from "../../numeric/ratio.ts";
import { ceilToDouble } from "../../numeric/real.ts";
import { scaleFromEdges } from "../edge-table.ts";
import { checkFinite, MAX_LEVELS, resolveBasis, type ScaleOptions } from "../options.ts";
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

/** Edges of your own choice. A value's level is the number of edges at or below it. */
export function threshold(options: ThresholdOptions): Scale {
  const basis = resolveBasis("threshold", options, "edges");
  const edges = checkEdges("threshold", options.edges, options.levels);
  const [first, last] = [edges[0], edges[edges.length - 1]];
  const [lo, hi] = options.domain ? basis.domain : [Infinity, -Infinity];
  const second = edges.find((edge) => edge > first) ?? toFinite(first + (Math.abs(first) || 1));
  const lastButOne = edges.findLast((edge) => edge < last) ?? mirror(second, last);
  const domain = [
    lo < first && exceeds(first, lo, basis.tolerance ?? 0) ? lo : mirror(second, first),
    hi >= last ? hi : mirror(lastButOne, last),
  ] as const;
  return scaleFromEdges({ ...basis, levels: edges.length + 1, domain, edges }, edges.map(decimal));
}

/** Returns a copy of a list of edges, once it is known to be sound. */
export function checkEdges(owner: string, edges: readonly number[], levels?: number): number[] {
  const isList = Array.isArray(edges) && edges.length > 0 && edges.length < MAX_LEVELS;
  check(isList, `${owner}: edges`, `an array of 1 to ${MAX_LEVELS - 1} numbers`, edges);
  const count = edges.length + 1;
  check((levels ?? count) === count, `${owner}: levels`, `${count}, to match the edges`, levels);
  return Array.from(edges, (edge: number, i) => {
    checkFinite(`${owner}: edges[${i}]`, edge);
    if (edge < edges[i - 1]) {
      refuse(owner, `the edges must ascend, but ${edge} follows ${edges[i - 1]}.`);
    }
    return edge + 0;
  });
}

/** The value as far beyond `pivot` as `value` is short of it. */
export function mirror(value: number, pivot: number): number {
  const middle = decimal(pivot);
  return toFinite(ceilToDouble(subtract(add(middle, middle), decimal(value))));
}
