import type { Rgba } from "../color/rgba.ts";

/** A size in whole device pixels. */
export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

export interface RectMark extends Box {
  kind: "rect";
  color: Rgba;
}

export interface TextMark {
  kind: "text";
  text: string;
  /** The point on the baseline that `anchor` refers to. */
  x: number;
  y: number;
  anchor: "start" | "middle" | "end";
  /** Degrees clockwise about (x, y). */
  angle: number;
  size: number;
  weight: number;
  color: Rgba;
}

/** Something to paint besides the cells, in device pixels. */
export type Mark = RectMark | TextMark;

export function rect(x: number, y: number, width: number, height: number, color: Rgba): RectMark {
  return { kind: "rect", x, y, width, height, color };
}

export function moved<Item extends { x: number; y: number }>(
  item: Item,
  dx: number,
  dy: number,
): Item {
  return { ...item, x: item.x + dx, y: item.y + dy };
}
