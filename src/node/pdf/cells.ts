import { hex } from "../../color/rgba.ts";
import { rect } from "../../figure/marks.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import { clamp } from "../../numeric/clamp.ts";
import { type Context, stageCells } from "../../render/canvas.ts";
import { areTiles, cellShapes } from "../../render/cell-runs.ts";
import type { Glyph } from "../../render/raster-glyphs.ts";
import { paintTiles, type PdfPage } from "./seamless.ts";

/** Each pixel of an image is repeated at most this many times across, and as many down. */
const MOST_REPEATS = 4;
/** The enlarged image has at most this many pixels. */
const MOST_PIXELS = 2 ** 23;

/** Paints the cells as shapes, or as an image where SVG would. */
export function paintCells(page: PdfPage, cells: Cells, mode: HeatmapOptions["svgCells"]): void {
  const shapes = cellShapes(cells, mode);
  if (!shapes) paintImage(page, cells);
  else if (!areTiles(shapes)) paintRounded(page.context, shapes);
  else
    paintTiles(
      page,
      shapes.map(({ x, y, width, height, color }) => rect(x, y, width, height, color)),
    );
}

function paintRounded(context: Context, shapes: readonly Glyph[]): void {
  for (const { x, y, width, height, radius, color } of shapes) {
    context.fillStyle = hex(color);
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    context.fill();
  }
}

// Some viewers smooth an image although the file says not to. If each pixel is enlarged to a small
// square first, only the edges of that square are blurred.
function paintImage({ backend, context }: PdfPage, cells: Cells): void {
  const [width, height] = [cells.columns.size, cells.rows.size];
  const fitting = Math.floor(Math.sqrt(MOST_PIXELS / (width * height)));
  const repeats = clamp(fitting, 1, MOST_REPEATS);
  const small = backend.createContext(width, height);
  const large = backend.createContext(repeats * width, repeats * height);
  stageCells(cells, small);
  large.imageSmoothingEnabled = context.imageSmoothingEnabled = false;
  large.drawImage(small.canvas, 0, 0, repeats * width, repeats * height);
  context.drawImage(large.canvas, cells.x, cells.y, width, height);
}
