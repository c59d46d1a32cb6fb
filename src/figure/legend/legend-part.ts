import { HEADING_GAP, heading, PADDING } from "../heading.ts";
import type { Heatmap } from "../heatmap.ts";
import type { Part, Side } from "../layout/block.ts";
import { moved, type Size } from "../marks.ts";
import type { Pen } from "../pen.ts";
import type { Keyed } from "./legend-plan.ts";
import { bottomLegend, sideLegend } from "./legend.ts";
import { indented, type Piece } from "./piece.ts";

/** In CSS pixels. Where the figure's size is open, these are a legend's room. */
const [SIDE_GAP, OPEN_WIDTH, OPEN_HEIGHT] = [22, 480, 280];
/** The most of a figure that its legend may take, with the space around it. */
const MOST_SHARE = 1 / 3;

export function legendPart(given: Heatmap, pen: Pen, side: Side): Part {
  const heatmap = given as Keyed;
  const { px } = pen;
  const gap = px(side === "right" ? SIDE_GAP : PADDING);
  const fixed = heatmap.legend.size && pen.given(heatmap.legend.size);
  const block: Part["block"] = ({ length, room, depth, figure }) => {
    // A depth that it took before is no licence to spread further than it was allowed then.
    const across = (whole: number | undefined, open: number): number => {
      const usual = whole ? Math.floor(whole * MOST_SHARE) - gap - px(PADDING) : open;
      return fixed ?? Math.min(depth ?? Infinity, usual);
    };
    const along = room ?? Math.max(length, px(OPEN_HEIGHT));
    if (side === "right") {
      const width = across(figure.width, px(OPEN_WIDTH));
      const piece = sideLegend(heatmap, pen, { length, width, height: along });
      return { ...piece, depth: piece.width };
    }
    const height = across(figure.height, Infinity);
    const piece = bottomLegend(heatmap, pen, { length, width: along, height });
    return { ...piece, depth: piece.height };
  };
  return { side, gap, depth: fixed, isOuter: true, block };
}

/** A figure of the heading and the legend, with no plot. */
export function legendAlone(given: Heatmap, pen: Pen, size: Partial<Size>): Piece {
  const heatmap = given as Keyed;
  const pad = pen.px(PADDING);
  const width = (size.width ?? pen.px(560)) - 2 * pad;
  const head = heading(heatmap, pen, width);
  const top = pad + (head.height && head.height + pen.px(HEADING_GAP));
  const height = (size.height ?? Infinity) - top - pad;
  const length = size.height ? height : pen.px(OPEN_HEIGHT);
  const legend =
    heatmap.legend.position === "right"
      ? sideLegend(heatmap, pen, { width, height, length })
      : bottomLegend(heatmap, pen, { width, height, length: width });
  const { marks, targets } = indented(legend, pad, top);
  return {
    width: size.width ?? Math.max(head.width, legend.width) + 2 * pad,
    height: size.height ?? top + legend.height + pad,
    marks: [...head.marks.map((mark) => moved(mark, pad, pad)), ...marks],
    targets,
  };
}
