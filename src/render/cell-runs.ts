import { TRANSPARENT } from "../color/rgba.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { pixelSpan } from "../figure/axis/bands.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Cells } from "../figure/plot/cells.ts";
import { cornerRadius } from "./raster.ts";
import { type Glyph, glyphsIn } from "./raster-glyphs.ts";

/**
 * A run is a row of touching cells of one colour. With more runs than this, an image is far smaller
 * than shapes, and far quicker to show.
 */
const MOST_RUNS = 10_000;
/**
 * The limit if the caller insists on shapes. With more, an SVG would be too long for a JavaScript
 * string.
 */
const MOST_FORCED_RUNS = 4_000_000;

/**
 * The cells as shapes, placed in the figure. Undefined if they should be painted as an image
 * instead.
 */
export function cellShapes(cells: Cells, mode: HeatmapOptions["svgCells"]): Glyph[] | undefined {
  if (mode === "image") return undefined;
  const shapes: Glyph[] = [];
  for (const run of cells.glyphs ? cellGlyphs(cells) : cellRuns(cells)) {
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
function* cellRuns(cells: Cells): Generator<Glyph> {
  const { columns, rows, colors } = cells;
  const { starts, ends, count } = columns;
  const radius = cornerRadius(cells);
  const merges = radius === 0;
  for (let row = 0; row < rows.count; row++) {
    const codes = cells.codes(row, row + 1);
    const [top, bottom] = pixelSpan(rows, row);
    for (let start = 0, end = 1; start < count; start = end++) {
      const color = colors[codes[start]];
      while (merges && end < count && colors[codes[end]] === color && starts[end] === ends[end - 1])
        end++;
      if (color === TRANSPARENT) continue;
      const [x, width] = [cells.x + starts[start], ends[end - 1] - starts[start]];
      yield { x, y: cells.y + top, width, height: bottom - top, radius, color };
    }
  }
}

function* cellGlyphs(cells: Cells): Generator<Glyph> {
  const radius = cornerRadius(cells);
  for (let row = 0; row < cells.rows.count; row++) {
    for (const glyph of glyphsIn(cells, [row, row + 1], radius)) {
      yield { ...glyph, x: cells.x + glyph.x, y: cells.y + glyph.y };
    }
  }
}

/** Whether the shapes of some cells are plain rectangles on whole pixels, and so need no smoothing. */
export function areTiles(shapes: readonly Glyph[]): boolean {
  return shapes.every(
    ({ x, y, width, height, radius }) =>
      radius === 0 && (x % 1 || y % 1 || width % 1 || height % 1) === 0,
  );
}
