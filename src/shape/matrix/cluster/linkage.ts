import type { Merge } from "../../../grid/axis.ts";
import type { Linkage } from "../names.ts";
import { pairIndex, type Pairs, type Progress } from "../pairs.ts";

/** The clusters so far. Each goes by the number of its last member. */
interface Clusters extends Pairs {
  alive: Int32Array;
  sizes: Int32Array;
}

/**
 * The merges of agglomerative clustering, lowest first, by the nearest-neighbour chain (Müllner,
 * arXiv:1109.2378). It overwrites the distances. Ties are broken as scipy breaks them.
 */
export function link(distances: Pairs, linkage: Linkage, onProgress: Progress): Merge[] {
  const { count, starts, values } = distances;
  const clusters: Clusters = {
    ...distances,
    alive: Int32Array.from({ length: count }, (_, i) => i),
    sizes: new Int32Array(count).fill(1),
  };
  const chain: number[] = [];
  const joins: Merge[] = [];
  while (clusters.alive.length > 1) {
    if (chain.length === 0) chain.push(clusters.alive[0]);
    const [tip, previous] = [chain[chain.length - 1], chain.at(-2)];
    const next = nearest(clusters, tip, previous);
    if (next !== previous) {
      chain.push(next);
      continue;
    }
    chain.length -= 2;
    const [a, b] = [Math.min(tip, next), Math.max(tip, next)];
    joins.push([a, b, values[pairIndex(starts, a, b)]]);
    absorb(clusters, linkage, a, b);
    onProgress(1 - (clusters.alive.length / count) ** 2);
  }
  return numberMerges(joins, count);
}

/** The cluster nearest to `tip`. A tie goes to `previous`, so that the chain cannot loop. */
function nearest({ starts, values, alive }: Clusters, tip: number, previous = -1): number {
  let best = previous;
  let least = previous < 0 ? Infinity : values[pairIndex(starts, tip, previous)];
  for (let i = 0; i < alive.length; i++) {
    const other = alive[i];
    if (other === tip) continue;
    const distance = values[pairIndex(starts, tip, other)];
    if (distance >= least) continue;
    least = distance;
    best = other;
  }
  return best;
}

/** Makes `b` stand for the union of `a` and `b`, by Lance and Williams' formulas. */
function absorb(clusters: Clusters, linkage: Linkage, a: number, b: number): void {
  const { starts, values, sizes } = clusters;
  const place = clusters.alive.indexOf(a);
  const alive = (clusters.alive = clusters.alive.copyWithin(place, place + 1).subarray(0, -1));
  const [sizeA, sizeB, apart] = [sizes[a], sizes[b], values[pairIndex(starts, a, b)]];
  for (let i = 0; i < alive.length; i++) {
    const other = alive[i];
    if (other === b) continue;
    const at = pairIndex(starts, other, b);
    const toA = values[pairIndex(starts, other, a)];
    const toB = values[at];
    if (linkage === "average") values[at] = (sizeA * toA + sizeB * toB) / (sizeA + sizeB);
    else if (linkage === "complete") values[at] = Math.max(toA, toB);
    else if (linkage === "single") values[at] = Math.min(toA, toB);
    else {
      const size = sizes[other];
      const share = 1 / (sizeA + sizeB + size);
      const spread = (size + sizeA) * share * toA * toA + (size + sizeB) * share * toB * toB;
      values[at] = Math.sqrt(spread - size * share * apart * apart);
    }
  }
  sizes[b] += sizeA;
}

/** Sorts joins of members by height, and names each side by the merge that last took it in. */
function numberMerges(joins: Merge[], count: number): Merge[] {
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
