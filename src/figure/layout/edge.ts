import type { Rgba } from "../../color/rgba.ts";
import type { AxisMap } from "../axis/axis-map.ts";
import type { Span } from "../axis/bands.ts";
import { type Box, type Point, type RectMark, type Size, type TextMark } from "../marks.ts";
import type { LayoutContext, TextOptions } from "../layout-context.ts";
import type { Plot, Side } from "./plot-area.ts";

/**
 * One side of the plot, as a block sees it. A place is given by how far it is along the plot, from
 * its left or top, and how far away from it. So one piece of code serves all four sides.
 */
export interface Edge extends BlockBounds {
  side: Side;
  /** Whether it runs from top to bottom: on the left or the right. */
  isUpright: boolean;
  plot: Plot;
  context: LayoutContext;
  /** The axis that runs along it, and the plot's length that way. */
  map: AxisMap;
  length: number;
  point(along: number, away: number): Point;
  box(along: Span, away: Span): Box;
  rect(along: Span, away: Span, color: Rgba): RectMark;
  /** Text that runs along the edge, centred on a place. */
  textAlong(text: string, along: number, away: number, how?: TextOptions): TextMark;
  /** Text that starts at a place and runs away from the plot, or slants at 45 degrees. */
  textAway(
    text: string,
    along: number,
    away: number,
    how?: TextOptions & { slants?: boolean },
  ): TextMark;
}

/** What the layout allows a block. */
export interface BlockBounds {
  /** The figure's size, as far as the caller gave it. */
  figure: Partial<Size>;
  /** The length from the block's start to the figure's far padding, if the figure has a size. */
  room?: number;
  /** The depth to keep to, if it is fixed. */
  depth?: number;
  /** The stretch along the edge outside which text is dropped. It is unlimited while margins can grow. */
  within: Span;
}

export function isUpright(side: Side): boolean {
  return side === "left" || side === "right";
}

/** 1 where pixels count away from the plot, and -1 where they count towards it. */
export function outwards(side: Side): number {
  return side === "right" || side === "bottom" ? 1 : -1;
}

export function edgeOf(side: Side, plot: Plot, bounds: BlockBounds): Edge {
  const { context } = plot;
  const [upright, sign] = [isUpright(side), outwards(side)];
  const map = upright ? plot.y : plot.x;
  const point: Edge["point"] = (along, away) =>
    upright ? [sign * away, along] : [along, sign * away];
  const box: Edge["box"] = (along, away) => {
    const [a, b] = [point(along[0], away[0]), point(along[1], away[1])];
    const [x, y] = [Math.min(a[0], b[0]), Math.min(a[1], b[1])];
    return { x, y, width: Math.abs(b[0] - a[0]), height: Math.abs(b[1] - a[1]) };
  };
  return {
    side,
    isUpright: upright,
    plot,
    context,
    map,
    length: map.bands.size,
    point,
    box,
    rect: (along, away, color) => ({ kind: "rect", ...box(along, away), color }),
    textAlong: (text, along, away, how) =>
      context.text(text, ...point(along, away), {
        anchor: "middle",
        angle: upright ? 90 * sign : 0,
        ...how,
      }),
    textAway: (text, along, away, how) =>
      context.text(text, ...point(along, away), {
        anchor: side === "left" || side === "bottom" ? "end" : "start",
        angle: upright ? 0 : how?.slants ? -45 : -90,
        ...how,
      }),
    ...bounds,
  };
}
