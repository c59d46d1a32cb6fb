import { contrast } from "../../color/contrast.ts";
import { fade, flatten, type Rgba } from "../../color/rgba.ts";
import type { Box, Mark, Point, Size } from "../marks.ts";
import type { LayoutContext } from "../layout-context.ts";

/** An annotation in pixels from the plot's corner. */
export interface Drawing {
  /** Paler or darker marks under the others, so that those show on any cell. */
  halo: Mark[];
  marks: Mark[];
  /** What no label may cover. */
  keepClear?: Box;
  /** Corners at which a label of some size could go, the best first. */
  spots(label: Size): Point[];
}

/** What an annotation is drawn with, and on. */
export interface Ink extends Size {
  context: LayoutContext;
  color: Rgba;
  halo: Rgba;
}

/** The WCAG contrast ratio below which a colour would be lost in a halo of the background. */
const FAINT = 1.8;

export function inkOf(context: LayoutContext, plot: Size, color = context.theme.text): Ink {
  const { backdrop, text } = context.theme;
  const standsOut = contrast(flatten(color, backdrop), backdrop) >= FAINT;
  return { ...plot, context, color, halo: fade(standsOut ? backdrop : text, 0.75) };
}

/** Corners for a label all round a point, `reach` pixels from it. */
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
