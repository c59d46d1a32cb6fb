import { joinExtraLines, MOST_LINES, plainLines } from "../../text/lines.ts";
import type { Edge } from "../layout/edge.ts";
import type { TextMark } from "../marks.ts";
import { LABEL, LABEL_PITCH, type TextStyle } from "../layout-context.ts";

export const TRACK_TITLE: TextStyle = { ...LABEL, weight: 600, tone: "text" };
/** In CSS pixels: the distance from the track's end. */
const OFFSET = 7;
/** In CSS pixels: the longest line. */
const LONGEST = 110;

/** A track's title and note, placed past one of its ends and past the other. The better place comes first. */
export function captions(edge: Edge, depth: number, title = "", note = ""): TextMark[][] {
  const { context, length } = edge;
  const { scaledPx } = context;
  // Lines lie side by side within the track's depth, unless they fit over a track beside the rows.
  const most = Math.floor(depth / scaledPx(LABEL_PITCH));
  const fitsOver = edge.isUpright && context.width(title, TRACK_TITLE) <= depth + scaledPx(4);
  const titleLines = joinExtraLines(plainLines(title), fitsOver ? MOST_LINES : most);
  const lines = [
    ...titleLines.map((text) => ({ text, style: TRACK_TITLE })),
    { text: most > titleLines.length ? note : "", style: LABEL },
  ].filter(({ text }) => text !== "");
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
