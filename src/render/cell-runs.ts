import { TRANSPARENT } from "../color/rgba.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { pixelSpan } from "../figure/axis/bands.ts";
import { rect, type RectMark } from "../figure/marks.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Cells } from "../figure/plot/cells.ts";
import { cornerRadius } from "./raster.ts";

/** Past this many runs, an image is far smaller than shapes and far quicker to show. */
const MOST_RUNS = 10_000;
/** Past this many, an SVG's text would outgrow a JavaScript string. */
const MOST_FORCED_RUNS = 4_000_000;

/** The cells as rectangles, or undefined where an image should stand for them. */
export function cellShapes(cells: Cells, mode: HeatmapOptions["svgCells"]): RectMark[] | undefined {
  if (mode === "image") return undefined;
  const shapes: RectMark[] = [];
  for (const run of cellRuns(cells)) {
    if (shapes.push(run) <= (mode ? MOST_FORCED_RUNS : MOST_RUNS)) continue;
    if (!mode) return undefined;
    throw new FairheatError(
      "limit",
      `svgCells: over ${MOST_FORCED_RUNS} shapes. Use "image", or a smaller picture.`,
    );
  }
  return shapes;
}

/** The painted cells as rectangles, row by row, with touching cells of one colour merged. */
function* cellRuns(cells: Cells): Generator<RectMark> {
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
