import type { FigurePart } from "../layout/block.ts";
import { CAPTION, type LayoutContext, type TextStyle, wrap } from "../layout-context.ts";

const PANEL_TITLE: TextStyle = { ...CAPTION, size: 13 };
/** The height of a line, in CSS pixels. */
const LINE = 16;
/** The space under the last line. */
const GAP = 5;

/** A grid's title, over its plot and whatever is stacked on top of that. */
export function panelTitlePart(title: string, context: LayoutContext): FigurePart {
  const line = context.scaledPx(LINE);
  return {
    side: "top",
    gap: context.scaledPx(GAP),
    block({ length }) {
      const lines = wrap(context, title, length, PANEL_TITLE, 2);
      const marks = lines.map((text, i) =>
        context.text(text, 0, (i + 0.5 - lines.length) * line, { style: PANEL_TITLE }),
      );
      return { marks, depth: lines.length * line };
    },
  };
}
