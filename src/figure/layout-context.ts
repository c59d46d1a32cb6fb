import type { Rgba } from "../color/rgba.ts";
import { memoize } from "../memo/memoize.ts";
import { shorten, shortenAll } from "../text/shorten.ts";
import type { MeasureText } from "../text/text-width.ts";
import { type Box, boxAround, type Mark, moved, type Point, type TextMark } from "./marks.ts";
import { FONT_SIZE, type ResolvedTheme } from "./theme.ts";

/** A kind of text. Sizes are in CSS pixels, at the usual font size. */
export interface TextStyle {
  size: number;
  weight: number;
  tone: "text" | "muted";
}

export const TITLE: TextStyle = { size: 17, weight: 600, tone: "text" };
export const SUBTITLE: TextStyle = { size: 13, weight: 400, tone: "muted" };
export const CAPTION: TextStyle = { size: 12, weight: 600, tone: "text" };
export const LABEL: TextStyle = { size: FONT_SIZE, weight: 400, tone: "muted" };

/** The least distance between two lines of labels. */
export const LABEL_PITCH = 13;

/** As shares of the size: from a capital's middle to its baseline, and how far ink reaches from that. */
const HALF_CAP_HEIGHT = 0.36;
const ASCENT = 0.8;
const DESCENT = 0.22;
/** More characters than any line has room for. */
const LONGEST_LINE = 2000;

/** Measures and sets text in device pixels. */
export interface LayoutContext {
  theme: ResolvedTheme;
  ratio: number;
  /** A length of our own design as whole device pixels, at least one. It follows the font size. */
  scaledPx(length: number): number;
  /** A length that the caller gave in CSS pixels, as whole device pixels, at least one. */
  cssPx(length: number): number;
  width(text: string, style?: TextStyle): number;
  /** The text, cut short with an ellipsis if it is wider than `room`. */
  fit(text: string, room: number, style?: TextStyle): string;
  /** Labels cut to `room`, keeping what tells them apart. */
  fitAll(labels: readonly string[], room: number, style?: TextStyle): string[];
  /** Text whose middle line passes through (x, y). */
  text(text: string, x: number, y: number, how?: Setting): TextMark;
  /** The box around a mark's ink. */
  boxOf(mark: Mark): Box;
}

export interface Setting {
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
  // Whole CSS pixels, so that a layout is the same at any pixel ratio.
  const widthsAt = memoize((size: number) =>
    memoize((weight: number) =>
      memoize((line: string) => Math.ceil(Math.ceil(measure(line, size, weight) / ratio) * ratio)),
    ),
  );
  const lineWidth = (line: string, size: number, weight: number): number =>
    widthsAt(size)(weight)(line);
  const lineOf = memoize(plainLine);
  const width = (text: string, { size, weight } = LABEL): number =>
    lineWidth(lineOf(text), size * unit, weight);
  const fits = (room: number, style?: TextStyle) => (line: string) => width(line, style) <= room;
  return {
    theme,
    ratio,
    width,
    scaledPx: (length) => Math.max(1, Math.round(length * unit)),
    cssPx: (length) => Math.max(1, Math.round(length * ratio)),
    fit: (text, room, style) => shorten(lineOf(text), fits(room, style)),
    fitAll: (labels, room, style) => shortenAll(labels.map(lineOf), fits(room, style)),
    text(text, x, y, { style = LABEL, anchor = "start", angle = 0, color } = {}) {
      const size = style.size * unit;
      const [dx, dy] = turned([0, size * HALF_CAP_HEIGHT], angle);
      return {
        kind: "text",
        text: lineOf(text),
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
      return textBox(mark, lineWidth(mark.text, mark.size, mark.weight));
    },
  };
}

/** Text as one line that XML can hold and that SVG and canvas space alike. */
export function plainText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .trim();
}

/** Breaks text at spaces into at most `most` lines. The last is cut short if need be. */
export function wrap(
  context: LayoutContext,
  text: string,
  room: number,
  style: TextStyle,
  most: number,
): string[] {
  const lines: string[] = [];
  for (const word of plainLine(text).split(" ")) {
    const joined = `${lines.at(-1)} ${word}`;
    const joins =
      lines.length === most || (lines.length > 0 && context.width(joined, style) <= room);
    if (joins) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => context.fit(line, room, style)).filter(Boolean);
}

function plainLine(text: string): string {
  return plainText(text.slice(0, LONGEST_LINE));
}

function textBox({ x, y, anchor, angle, size }: TextMark, width: number): Box {
  const left = anchor === "start" ? 0 : anchor === "end" ? -width : -width / 2;
  const [top, bottom] = [-ASCENT * size, DESCENT * size];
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
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}
