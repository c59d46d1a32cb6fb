import type { PreparedHeatmap } from "./heatmap.ts";
import type { FigurePart } from "./layout/block.ts";
import { type Mark, moved, type Size } from "./marks.ts";
import { type LayoutContext, SUBTITLE, TITLE, wrap } from "./layout-context.ts";

/** The space around a figure, in CSS pixels. */
export const PADDING = 16;
/** The space under a figure's heading, in CSS pixels. */
export const HEADING_GAP = 12;

export function headingPart(heatmap: PreparedHeatmap, context: LayoutContext): FigurePart {
  return {
    side: "top",
    gap: context.scaledPx(HEADING_GAP),
    isOuter: true,
    spansFigure: true,
    block({ room }) {
      const { marks, height } = heading(heatmap, context, room!);
      return { marks: marks.map((mark) => moved(mark, 0, -height)), depth: height };
    },
  };
}

/** The title and the subtitle, with their top left corner at (0, 0). Each may wrap once. */
export function heading(
  { options }: PreparedHeatmap,
  context: LayoutContext,
  room: number,
): Size & { marks: Mark[] } {
  const marks: Mark[] = [];
  let width = 0;
  let height = 0;
  for (const [text = "", style] of [
    [options.title, TITLE],
    [options.subtitle, SUBTITLE],
  ] as const) {
    for (const line of wrap(context, text, room, style, 2)) {
      marks.push(context.text(line, 0, height + context.scaledPx(style.size * 0.6), { style }));
      width = Math.max(width, context.width(line, style));
      height += context.scaledPx(style.size * 1.4);
    }
  }
  return { marks, width, height };
}
