import type { Rgba } from "../color/rgba.ts";
import type { TextMark } from "./marks.ts";
import type { MeasureText } from "../text/text-width.ts";
import type { Tones } from "./theme.ts";

/** A kind of text. Sizes are in CSS pixels. */
export interface TextStyle {
  size: number;
  weight: number;
  tone: "text" | "muted";
}

export const TITLE: TextStyle = { size: 17, weight: 600, tone: "text" };
export const SUBTITLE: TextStyle = { size: 13, weight: 400, tone: "muted" };
export const CAPTION: TextStyle = { size: 12, weight: 600, tone: "text" };
export const LABEL: TextStyle = { size: 11, weight: 400, tone: "muted" };

/** From the middle of a capital letter down to its baseline, as a share of the size. */
const HALF_CAP_HEIGHT = 0.36;
/** More characters than any line has room for. */
const LONGEST_LINE = 2000;

/** Measures and sets text in device pixels. */
export interface Pen {
  tones: Tones;
  ratio: number;
  /** A length in CSS pixels as whole device pixels, at least one. */
  px(length: number): number;
  width(text: string, style?: TextStyle): number;
  /** The text, cut short with an ellipsis if it is wider than `room`. */
  fit(text: string, room: number, style?: TextStyle): string;
  /** Labels cut to `room`: in the middle if cutting their ends would make some of them alike. */
  fitAll(labels: readonly string[], room: number): string[];
  /** Text whose middle line passes through (x, y). */
  text(text: string, x: number, y: number, how?: Setting): TextMark;
}

interface Setting {
  style?: TextStyle;
  anchor?: TextMark["anchor"];
  angle?: number;
  color?: Rgba;
}

export function makePen(tones: Tones, ratio: number, measure: MeasureText): Pen {
  const known = new Map<string, number>();
  const width = (text: string, { size, weight } = LABEL): number => {
    const line = plainLine(text);
    const key = `${size} ${weight} ${line}`;
    if (!known.has(key)) known.set(key, Math.ceil(measure(line, size * ratio, weight)));
    return known.get(key)!;
  };
  return {
    tones,
    ratio,
    width,
    px: (length) => Math.max(1, Math.round(length * ratio)),
    fit: (text, room, style) => ellipsize(text, (line) => width(line, style) <= room),
    fitAll(labels, room) {
      const cut = (tail: number): string[] =>
        labels.map((label) => ellipsize(label, (line) => width(line) <= room, tail));
      const atEnd = cut(0);
      return new Set(atEnd).size < new Set(labels).size ? cut(0.5) : atEnd;
    },
    text(text, x, y, { style = LABEL, anchor = "start", angle = 0, color } = {}) {
      const size = style.size * ratio;
      const [drop, turn] = [size * HALF_CAP_HEIGHT, (angle * Math.PI) / 180];
      return {
        kind: "text",
        text: plainLine(text),
        x: Math.round(x - drop * Math.sin(turn)),
        y: Math.round(y + drop * Math.cos(turn)),
        anchor,
        angle,
        size,
        weight: style.weight,
        color: color ?? tones[style.tone],
      };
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
  pen: Pen,
  text: string,
  room: number,
  style: TextStyle,
  most: number,
): string[] {
  const lines: string[] = [];
  for (const word of plainLine(text).split(" ")) {
    const joined = `${lines.at(-1)} ${word}`;
    const joins = lines.length === most || (lines.length > 0 && pen.width(joined, style) <= room);
    if (joins) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => pen.fit(line, room, style)).filter(Boolean);
}

function plainLine(text: string): string {
  return plainText(text.slice(0, LONGEST_LINE));
}

/** `tail` is the share of the kept characters that come from the end. */
function ellipsize(text: string, fits: (line: string) => boolean, tail = 0): string {
  if (fits(text)) return text;
  const characters = [...plainLine(text)];
  const cut = (count: number): string => {
    const fromEnd = Math.floor(count * tail);
    const [start, end] = [
      characters.slice(0, count - fromEnd),
      characters.slice(characters.length - fromEnd),
    ];
    return `${start.join("").trimEnd()}…${end.join("").trimStart()}`;
  };
  let [low, high] = [0, characters.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (fits(cut(middle))) low = middle;
    else high = middle - 1;
  }
  return low > 0 ? cut(low) : "";
}
