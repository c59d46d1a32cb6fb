import type { Rgba } from "../color/rgba.ts";
import { memoize } from "../memo/memoize.ts";
import { joinExtraLines, plainLines } from "../text/lines.ts";
import { shorten, shortenAll } from "../text/shorten.ts";
import type { MeasureText } from "../text/text-width.ts";
import { type Box, boxAround, type Mark, moved, type Point, type TextMark } from "./marks.ts";
import { FONT_SIZE, type ResolvedTheme } from "./theme.ts";

/** A kind of text. Sizes are in CSS pixels, at the default font size. */
export interface TextStyle {
  size: number;
  weight: number;
  tone: "text" | "muted";
}

export const TITLE: TextStyle = { size: 17, weight: 600, tone: "text" };
export const SUBTITLE: TextStyle = { size: 13, weight: 400, tone: "muted" };
export const CAPTION: TextStyle = { size: 12, weight: 600, tone: "text" };
export const LABEL: TextStyle = { size: FONT_SIZE, weight: 400, tone: "muted" };

/** The least distance between two lines of labels, in CSS pixels. */
export const LABEL_PITCH = 13;

// These are shares of the font size.
const HALF_CAP_HEIGHT = 0.36;
const ASCENT = 0.8;
const DESCENT = 0.22;
const LINE_HEIGHT = LABEL_PITCH / FONT_SIZE;

/** Measures and places text, in device pixels. A newline in any text is a line break. */
export interface LayoutContext {
  theme: ResolvedTheme;
  /** Device pixels per CSS pixel. */
  ratio: number;
  /** A length of our own design as whole device pixels, at least one. It follows the font size. */
  scaledPx(length: number): number;
  /** A length that the caller gave in CSS pixels, as whole device pixels, at least one. */
  cssPx(length: number): number;
  /** The width of a text's widest line. */
  width(text: string, style?: TextStyle): number;
  /** The height of a text's lines. */
  height(text: string, style?: TextStyle): number;
  /**
   * The text, with each line cut short by an ellipsis if it is wider than `room`. It keeps as many
   * lines as fit in `height` (by default one), and the others are joined to the last with spaces.
   */
  fit(text: string, room: number, style?: TextStyle, height?: number): string;
  /** As `fit`, for several labels. Each keeps the characters that tell it from the others. */
  fitAll(labels: readonly string[], room: number, style?: TextStyle, height?: number): string[];
  /** Text whose middle passes through (x, y). `splitLines` must see it before a renderer does. */
  text(text: string, x: number, y: number, how?: TextOptions): TextMark;
  /** The box around a mark's ink. */
  boxOf(mark: Mark): Box;
}

export interface TextOptions {
  style?: TextStyle;
  anchor?: TextMark["anchor"];
  angle?: number;
  color?: Rgba;
}

