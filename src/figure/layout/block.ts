import type { AxisMap } from "../axis/axis-map.ts";
import type { Mark, TextMark } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";
import type { Edge } from "./edge.ts";
import type { Target } from "./target.ts";

export const SIDES = ["top", "right", "bottom", "left"] as const;
export type Side = (typeof SIDES)[number];

/** A length in device pixels for each side. */
export type Margins = Record<Side, number>;

/** The area that the cells fill. Its corner is at (0, 0) until the layout moves everything. */
export interface Plot {
  x: AxisMap;
  y: AxisMap;
  context: LayoutContext;
}

/** Something that goes on one side of the plot. Parts on a side are stacked outwards, in order. */
export interface FigurePart {
  side: Side;
  /** The space before it, in device pixels. */
  gap?: number;
  /** A depth that it must keep to. */
  depth?: number;
  /** Keeps it clear of what the other sides put in the corners. */
  isOuter?: boolean;
  /** Starts it at the figure's left edge, not the plot's. */
  spansFigure?: boolean;
  /** Lays it out. This runs again whenever the plot's size changes. */
  block(edge: Edge): Block;
}

/** A part that is laid out. Its marks are counted from the start of its inner edge. */
export interface Block {
  /** How far it reaches away from the plot. */
  depth: number;
  marks: Mark[];
  /** Ways to put some words past its ends. The first that is clear of all else is used. */
  captions?: TextMark[][];
  targets?: Target[];
}
