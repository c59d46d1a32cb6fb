import type { Locale } from "../../text/locale.ts";
import type { Block, FigurePart } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";
import { moved } from "../marks.ts";
import { CAPTION, LABEL_PITCH, type LayoutContext } from "../layout-context.ts";
import type { ResolvedAxis } from "./resolved-axis.ts";
import { groupBlock, LEAST_GROUPS_DEPTH } from "./groups.ts";
import { tickBlock } from "./labels.ts";

/** In CSS pixels. */
const TITLE_DEPTH = 22;
const GROUPS_DEPTH = 130;
const LEAST_TICKS_DEPTH = LABEL_PITCH + 7;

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

function axisBlock(edge: Edge, locale: Locale): Block {
  const { map, context, depth: fixed } = edge;
  const { scaledPx } = context;
  if (fixed !== undefined && fixed < scaledPx(LEAST_TICKS_DEPTH) / 2)
    return { marks: [], depth: 0 };
  // Within a fixed depth the ticks come first, then the title, then the groups.
  const spare =
    (fixed ?? Infinity) - scaledPx(edge.isUpright ? LABEL_PITCH + 1 : LEAST_TICKS_DEPTH - 1);
  const title = spare >= scaledPx(TITLE_DEPTH) ? map.axis.title : undefined;
  const titleDepth = title ? scaledPx(TITLE_DEPTH) : 0;
  const figureDepth = (edge.isUpright ? edge.figure.width : edge.figure.height) ?? Infinity;
  const groupsIn = (room: number): Block =>
    groupBlock(edge, Math.min(scaledPx(GROUPS_DEPTH), figureDepth * 0.2, room));
  const kept = Math.min(groupsIn(Infinity).depth, scaledPx(LEAST_GROUPS_DEPTH));
  const hasGroups = spare - titleDepth >= kept;
  const ticks = tickBlock(edge, locale, fixed && fixed - titleDepth - (hasGroups ? kept : 0));
  const groups = hasGroups
    ? groupsIn((fixed ?? Infinity) - titleDepth - ticks.depth)
    : { marks: [], depth: 0 };
  const depth = fixed ?? Math.ceil(ticks.depth) + groups.depth + titleDepth;
  const [dx, dy] = edge.point(0, Math.ceil(ticks.depth));
  const marks = [...ticks.marks, ...groups.marks.map((mark) => moved(mark, dx, dy))];
  if (title) {
    const text = context.fit(title, edge.length + scaledPx(16), CAPTION);
    marks.push(edge.textAlong(text, edge.length / 2, depth - scaledPx(7), { style: CAPTION }));
  }
  return { marks, depth };
}
