import { hex } from "../../color/rgba.ts";
import type { RectMark } from "../../figure/marks.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import { type Context, stageCells } from "../../render/canvas.ts";
import { cellShapes } from "../../render/cell-runs.ts";
import { cornerRadius } from "../../render/raster.ts";
import { canvasBackend } from "../canvas-backend.ts";
import { paintTiles, type Sheet } from "./seamless.ts";

/** An image's pixels are repeated up to this many times each way, and up to this many in all. */
const MOST_REPEATS = 4;
const MOST_PIXELS = 2 ** 23;

/** Paints the cells as shapes, or as an image where SVG would. */
export function paintCells(sheet: Sheet, cells: Cells, mode: HeatmapOptions["svgCells"]): void {
  const shapes = cellShapes(cells, mode);
  const radius = cornerRadius(cells);
  if (!shapes) paintImage(sheet.context, cells);
  else if (radius > 0) paintRounded(sheet.context, shapes, radius);
  else paintTiles(sheet, shapes);
}

function paintRounded(context: Context, shapes: readonly RectMark[], radius: number): void {
  for (const { x, y, width, height, color } of shapes) {
    context.fillStyle = hex(color);
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    context.fill();
  }
}

// Some viewers smooth an image although the file says not to. Repeating each pixel confines that
// blur to its rim.
function paintImage(context: Context, cells: Cells): void {
  const [width, height] = [cells.columns.size, cells.rows.size];
  const fitting = Math.floor(Math.sqrt(MOST_PIXELS / (width * height)));
  const repeats = Math.max(1, Math.min(fitting, MOST_REPEATS));
  const small = canvasBackend().createContext(width, height);
  const large = canvasBackend().createContext(repeats * width, repeats * height);
  stageCells(cells, small);
  large.imageSmoothingEnabled = context.imageSmoothingEnabled = false;
  large.drawImage(small.canvas, 0, 0, repeats * width, repeats * height);
  context.drawImage(large.canvas, cells.x, cells.y, width, height);
}
