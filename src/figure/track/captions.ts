import type { Edge } from "../layout/edge.ts";
import type { TextMark } from "../marks.ts";
import { LABEL, LABEL_PITCH, type TextStyle } from "../pen.ts";

export const TRACK_TITLE: TextStyle = { ...LABEL, weight: 600, tone: "text" };
/** In CSS pixels: the distance from the track's end, and the longest line. */
const [OFFSET, LONGEST] = [7, 110];

/** A track's title and note, set past either of its ends, the better one first. */
export function captions(edge: Edge, depth: number, title = "", note = ""): TextMark[][] {
  const { pen, length } = edge;
  const { px } = pen;
  const lines = [
    { text: title, style: TRACK_TITLE },
    { text: note, style: LABEL },
  ].filter(({ text }, i) => text !== "" && (i === 0 || depth >= px(2 * LABEL_PITCH)));
  if (lines.length === 0) return [];
  const isWide =
    edge.isUpright && lines.every(({ text, style }) => pen.width(text, style) <= depth + px(4));

  const caption = (isAtStart: boolean): TextMark[] =>
    lines.map(({ text, style }, i) => {
      const shift = (i - (lines.length - 1) / 2) * px(LABEL_PITCH);
      const along = isAtStart ? -px(OFFSET) : length + px(OFFSET);
      if (isWide) {
        const lift = ((lines.length * px(LABEL_PITCH)) / 2 - px(2)) * (isAtStart ? -1 : 1);
        const [x, y] = edge.point(along + lift + shift, depth / 2);
        return pen.text(text, x, y, { style, anchor: "middle" });
      }
      const [x, y] = edge.point(along, depth / 2);
      const fitted = pen.fit(text, px(LONGEST), style);
      return edge.isUpright
        ? pen.text(fitted, x + shift, y, { style, angle: -90, anchor: isAtStart ? "start" : "end" })
        : pen.text(fitted, x, y + shift, { style, anchor: isAtStart ? "end" : "start" });
    });
  // It goes where the figure has a margin anyway: beside the other axis's labels, or over a column.
  const startsFirst = edge.isUpright
    ? isWide || edge.plot.x.side === "top"
    : edge.plot.y.side === "left";
  return [caption(startsFirst), caption(!startsFirst)];
}
