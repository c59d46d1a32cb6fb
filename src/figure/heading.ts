import type { Heatmap } from "./heatmap.ts";
import type { Mark, Size } from "./marks.ts";
import { type Pen, SUBTITLE, TITLE, wrap } from "./pen.ts";

/** Marks with their top left corner at (0, 0). */
export interface Block extends Size {
  marks: Mark[];
}

/** Around a figure, in CSS pixels. */
export const PADDING = 16;

export const NO_HEADING: Block = { marks: [], width: 0, height: 0 };

/** The title and the subtitle, on up to two lines each, and the space under them. */
export function heading({ options }: Heatmap, pen: Pen, room: number): Block {
  const block: Block = { marks: [], width: 0, height: 0 };
  for (const [text = "", style] of [
    [options.title, TITLE],
    [options.subtitle, SUBTITLE],
  ] as const) {
    for (const line of wrap(pen, text, room, style, 2)) {
      block.marks.push(pen.text(line, 0, block.height + pen.px(style.size * 0.6), { style }));
      block.width = Math.max(block.width, pen.width(line, style));
      block.height += pen.px(style.size * 1.4);
    }
  }
  if (block.height > 0) block.height += pen.px(12);
  return block;
}
