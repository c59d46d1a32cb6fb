import { contrast } from "../../color/contrast.ts";
import { fade, flatten, type Rgba } from "../../color/rgba.ts";
import type { Box, Mark, Point, Size } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";

/** The marks of one annotation, in device pixels from the plot's top left corner. */
export interface Drawing {
  /**
   * A slightly wider copy in a contrasting colour. It goes under the marks, so that they show on
   * any cell.
   */
  halo: Mark[];
  marks: Mark[];
  /** A box that no label may cover. */
  keepClear?: Box;
  /** The places where the top left corner of a label of some size could go, the best first. */
  spots(label: Size): Point[];
}

/** The colours of an annotation, and the size of the plot that it is drawn on. */
export interface Ink extends Size {
  context: LayoutContext;
  color: Rgba;
  halo: Rgba;
}

/**
 * The halo has the background's colour, unless the annotation's WCAG contrast with that is below
 * this.
 */
const FAINT = 1.8;

export function inkOf(context: LayoutContext, plot: Size, color = context.theme.text): Ink {
  const { backdrop, text } = context.theme;
  const standsOut = contrast(flatten(color, backdrop), backdrop) >= FAINT;
  return { ...plot, context, color, halo: fade(standsOut ? backdrop : text, 0.75) };
}

/** Eight places for a label's top left corner, all round a point and `reach` pixels from it. */
export function spotsAround([x, y]: Point, reach: number, { width, height }: Size): Point[] {
  const [left, right, above, below] = [x - reach - width, x + reach, y - reach - height, y + reach];
  const [across, down] = [x - width / 2, y - height / 2];
  return [
    [right, down],
    [left, down],
    [across, above],
    [across, below],
    [right, above],
    [left, above],
    [right, below],
    [left, below],
  ];
}
