import type { Locale } from "../../text/locale.ts";
import { CAPTION, LABEL_PITCH, type LayoutContext } from "../layout-context.ts";
import type { Block, FigurePart } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";
import { moved } from "../marks.ts";
import { groupBlock, LEAST_GROUPS_DEPTH } from "./groups.ts";
import { tickBlock } from "./labels.ts";
import type { ResolvedAxis } from "./resolved-axis.ts";

// These are in CSS pixels.
/** Between a title and what lies nearer the plot. */
const TITLE_GAP = 8;
/** How much longer than the plot a title may be. */
const TITLE_OVERHANG = 16;
const MOST_GROUPS_DEPTH = 130;
const LEAST_TICKS_DEPTH = LABEL_PITCH + 7;

/** The most of a figure's width, or height, that the names of groups may take. */
const MOST_GROUPS_SHARE = 0.2;
const EMPTY: Block = { marks: [], depth: 0 };

/** An axis: from the plot outwards, its ticks, its groups and its title. */
export function axisPart(
  { axis, side }: ResolvedAxis,
  context: LayoutContext,
  locale: Locale,
): FigurePart {
  return {
    side,
    depth: axis.size && context.cssPx(axis.size),
    block: (edge) => axisBlock(edge, locale),
  };
}

/** If the depth is fixed, the ticks get room first, then the title, and then the groups. */
function axisBlock(edge: Edge, locale: Locale): Block {
  const { context, depth: fixed } = edge;
  const { scaledPx } = context;
  const room = fixed ?? Infinity;
  if (room < scaledPx(LEAST_TICKS_DEPTH) / 2) return EMPTY;
  const spare = room - scaledPx(edge.isUpright ? LABEL_PITCH + 1 : LEAST_TICKS_DEPTH - 1);
  const title = fittedTitle(edge, spare - scaledPx(TITLE_GAP));
  const titleHeight = context.height(title, CAPTION);
  const titleDepth = title ? scaledPx(TITLE_GAP) + titleHeight : 0;

  const figureDepth = (edge.isUpright ? edge.figure.width : edge.figure.height) ?? Infinity;
  const groupsWithin = (depth: number): Block =>
    groupBlock(edge, Math.min(scaledPx(MOST_GROUPS_DEPTH), figureDepth * MOST_GROUPS_SHARE, depth));
  const wantedByGroups = Math.min(groupsWithin(Infinity).depth, scaledPx(LEAST_GROUPS_DEPTH));
  const hasGroups = spare - titleDepth >= wantedByGroups;
  const ticks = tickBlock(
    edge,
    locale,
    fixed && fixed - titleDepth - (hasGroups ? wantedByGroups : 0),
  );
  const groups = hasGroups ? groupsWithin(room - titleDepth - ticks.depth) : EMPTY;

  const depth = fixed ?? Math.ceil(ticks.depth) + groups.depth + titleDepth;
  const [dx, dy] = edge.point(0, Math.ceil(ticks.depth));
  const marks = [
    ...ticks.marks,
    ...groups.marks.map((mark) => moved(mark, dx, dy)),
    edge.textAlong(title, edge.length / 2, depth - titleHeight / 2, { style: CAPTION }),
  ];
  return { marks, depth, targets: ticks.targets };
}

/** The axis's title, cut to the plot's length and to `height`, or "" if not even a line fits. */
function fittedTitle({ map, context, length }: Edge, height: number): string {
  if (height < context.height("", CAPTION)) return "";
  const room = length + context.scaledPx(TITLE_OVERHANG);
  return context.fit(map.axis.title ?? "", room, CAPTION, height);
}
