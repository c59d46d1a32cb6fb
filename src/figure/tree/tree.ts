import type { Merge } from "../../grid/axis.ts";
import { type Reach, reachOf } from "../../grid/tree.ts";
import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import type { Block, FigurePart } from "../layout/block.ts";
import type { Target } from "../layout/target.ts";
import type { Edge } from "../layout/edge.ts";
import { path } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";
import { type Fork, forksInView } from "./forks.ts";

const OPPOSITE = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;

/** In CSS pixels: the space before it, its lines, and the narrowest branch that is drawn in full. */
const GAP = 3;
const STROKE = 0.7;
const LEAST_BRANCH = 3;
/** In CSS pixels. A tree of few merges needs little depth. */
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
  const reach = reachOf(tree);
  return [
    {
      side: OPPOSITE[side],
      gap: context.scaledPx(GAP),
      block: (edge) => treeBlock(tree, reach, edge),
    },
  ];
}

/** What is in view fills the depth, so zooming in spreads the low merges out. */
function treeBlock(tree: readonly Merge[], reach: Reach, edge: Edge): Block {
  const { context, map, isUpright } = edge;
  const across = edge.figure[isUpright ? "width" : "height"] ?? Infinity;
  const wanted = context.scaledPx(
    Math.min(LEAST_DEPTH + DEPTH_PER_MERGE * tree.length, MOST_DEPTH),
  );
  const depth = edge.depth ?? Math.min(wanted, Math.ceil(across * MOST_SHARE));
  const forks = forksInView(tree, reach, map.bands, context.scaledPx(LEAST_BRANCH));
  const joints = forks.filter(({ children }) => children.length > 0);
  const highest = joints.reduce((most, { height }) => Math.max(most, height), 0) || 1;

  const stroke = context.scaledPx(STROKE);
  // The middle of a line that covers whole pixels.
  const crisp = (pixel: number): number => Math.round(pixel - stroke / 2) + stroke / 2;
  const awayOf = ({ height }: Fork): number =>
    crisp(stroke / 2 + (height / highest) * (depth - stroke));
  const lines = joints.map((joint) => {
    const [a, b] = joint.children;
    return [
      edge.point(crisp(a.at), awayOf(a)),
      edge.point(crisp(a.at), awayOf(joint)),
      edge.point(crisp(b.at), awayOf(joint)),
      edge.point(crisp(b.at), awayOf(b)),
    ];
  });
  // A branch lies within its parent's box, and comes first, so the first that is hit is the one meant.
  const targets = joints.map((joint): Target => ({
    kind: "region",
    box: edge.box(joint.pixels, [0, awayOf(joint) + context.scaledPx(GAP)]),
    region: { [isUpright ? "rows" : "columns"]: joint.cells },
  }));
  return {
    depth,
    marks: lines.length > 0 ? [path(lines, stroke, context.theme.muted)] : [],
    targets,
  };
}