export function layoutContext(
  theme: ResolvedTheme,
  ratio: number,
  measure: MeasureText,
): LayoutContext {
  const unit = (ratio * theme.fontSize) / FONT_SIZE;
  const linesOf = memoize(plainLines);
  // Widths are whole CSS pixels, so that a layout is the same at any pixel ratio.
  const widthAt = memoize((size: number) =>
    memoize((weight: number) =>
      memoize((text: string) => {
        let widest = 0;
        for (const line of linesOf(text)) widest = Math.max(widest, measure(line, size, weight));
        return Math.ceil(Math.ceil(widest / ratio) * ratio);
      }),
    ),
  );
  // Texts come in long runs of one font, which saves two of the three look-ups.
  let last = { size: 0, weight: 0, widthOf: widthAt(0)(0) };
  const widthIn = (text: string, size: number, weight: number): number => {
    if (size !== last.size || weight !== last.weight)
      last = { size, weight, widthOf: widthAt(size)(weight) };
    return last.widthOf(text);
  };
  const width = (text: string, { size, weight } = LABEL): number =>
    widthIn(text, size * unit, weight);
  const fits = (room: number, style: TextStyle) => (line: string) => width(line, style) <= room;
  const linesWithin = (text: string, height: number, { size }: TextStyle): string[] =>
    joinExtraLines(linesOf(text), Math.floor(height / lineHeight(size * unit)));
  return {
    theme,
    ratio,
    scaledPx: (length) => Math.max(1, Math.round(length * unit)),
    cssPx: (length) => Math.max(1, Math.round(length * ratio)),
    width,
    height: (text, { size } = LABEL) => linesOf(text).length * lineHeight(size * unit),
    fit: (text, room, style = LABEL, height = 0) =>
      joinLines(linesWithin(text, height, style).map((line) => shorten(line, fits(room, style)))),
    fitAll(labels, room, style = LABEL, height = 0) {
      const lines = labels.map((label) => linesWithin(label, height, style));
      const haveOneLine = lines.every(({ length }) => length === 1);
      if (haveOneLine)
        return shortenAll(
          lines.map(([line]) => line),
          fits(room, style),
        );
      const shortened = shortenAll(lines.flat(), fits(room, style));
      let next = 0;
      return lines.map(({ length }) => joinLines(shortened.slice(next, (next += length))));
    },
    text(text, x, y, { style = LABEL, anchor = "start", angle = 0, color } = {}) {
      const size = style.size * unit;
      const [dx, dy] = turned([0, size * HALF_CAP_HEIGHT], angle);
      return {
        kind: "text",
        text: joinLines(linesOf(text)),
        x: Math.round(x + dx),
        y: Math.round(y + dy),
        anchor,
        angle,
        size,
        weight: style.weight,
        color: color ?? theme[style.tone],
      };
    },
    boxOf(mark) {
      if (mark.kind === "rect") return mark;
      if (mark.kind === "path") return moved(boxAround(mark.lines.flat()), mark.x, mark.y);
      return textBox(
        mark,
        widthIn(mark.text, mark.size, mark.weight),
        mark.text.includes("\n") ? linesOf(mark.text).length : 1,
      );
    },
  };
}

/** A mark for each line of a text, since renderers paint single lines. Other marks stay whole. */
export function splitLines(mark: Mark): Mark | Mark[] {
  if (mark.kind !== "text" || !mark.text.includes("\n")) return mark;
  const lines = mark.text.split("\n");
  return lines.map((text, i) => {
    const down = (i - (lines.length - 1) / 2) * lineHeight(mark.size);
    const [dx, dy] = turned([0, down], mark.angle);
    return { ...mark, text, x: Math.round(mark.x + dx), y: Math.round(mark.y + dy) };
  });
}

/**
 * Breaks text at its newlines, and at spaces where a line is wider than `room`. It gives at most
 * `most` lines, and one more for each newline. A line that is still too wide is cut short.
 */
export function wrap(
  context: LayoutContext,
  text: string,
  room: number,
  style: TextStyle,
  most: number,
): string[] {
  const lines: string[] = [];
  let spareLines = most - 1;
  for (const paragraph of plainLines(text)) {
    const [first, ...words] = paragraph.split(" ");
    lines.push(first);
    for (const word of words) {
      const joined = `${lines.at(-1)} ${word}`;
      if (spareLines <= 0 || context.width(joined, style) <= room) {
        lines[lines.length - 1] = joined;
      } else {
        lines.push(word);
        spareLines--;
      }
    }
  }
  return lines.map((line) => context.fit(line, room, style)).filter(Boolean);
}

function joinLines(lines: readonly string[]): string {
  return lines.length === 1 ? lines[0] : lines.filter(Boolean).join("\n");
}

function lineHeight(size: number): number {
  return Math.max(1, Math.round(size * LINE_HEIGHT));
}

function textBox({ x, y, anchor, angle, size }: TextMark, width: number, lines: number): Box {
  const left = anchor === "start" ? 0 : anchor === "end" ? -width : -width / 2;
  const extra = ((lines - 1) * lineHeight(size)) / 2;
  const top = -ASCENT * size - extra;
  const bottom = DESCENT * size + extra;
  if (angle === 0) return { x: x + left, y: y + top, width, height: bottom - top };
  const corners: Point[] = [
    [left, top],
    [left, bottom],
    [left + width, top],
    [left + width, bottom],
  ];
  const box = boxAround(corners.map((corner) => turned(corner, angle)));
  return { x: x + box.x, y: y + box.y, width: box.width, height: box.height };
}

function turned([x, y]: Point, degrees: number): Point {
  if (degrees === 0) return [x, y];
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return [x * cos - y * sin, x * sin + y * cos];
}
