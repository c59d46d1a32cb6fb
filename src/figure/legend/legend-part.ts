import { HEADING_GAP, heading, PADDING } from "../heading.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { FigurePart, Plot, Side } from "../layout/block.ts";
import { moved, type Size } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";
import type { LegendPlan } from "./legend-plan.ts";
import { bottomLegend, sideLegend } from "./legend.ts";
import { indented, type LegendBox } from "./legend-box.ts";

/** In CSS pixels, from the plot to a legend beside it. */
const SIDE_GAP = 22;
/** In CSS pixels, the room for a legend in a figure of no given size. */
const OPEN_WIDTH = 480;
const OPEN_HEIGHT = 280;
/** In CSS pixels, the cell that a legend alone draws its key of sizes for, without `cellSize`. */
const USUAL_CELL = 24;
/** The most of a figure that its legend may take, with the space around it. */
const MOST_SHARE = 1 / 3;

/** `markIn` gives the size of a whole mark in the plot, for a key of sizes. */
export function legendPart(
  plan: LegendPlan,
  context: LayoutContext,
  side: Side,
  markIn: (plot: Plot) => Size | undefined,
): FigurePart {
  const { scaledPx } = context;
  const gap = scaledPx(side === "right" ? SIDE_GAP : PADDING);
  const fixed = plan.size && context.cssPx(plan.size);
  const block: FigurePart["block"] = ({ length, room, depth, figure, plot }) => {
    const wholeMark = plan.sections.some(({ entries }) => entries[0]?.glyph)
      ? markIn(plot)
      : undefined;
    // While zoomed, the legend keeps to the size limit of its first layout.
    const across = (whole: number | undefined, open: number): number => {
      const usual = whole ? Math.floor(whole * MOST_SHARE) - gap - scaledPx(PADDING) : open;
      return fixed ?? Math.min(depth ?? Infinity, usual);
    };
    const along = room ?? Math.max(length, scaledPx(OPEN_HEIGHT));
    if (side === "right") {
      const width = across(figure.width, scaledPx(OPEN_WIDTH));
      const box = sideLegend(plan, context, { length, width, height: along, wholeMark });
      return { ...box, depth: box.width };
    }
    const height = across(figure.height, Infinity);
    const box = bottomLegend(plan, context, { length, width: along, height, wholeMark });
    return { ...box, depth: box.height };
  };
  return { side, gap, depth: fixed, isOuter: true, block };
}

/** A figure of the heading and the legend, with no plot. */
export function legendAlone(
  heatmap: PreparedHeatmap,
  plan: LegendPlan,
  context: LayoutContext,
  size: Partial<Size>,
): LegendBox {
  const { cellSize = USUAL_CELL } = heatmap.options;
  const [across, down = across] = [cellSize].flat().map(context.cssPx);
  const side = Math.min(across, down);
  const wholeMark =
    heatmap.channels.shape === "circle"
      ? { width: side, height: side }
      : { width: across, height: down };
  const pad = context.scaledPx(PADDING);
  const width = (size.width ?? context.scaledPx(560)) - 2 * pad;
  const head = heading(heatmap, context, width);
  const top = pad + (head.height && head.height + context.scaledPx(HEADING_GAP));
  const height = (size.height ?? Infinity) - top - pad;
  const length = size.height ? height : context.scaledPx(OPEN_HEIGHT);
  const legend =
    plan.position === "right"
      ? sideLegend(plan, context, { width, height, length, wholeMark })
      : bottomLegend(plan, context, { width, height, length: width, wholeMark });
  const { marks, targets } = indented(legend, pad, top);
  return {
    width: size.width ?? Math.max(head.width, legend.width) + 2 * pad,
    height: size.height ?? top + legend.height + pad,
    marks: [...head.marks.map((mark) => moved(mark, pad, pad)), ...marks],
    targets,
  };
}
