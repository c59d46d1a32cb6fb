import type { TreeMerge } from "../../../grid/axis.ts";
import type { Linkage } from "../names.ts";
import { pairIndex, type Pairs, type Progress } from "../pairs.ts";
import { absorb, nearest, singletons } from "./clusters.ts";

/**
 * The merges of agglomerative clustering, lowest first, by the nearest-neighbour chain (Müllner,
 * arXiv:1109.2378). It overwrites the distances. Ties are broken as scipy breaks them.
 */
export function link(distances: Pairs, linkage: Linkage, onProgress: Progress): TreeMerge[] {
  const { count, starts, values } = distances;
  const clusters = singletons(distances);
  const apart = (a: number, b: number): number => values[pairIndex(starts, a, b)];
  const chain: number[] = [];
  const joins: TreeMerge[] = [];
  while (clusters.alive.length > 1) {
    if (chain.length === 0) chain.push(clusters.alive[0]);
    const [tip, previous] = [chain[chain.length - 1], chain.at(-2)];
    const next = nearest(clusters, tip);
    // A tie goes to the previous link, so that the chain cannot loop.
    if (previous === undefined || apart(tip, next) < apart(tip, previous)) {
      chain.push(next);
      continue;
    }
    chain.length -= 2;
    const [a, b] = [Math.min(tip, previous), Math.max(tip, previous)];
    joins.push([a, b, apart(a, b)]);
    absorb(clusters, linkage, a, b);
    onProgress(1 - (clusters.alive.length / count) ** 2);
  }
  return numberMerges(joins, count);
}

/** Sorts the joins by height, and numbers each side as scipy does: by the last merge that included it. */
function numberMerges(joins: TreeMerge[], count: number): TreeMerge[] {
  const parents = Int32Array.from({ length: 2 * count }, (_, node) => node);
  const rootOf = (node: number): number => {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  return joins
    .sort((p, q) => p[2] - q[2])
    .map(([a, b, height], index) => {
      const merge = [rootOf(a), rootOf(b), height] as const;
      parents[merge[0]] = parents[merge[1]] = count + index;
      return merge;
    });
}
