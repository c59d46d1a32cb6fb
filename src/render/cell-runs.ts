import { TRANSPARENT } from "../color/rgba.ts";
import { pixelSpan } from "../figure/axis/bands.ts";
import { rect, type RectMark } from "../figure/marks.ts";
import type { Cells } from "../figure/plot/cells.ts";
import { cornerRadius } from "./raster.ts";

/** Past this many runs, an image is far smaller than shapes and far quicker to show. */
export const MOST_RUNS = 10_000;

/** The painted cells as rectangles, row by row, with touching cells of one colour merged. */
export function* cellRuns(cells: Cells): Generator<RectMark> {
  const { columns, rows, colors } = cells;
  const { starts, ends, count } = columns;
  const merges = cornerRadius(cells) === 0;
  for (let row = 0; row < rows.count; row++) {
    const codes = cells.codes(row, row + 1);
    const [top, bottom] = pixelSpan(rows, row);
    for (let start = 0, end = 1; start < count; start = end++) {
      const color = colors[codes[start]];
      while (merges && end < count && colors[codes[end]] === color && starts[end] === ends[end - 1])
        end++;
      if (color === TRANSPARENT) continue;
      yield rect(
        cells.x + starts[start],
        cells.y + top,
        ends[end - 1] - starts[start],
        bottom - top,
        color,
      );
    }
  }
}
