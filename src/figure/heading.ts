import type { Heatmap } from "./heatmap.ts";
import type { Part } from "./layout/block.ts";
import { type Mark, moved, type Size } from "./marks.ts";
import { type Pen, SUBTITLE, TITLE, wrap } from "./pen.ts";

/** Around a figure, and under its heading, in CSS pixels. */
export const [PADDING, HEADING_GAP] = [16, 12];

export function headingPart(heatmap: Heatmap, pen: Pen): Part {
  return {
    side: "top",
    gap: pen.px(HEADING_GAP),
    isOuter: true,
    spansFigure: true,
    block({ room }) {
      const { marks, height } = heading(heatmap, pen, room!);
      return { marks: marks.map((mark) => moved(mark, 0, -height)), depth: height };
    },
  };
}

/** The title and the subtitle, on up to two lines each, with their top left corner at (0, 0). */
export function heading({ options }: Heatmap, pen: Pen, room: number): Size & { marks: Mark[] } {
  const marks: Mark[] = [];
  let [width, height] = [0, 0];
  for (const [text = "", style] of [
    [options.title, TITLE],
    [options.subtitle, SUBTITLE],
  ] as const) {
    for (const line of wrap(pen, text, room, style, 2)) {
      marks.push(pen.text(line, 0, height + pen.px(style.size * 0.6), { style }));
      width = Math.max(width, pen.width(line, style));
      height += pen.px(style.size * 1.4);
    }
  }
  return { marks, width, height };
}
