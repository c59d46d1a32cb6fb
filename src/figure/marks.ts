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

export type Point = readonly [x: number, y: number];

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

export interface PathMark {
  kind: "path";
  /** Where the points are counted from. */
  x: number;
  y: number;
  /** Runs of points, each joined by straight lines. */
  lines: readonly (readonly Point[])[];
  /** The width of the stroke, or 0 to fill each run as a polygon. */
  stroke: number;
  color: Rgba;
}

/** Something to paint besides the cells, in device pixels. */
export type Mark = RectMark | TextMark | PathMark;

export function rect(x: number, y: number, width: number, height: number, color: Rgba): RectMark {
  return { kind: "rect", x, y, width, height, color };
}

export function path(lines: PathMark["lines"], stroke: number, color: Rgba): PathMark {
  return { kind: "path", x: 0, y: 0, lines, stroke, color };
}

export function moved<Item extends { x: number; y: number }>(
  item: Item,
  dx: number,
  dy: number,
): Item {
  if (dx === 0 && dy === 0) return item;
  const x = item.x + dx;
  const y = item.y + dy;
  // Spreading objects of many shapes is slow, so the two common marks are copied key by key.
  if (isRect(item)) return rect(x, y, item.width, item.height, item.color) as typeof item;
  if (isText(item)) {
    const { kind, text, anchor, angle, size, weight, color } = item;
    return { kind, text, x, y, anchor, angle, size, weight, color } as typeof item;
  }
  return { ...item, x, y };
}

function isText(item: object): item is TextMark {
  return (item as Mark).kind === "text";
}

function isRect(item: object): item is RectMark {
  return (item as Mark).kind === "rect";
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The least box that holds some points. */
export function boxAround(points: Iterable<Point>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}
