import { VECTORS_PER_BATCH } from "../../../kernel/layout.ts";
import type { Linkage } from "../names.ts";
import { pairIndex, type Pairs } from "../pairs.ts";

/** The clusters so far, and the distances between them. Each is numbered as its last member is. */
export interface Clusters extends Pairs {
  alive: Int32Array;
  /** The number of members of each cluster, or 0 once it has been merged into another. */
  sizes: Int32Array;
  /**
   * No cluster in block k is nearer to cluster i than `floors[k][i]`. Most of the time would go on
   * fetching distances from memory, and with these a search fetches only a few blocks.
   */
  floors: Float64Array[];
}

/** A block is a batch of the distances, and so lies together in memory. */
const BLOCK_BITS = /* @__PURE__ */ Math.log2(VECTORS_PER_BATCH);

export function singletons(distances: Pairs): Clusters {
  const { count, starts, values } = distances;
  const floors = Array.from({ length: ((count - 1) >> BLOCK_BITS) + 1 }, () =>
    new Float64Array(count).fill(Infinity),
  );
  // In the order in which the distances lie in memory.
  for (let first = 0; first < count; first += VECTORS_PER_BATCH) {
    const ofBatch = floors[first >> BLOCK_BITS];
    for (let j = first + 1; j < count; j++) {
      const ofOther = floors[j >> BLOCK_BITS];
      const end = Math.min(first + VECTORS_PER_BATCH, j);
      let least = Infinity;
      for (let i = first, at = pairIndex(starts, first, j); i < end; i++) {
        const distance = values[at++];
        if (distance < ofOther[i]) ofOther[i] = distance;
        if (distance < least) least = distance;
      }
      ofBatch[j] = least;
    }
  }
  const alive = Int32Array.from({ length: count }, (_, i) => i);
  return { ...distances, alive, sizes: new Int32Array(count).fill(1), floors };
}

/** The first of the clusters that are nearest to `tip`. */
export function nearest({ count, starts, values, sizes, floors }: Clusters, tip: number): number {
  for (;;) {
    let block = 0;
    for (let k = 1, lowest = floors[0][tip]; k < floors.length; k++) {
      if (floors[k][tip] < lowest) lowest = floors[(block = k)][tip];
    }
    let best = 0;
    let least = Infinity;
    const end = Math.min((block + 1) << BLOCK_BITS, count);
    for (let other = block << BLOCK_BITS; other < end; other++) {
      if (sizes[other] === 0 || other === tip) continue;
      const distance = values[pairIndex(starts, tip, other)];
      if (distance >= least) continue;
      least = distance;
      best = other;
    }
    if (least === floors[block][tip]) return best;
    floors[block][tip] = least;
  }
}

/** Makes `b` stand for the union of `a` and `b`, by Lance and Williams' formulas. */
export function absorb(clusters: Clusters, linkage: Linkage, a: number, b: number): void {
  const { starts, values, sizes, floors } = clusters;
  const place = clusters.alive.indexOf(a);
  const alive = (clusters.alive = clusters.alive.copyWithin(place, place + 1).subarray(0, -1));
  const sizeA = sizes[a];
  const sizeB = sizes[b];
  const apart = values[pairIndex(starts, a, b)];
  const ofUnion = floors[b >> BLOCK_BITS];
  for (const block of floors) block[b] = Infinity;
  for (let i = 0; i < alive.length; i++) {
    const other = alive[i];
    if (other === b) continue;
    const at = pairIndex(starts, other, b);
    const toA = values[pairIndex(starts, other, a)];
    const toB = values[at];
    let distance: number;
    if (linkage === "average") distance = (sizeA * toA + sizeB * toB) / (sizeA + sizeB);
    else if (linkage === "complete") distance = either(toA > toB, toA, toB);
    else if (linkage === "single") distance = either(toA < toB, toA, toB);
    else {
      const size = sizes[other];
      const share = 1 / (sizeA + sizeB + size);
      const spread = (size + sizeA) * share * toA * toA + (size + sizeB) * share * toB * toB;
      distance = Math.sqrt(spread - size * share * apart * apart);
    }
    values[at] = distance;
    const ofOther = floors[other >> BLOCK_BITS];
    if (distance < ofOther[b]) ofOther[b] = distance;
    if (distance < ofUnion[other]) ofUnion[other] = distance;
  }
  sizes[b] += sizeA;
  sizes[a] = 0;
}

/** Chooses between finite numbers by arithmetic. The processor would mispredict an `if` half the time. */
function either(isFirst: boolean, first: number, second: number): number {
  return +isFirst * first + (1 - +isFirst) * second;
}
