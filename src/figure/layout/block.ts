import type { Mark, TextMark } from "../marks.ts";
import type { Edge } from "./edge.ts";
import type { Side } from "./plot-area.ts";
import type { Target } from "./target.ts";

export { type Margins, type Plot, type Side, SIDES } from "./plot-area.ts";

/** Something that goes on one side of the plot. Parts on a side are stacked outwards, in order. */
export interface FigurePart {
  side: Side;
  /** The space before it, in device pixels. */
  gap?: number;
  /** A depth that it must keep to. */
  depth?: number;
  /** Places it after the others, and clear of what the other sides put in the corners. */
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
  /** Alternative places for its caption, past either end. The first that overlaps nothing is used. */
  captions?: TextMark[][];
  targets?: Target[];
}
