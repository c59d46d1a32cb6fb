import { check } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import type { TreeMerge } from "./axis.ts";

/** The cells under each node of a tree: from `starts[node]` up to but not including `ends[node]`. */
export interface Reach {
  starts: Int32Array;
  ends: Int32Array;
}

export function reachOf(tree: readonly TreeMerge[]): Reach {
  const count = tree.length + 1;
  const starts = new Int32Array(count + tree.length).map((_, leaf) => leaf);
  const ends = starts.map((leaf) => leaf + 1);
  for (const [index, [a, b]] of tree.entries()) {
    starts[count + index] = Math.min(starts[a], starts[b]);
    ends[count + index] = Math.max(ends[a], ends[b]);
  }
  return { starts, ends };
}

/** Refuses merges that do not make one tree over `count` cells in their order. An empty list is allowed. */
export function checkTree(name: string, tree: readonly TreeMerge[], count: number): void {
  check(Array.isArray(tree), name, "an array of merges [a, b, height]", tree);
  if (tree.length === 0) return;
  if (tree.length !== count - 1) {
    const message = `${name} needs ${Math.max(count - 1, 0)} merges for ${count} cells, not ${tree.length}.`;
    throw new FairheatError("option", message);
  }
  const isMerged = new Uint8Array(2 * count);
  for (const [index, merge] of tree.entries()) {
    // scipy adds a fourth number, the size, which does no harm.
    const isMerge = Array.isArray(merge) && Number.isFinite(merge[2]) && merge[2] >= 0;
    check(isMerge, `${name}[${index}]`, "[a, b, height], with a height of 0 or more", merge);
    for (const node of [merge[0], merge[1]]) {
      const exists = Number.isInteger(node) && node >= 0 && node < count + index;
      check(exists, `${name}[${index}]`, `a merge of nodes from 0 to ${count + index - 1}`, merge);
      if (isMerged[node]++)
        throw new FairheatError("option", `${name}[${index}] merges node ${node} a second time.`);
    }
  }
  const { starts, ends } = reachOf(tree);
  const crossed = tree.findIndex(([a, b]) => ends[a] !== starts[b] && ends[b] !== starts[a]);
  if (crossed < 0) return;
  throw new FairheatError(
    "option",
    `${name}[${crossed}] merges nodes that are not side by side. Put the cells in the tree's order, and number the leaves by their new places.`,
  );
}
