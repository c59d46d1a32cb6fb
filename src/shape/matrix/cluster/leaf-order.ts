import type { TreeMerge } from "../../../grid/axis.ts";
import {
  type LeafDistance,
  type Branch,
  join,
  leafBranch,
  narrow,
  shortestPaths,
} from "./branch.ts";

/**
 * The leaves in the order that the tree allows with the least sum of distances between neighbours
 * (Bar-Joseph, Gifford and Jaakkola, 2001). That takes cubic time, so a branch may be held to its
 * `mostEnds` most promising ends in each child, which gives a nearly shortest order in linear time.
 */
export function leafOrder(
  tree: readonly TreeMerge[],
  between: LeafDistance,
  mostEnds: number,
): number[] {
  const count = tree.length + 1;
  const branches = Array.from({ length: count }, (_, leaf) => leafBranch(leaf));
  // The order may start and end at any leaf, so the root needs no table, which would cost the most.
  for (const [a, b] of tree.slice(0, -1)) {
    branches.push(narrow(join(branches[a], branches[b], between), mostEnds));
  }

  const order: number[] = [];
  const waiting: [node: number, first?: number, last?: number][] = [[2 * count - 2]];
  for (let next; (next = waiting.pop());) {
    const [node, first, last] = next;
    if (node < count) {
      order.push(node);
      continue;
    }
    let [a, b] = tree[node - count];
    const holds = (child: number, leaf = -1): boolean => branches[child].ends.includes(leaf);
    if (holds(b, first) || holds(a, last)) [a, b] = [b, a];
    const [exit, entry] = bestSeam(branches[a], first, branches[b], last, between);
    waiting.push([b, entry, last], [a, first, exit]);
  }
  return order;
}

/** Where the shortest path from `first` to `last` leaves a and enters b. An undefined end may be any leaf. */
function bestSeam(
  a: Branch,
  first: number | undefined,
  b: Branch,
  last: number | undefined,
  between: LeafDistance,
): [exit: number, entry: number] {
  const [toExit, toEntry] = [shortestPaths(a, first), shortestPaths(b, last)];
  let [least, exit, entry] = [Infinity, 0, 0];
  // The leaves that are already neighbours are tried first, so that a tie reverses no branch.
  for (let i = a.ends.length - 1; i >= 0; i--) {
    for (let j = 0; j < b.ends.length; j++) {
      if (toExit[i] + toEntry[j] >= least) continue;
      const length = toExit[i] + toEntry[j] + between(a.ends[i], b.ends[j]);
      if (length < least) [least, exit, entry] = [length, a.ends[i], b.ends[j]];
    }
  }
  return [exit, entry];
}
