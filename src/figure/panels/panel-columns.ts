import { clamp } from "../../numeric/clamp.ts";
import type { Size } from "../marks.ts";

/** The shape that a figure of no given height aims for, as its width over its height. */
const USUAL_ASPECT = 1.7;
/** The cost of empty places in the last row, relative to that of missing the wanted shape. */
const EMPTY_PLACE = 1.5;
/** With no given height, a figure that is too tall costs this much more than one that is too wide. */
const TOO_TALL = 1.2;

/**
 * How many panels stand side by side: as many as give the figure a good shape and a full last row.
 * `plot` is the size that one panel would choose, and `most` is how many the width has room for.
 */
export function panelColumns(
  count: number,
  plot: Size,
  figure: Partial<Size>,
  most: number,
): number {
  const aspect = clamp(plot.width / plot.height, 1 / 8, 8);
  const wanted = figure.width && figure.height ? figure.width / figure.height : USUAL_ASPECT;
  const costs = Array.from({ length: clamp(Math.floor(most), 1, count) }, (_, i) => {
    const columns = i + 1;
    const rows = Math.ceil(count / columns);
    const tooWide = Math.log((aspect * columns) / rows / wanted);
    const misshapen = Math.max(tooWide, -tooWide * (figure.height ? 1 : TOO_TALL));
    return misshapen + (EMPTY_PLACE * (columns * rows - count)) / count;
  });
  return costs.indexOf(Math.min(...costs)) + 1;
}
