import type { Edge } from "../layout/edge.ts";
import type { TextMark } from "../marks.ts";
import { LABEL, LABEL_PITCH, type TextStyle } from "../layout-context.ts";

export const TRACK_TITLE: TextStyle = { ...LABEL, weight: 600, tone: "text" };
/** In CSS pixels: the distance from the track's end, and the longest line. */
const OFFSET = 7;
const LONGEST = 110;

/** A track's title and note, set past either of its ends, the better one first. */
export function captions(edge: Edge, depth: number, title = "", note = ""): TextMark[][] {
  const { context, length } = edge;
  const { scaledPx } = context;
  const lines = [
    { text: title, style: TRACK_TITLE },
    { text: note, style: LABEL },
  ].filter(({ text }, i) => text !== "" && (i === 0 || depth >= scaledPx(2 * LABEL_PITCH)));
  if (lines.length === 0) return [];
  const isWide =
    edge.isUpright &&
    lines.every(({ text, style }) => context.width(text, style) <= depth + scaledPx(4));

  const caption = (isAtStart: boolean): TextMark[] =>
    lines.map(({ text, style }, i) => {
      const shift = (i - (lines.length - 1) / 2) * scaledPx(LABEL_PITCH);
      const along = isAtStart ? -scaledPx(OFFSET) : length + scaledPx(OFFSET);
      if (isWide) {
        const lift =
          ((lines.length * scaledPx(LABEL_PITCH)) / 2 - scaledPx(2)) * (isAtStart ? -1 : 1);
        const [x, y] = edge.point(along + lift + shift, depth / 2);
        return context.text(text, x, y, { style, anchor: "middle" });
      }
      const [x, y] = edge.point(along, depth / 2);
      const fitted = context.fit(text, scaledPx(LONGEST), style);
      return edge.isUpright
        ? context.text(fitted, x + shift, y, {
            style,
            angle: -90,
            anchor: isAtStart ? "start" : "end",
          })
        : context.text(fitted, x, y + shift, { style, anchor: isAtStart ? "end" : "start" });
    });
  // It goes where the figure has a margin anyway: beside the other axis's labels, or over a column.
  const startsFirst = edge.isUpright
    ? isWide || edge.plot.x.side === "top"
    : edge.plot.y.side === "left";
  return [caption(startsFirst), caption(!startsFirst)];
}
