import type { TreeMerge } from "../../grid/axis.ts";
import { reachOf } from "../../grid/tree.ts";
import { memoize, memoizeWeakly } from "../../memo/memoize.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { Bands, Span } from "../axis/bands.ts";
import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import type { Block, FigurePart } from "../layout/block.ts";
import type { Target } from "../layout/target.ts";
import type { Edge } from "../layout/edge.ts";
import { path } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";
import { type Fork, forksInView } from "./forks.ts";

const OPPOSITE = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;

// Lengths are in CSS pixels.
/** Between the tree and what lies nearer the plot. */
const GAP = 3;
const STROKE = 0.7;
/** A branch no wider than this is drawn as a single tip. */
const LEAST_BRANCH = 3;
/** A tree's depth grows with its number of merges, from this. */
const LEAST_DEPTH = 44;
const DEPTH_PER_MERGE = 1.5;
const MOST_DEPTH = 104;
/** The most of a figure's width or height that a tree takes. */
const MOST_SHARE = 0.14;

/** The tree of an axis, if it has one, on the side across from its labels. */
export function treeParts(
  { axis: { tree }, side }: ResolvedAxis,
  context: LayoutContext,
): FigurePart[] {
  if (!tree?.length) return [];
  return [
    {
      side: OPPOSITE[side],
      gap: context.scaledPx(GAP),
      block: (edge) => treeBlock(tree, edge),
    },
  ];
}

/** A zoomed tree fills the depth with what is in view, which spreads out low merges. A scrolled one keeps its shape. */
function treeBlock(tree: readonly TreeMerge[], edge: Edge): Block {
  const { context, map, isUpright } = edge;
  const across = edge.figure[isUpright ? "width" : "height"] ?? Infinity;
  const wanted = context.scaledPx(
    Math.min(LEAST_DEPTH + DEPTH_PER_MERGE * tree.length, MOST_DEPTH),
  );
  const depth = edge.depth ?? Math.min(wanted, Math.ceil(across * MOST_SHARE));
  const { whole = map.bands, offset = 0 } = map.bands.scroll ?? {};
  const { root, highest } = shapeOf(whole)(tree)(context.scaledPx(LEAST_BRANCH));
  const joints = jointsWithin(root, [offset, offset + edge.length]);
  const inPlot = (pixel: number): number => clamp(pixel - offset, 0, edge.length);

  const stroke = context.scaledPx(STROKE);
  // The middle of a line that covers whole pixels.
  const crisp = (pixel: number): number => Math.round(pixel - stroke / 2) + stroke / 2;
  const awayOf = ({ height }: Fork): number =>
    crisp(stroke / 2 + (height / highest) * (depth - stroke));
  const lines = joints.flatMap((joint) => {
    const [first, second] = joint.children.map((child) => {
      const along = crisp(inPlot(child.at));
      const isInSight = inPlot(child.at) === child.at - offset;
      return [
        edge.point(along, awayOf(joint)),
        ...(isInSight ? [edge.point(along, awayOf(child))] : []),
      ];
    });
    const isOffOneEnd = first.length + second.length === 2 && String(first) === String(second);
    return isOffOneEnd ? [] : [[...first.reverse(), ...second]];
  });
  // A branch lies within its parent's box, and comes first, so the first box that is hit is the smallest.
  const targets = joints.map((joint): Target => ({
    kind: "region",
    box: edge.box(
      [inPlot(joint.pixels[0]), inPlot(joint.pixels[1])],
      [0, awayOf(joint) + context.scaledPx(GAP)],
    ),
    region: { [isUpright ? "rows" : "columns"]: joint.cells },
  }));
  return {
    depth,
    marks: lines.length > 0 ? [path(lines, stroke, context.theme.muted)] : [],
    targets,
  };
}

const cachedReach = /* @__PURE__ */ memoizeWeakly(reachOf);

/** A tree's forks on some bands. A scrolled plot has the same bands in every frame. */
const shapeOf = /* @__PURE__ */ memoizeWeakly((bands: Bands) =>
  memoizeWeakly((tree: readonly TreeMerge[]) =>
    memoize((leastBranch: number) => {
      const forks = forksInView(tree, cachedReach(tree), bands, leastBranch);
      const highest = forks.reduce((most, { height }) => Math.max(most, height), 0) || 1;
      return { root: forks.at(-1)!, highest };
    }),
  ),
);

/** The forks with children that reach into a span of pixels, with children before their parents. */
function jointsWithin(root: Fork, [start, end]: Span): Fork[] {
  const joints: Fork[] = [];
  const waiting = [root];
  for (let fork; (fork = waiting.pop());) {
    if (fork.children.length === 0 || fork.pixels[1] <= start || fork.pixels[0] >= end) continue;
    joints.push(fork);
    waiting.push(...fork.children);
  }
  return joints.reverse();
}
