import type { TreeMerge } from "../../../grid/axis.ts";
import type { Metric } from "../distances.ts";
import type { Linkage } from "../names.ts";
import type { Progress } from "../pairs.ts";
import type { Vectors } from "../vectors.ts";
import { seriate, type Seriation } from "./seriate.ts";

/**
 * Clusters the vectors of each group by themselves. The groups keep the order in which they first
 * appear. Their trees are joined at the height of the highest, which says nothing of their distance.
 */
export function seriateGroups(
  vectors: Vectors,
  groups: readonly string[],
  metric: Metric,
  linkage: Linkage,
  onProgress: Progress,
): Seriation {
  const members = new Map<string, number[]>();
  for (const [index, group] of groups.entries()) {
    if (!members.has(group)) members.set(group, []);
    members.get(group)!.push(index);
  }
  const order: number[] = [];
  const tree: TreeMerge[] = [];
  const roots: number[] = [];
  const lastNode = (): number => vectors.length + tree.length - 1;
  for (const indices of members.values()) {
    const [firstLeaf, firstMerge] = [order.length, lastNode() + 1];
    const own = seriate(
      indices.map((index) => vectors[index]),
      metric,
      linkage,
      (share) => onProgress((firstLeaf + share * indices.length) / vectors.length),
    );
    const renumbered = (node: number): number =>
      node < indices.length ? firstLeaf + node : firstMerge + node - indices.length;
    for (const member of own.order) order.push(indices[member]);
    for (const [a, b, height] of own.tree) tree.push([renumbered(a), renumbered(b), height]);
    roots.push(own.tree.length > 0 ? lastNode() : firstLeaf);
  }
  const top = tree.reduce((most, [, , height]) => Math.max(most, height), 0);
  for (let i = 1; i < roots.length; i++)
    tree.push([i === 1 ? roots[0] : lastNode(), roots[i], top]);
  return { order, tree };
}
