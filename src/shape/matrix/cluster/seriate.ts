import type { TreeMerge } from "../../../grid/axis.ts";
import type { LeafDistance } from "./branch.ts";
import type { Metric } from "../distances.ts";
import { leafOrder } from "./leaf-order.ts";
import { link } from "./linkage.ts";
import type { Linkage } from "../names.ts";
import { allDistances, eachPair, pairIndex, type Pairs, type Progress } from "../pairs.ts";
import type { Vectors } from "../vectors.ts";

/** An order of rows or columns, and the tree over them as they then lie. */
export interface Seriation {
  order: number[];
  tree: TreeMerge[];
}

/** Up to this many leaves, the order is the shortest that the tree allows. */
const MOST_EXACT = 1024;
/** Beyond that, a branch keeps this many ends in each child. */
const KEPT_ENDS = 12;
/** About how much of the time goes on distances; the rest goes on merging. */
const MEASURING = 0.4;

/**
 * Clusters vectors, which it rescales in place. Some have no distance even to themselves: empty ones,
 * and constant ones under a correlation. Those form a last branch, so that they affect no other.
 */
export function seriate(
  vectors: Vectors,
  metric: Metric,
  linkage: Linkage,
  onProgress: Progress,
): Seriation {
  const unit = metric.prepare(vectors);
  const [sound, blank]: number[][] = [[], []];
  for (const [index, vector] of vectors.entries()) {
    (Number.isNaN(metric.between(vector, vector)) ? blank : sound).push(index);
  }
  const members = sound.map((index) => vectors[index]);
  const found = members.length > 0 ? arrange(members, metric, linkage, onProgress) : undefined;
  const order = [...(found?.order ?? []).map((member) => sound[member]), ...blank];

  // The merges of the blank vectors have height 0, so they come first.
  const tree: TreeMerge[] = [];
  const lastNode = (): number => order.length + tree.length - 1;
  let blanks = sound.length;
  for (let leaf = blanks + 1; leaf < order.length; leaf++) {
    tree.push([blanks, leaf, 0]);
    blanks = lastNode();
  }
  const shift = blank.length + tree.length;
  const moved = (node: number): number => (node < sound.length ? node : node + shift);
  for (const [a, b, height] of found?.tree ?? []) {
    tree.push([moved(a), moved(b), Math.min(height * unit, Number.MAX_VALUE)]);
  }
  if (found && blank.length > 0) {
    tree.push([moved(2 * sound.length - 2), blanks, tree.at(-1)?.[2] ?? 0]);
  }
  return { order, tree };
}

function arrange(
  vectors: Vectors,
  metric: Metric,
  linkage: Linkage,
  onProgress: Progress,
): Seriation {
  const distances = allDistances(vectors, metric, (share) => onProgress(MEASURING * share));
  const hasHoles = vectors.some((vector) => vector.includes(NaN));
  const unknown = hasHoles ? fillUnknown(distances, metric.unrelated) : NaN;

  // Merging overwrites the distances. The exact order reads them all, and the other only a few.
  const isExact = vectors.length <= MOST_EXACT;
  const kept = isExact ? distances.values.slice() : undefined;
  const between: LeafDistance = (a, b) => {
    if (kept) return kept[pairIndex(distances.starts, a, b)];
    const distance = metric.between(vectors[a], vectors[b]);
    return Number.isNaN(distance) ? unknown : distance;
  };
  const tree = link(distances, linkage, (share) => onProgress(MEASURING + (1 - MEASURING) * share));
  const order = leafOrder(tree, between, isExact ? Infinity : KEPT_ENDS);
  if (order[0] > order[order.length - 1]) order.reverse();
  return { order, tree: renumber(tree, order) };
}

/** Sets the distance of pairs that share too few values: to `unrelated`, or else to the largest known. */
function fillUnknown(distances: Pairs, unrelated?: number): number {
  const { values } = distances;
  let largest = 0;
  eachPair(distances, (_i, _j, at) => {
    if (values[at] > largest) largest = values[at];
  });
  const unknown = unrelated ?? largest;
  for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) values[at] = unknown;
  return unknown;
}

/** The tree with its leaves numbered by their places, and each merge's earlier side first. */
function renumber(tree: readonly TreeMerge[], order: readonly number[]): TreeMerge[] {
  const places = new Int32Array(2 * order.length);
  for (const [place, leaf] of order.entries()) places[leaf] = place;
  const name = (node: number): number => (node < order.length ? places[node] : node);
  return tree.map(([a, b, height], index) => {
    places[order.length + index] = places[a];
    return places[a] < places[b] ? [name(a), name(b), height] : [name(b), name(a), height];
  });
}
