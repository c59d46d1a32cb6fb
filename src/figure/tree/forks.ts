import type { TreeMerge } from "../../grid/axis.ts";
import type { Reach } from "../../grid/tree.ts";
import { type Bands, cellSpan, pixelsOfCells, type Span } from "../axis/bands.ts";

/** A node of a tree, as it is drawn. */
export interface Fork {
  /** All the cells under it. */
  cells: Span;
  /** The pixels of those that are in view. */
  pixels: Span;
  /** Where its stem lies along the plot. */
  at: number;
  /** 0 for a tip, which has no children. */
  height: number;
  children: Fork[];
}

/**
 * The part of a tree that joins the cells in view, with children before their parents. A branch
 * of no more than `least` pixels is one tip, so a crowded tree stays readable and cheap.
 */
export function forksInView(
  tree: readonly TreeMerge[],
  { starts, ends }: Reach,
  bands: Bands,
  least: number,
): Fork[] {
  const count = tree.length + 1;
  const [first, end] = cellSpan(bands);
  const isInView = (node: number): boolean => ends[node] > first && starts[node] < end;
  const sizeOf = (node: number): number => ends[node] - starts[node];
  const forks: Fork[] = [];
  // A tree may be as deep as it has leaves, which is too deep for recursion.
  const waiting: [node: number, parent?: Fork][] = [[2 * count - 2]];
  for (let next; (next = waiting.pop());) {
    const [node, parent] = next;
    const [a, b, height] = tree[node - count] ?? [];
    if (node >= count && !(isInView(a) && isInView(b))) {
      waiting.push([isInView(a) ? a : b, parent]);
      continue;
    }
    const cells: Span = [starts[node], ends[node]];
    const pixels = pixelsOfCells(bands, cells)!;
    const isTip = node < count || pixels[1] - pixels[0] <= least;
    // A chain-like tree may have thousands of merges within one pixel. Only the highest is drawn.
    if (!isTip && pixels[0] === parent?.pixels[0] && pixels[1] === parent.pixels[1]) {
      const [lesser, greater] = sizeOf(a) < sizeOf(b) ? [a, b] : [b, a];
      if (sizeOf(lesser) * bands.size < end - first) {
        waiting.push([greater, parent]);
        continue;
      }
    }
    const at = (pixels[0] + pixels[1]) / 2;
    const fork: Fork = { cells, pixels, at, height: isTip ? 0 : height, children: [] };
    forks.push(fork);
    parent?.children.push(fork);
    if (!isTip) waiting.push([a, fork], [b, fork]);
  }
  for (const fork of forks.reverse()) {
    const [a, b] = fork.children;
    if (a) fork.at = (a.at + b.at) / 2;
  }
  return forks;
}
