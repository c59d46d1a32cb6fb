import type { Rgba } from "../../color/rgba.ts";
import type { Mark, PathMark, Point, Size, TextMark } from "../../figure/marks.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import { once } from "../../memo/once.ts";
import { clamp } from "../../numeric/clamp.ts";
import { paintCells } from "./cells.ts";
import { fillPolygons, fillRect, pixelBox } from "./fill.ts";
import type { PixelStrip } from "./strip.ts";
import { strokeLines, type StrokeMask, strokeMask } from "./stroke.ts";
import { paintText, placeGlyphs, verticalReach } from "./text.ts";

/** All that the painter needs to know, in device pixels and in the order of painting. */
export interface PictureContent extends Size {
  background: Rgba;
  /** Blocks of cells, which do not overlap. Their pixels may be translucent. */
  cells: readonly Cells[];
  /** The outlines that their text needs must have been loaded: see `loadOutlines`. */
  marks: readonly Mark[];
}

/** Something to paint, which has no ink above row `top`, nor from row `bottom` down. */
interface PaintJob {
  top: number;
  bottom: number;
  paint(strip: PixelStrip): void;
}

/** Few enough that a strip stays in the processor's cache until it has been written out. */
const STRIP_PIXELS = 1 << 17;

/** Memory for a strip and for its cells, which all pictures share. */
const sharedPixels = /* @__PURE__ */ once(() => new Uint32Array(2 * STRIP_PIXELS));

/** The picture's pixels, some whole rows at a time. A strip lasts until any other is painted. */
export function* paintStrips(picture: PictureContent): Generator<Uint32Array> {
  const { width, height, background } = picture;
  const widest = picture.cells.reduce((most, { columns }) => Math.max(most, columns.size), width);
  const rowsPerStrip = clamp(Math.floor(STRIP_PIXELS / widest), 1, height);
  const pixels = widest > STRIP_PIXELS ? new Uint32Array(2 * widest) : sharedPixels();
  const scratch = pixels.subarray(pixels.length / 2);
  const mask = once(() => strokeMask(width * rowsPerStrip));
  const jobs = [
    ...picture.cells.map((cells) => cellsJob(cells, scratch)),
    ...picture.marks.map((mark) => markJob(mark, mask)),
  ];
  for (let top = 0; top < height; top += rowsPerStrip) {
    const bottom = Math.min(top + rowsPerStrip, height);
    const strip = { pixels: pixels.subarray(0, (bottom - top) * width), width, top, bottom };
    strip.pixels.fill(background);
    for (const job of jobs) {
      if (job.top < bottom && job.bottom > top) job.paint(strip);
    }
    yield strip.pixels;
  }
}

function cellsJob(cells: Cells, scratch: Uint32Array): PaintJob {
  const bottom = cells.y + cells.rows.size;
  return { top: cells.y, bottom, paint: (strip) => paintCells(strip, cells, scratch) };
}

function markJob(mark: Mark, mask: () => StrokeMask): PaintJob {
  if (mark.kind === "text") return textJob(mark);
  if (mark.kind === "path") return pathJob(mark, mask);
  const top = Math.min(mark.y, mark.y + mark.height);
  return { top, bottom: top + Math.abs(mark.height), paint: (strip) => fillRect(strip, mark) };
}

function pathJob(mark: PathMark, mask: () => StrokeMask): PaintJob {
  const { x, y, stroke, color } = mark;
  // As on a canvas, a point that is not finite is skipped.
  const lines = mark.lines.map((line) =>
    line
      .map((point): Point => [x + point[0], y + point[1]])
      .filter((point) => Number.isFinite(point[0] + point[1])),
  );
  const bounds = pixelBox(lines, stroke > 0 ? stroke / 2 + 1 : 0);
  const paint = (strip: PixelStrip): void =>
    stroke > 0
      ? strokeLines(strip, mask(), lines, stroke, color)
      : fillPolygons(strip, lines, bounds, color);
  return { top: bounds.y, bottom: bounds.y + bounds.height, paint };
}

function textJob(mark: TextMark): PaintJob {
  const glyphs = placeGlyphs(mark);
  const reach = verticalReach(mark);
  return {
    top: glyphs.reduce((least, { y }) => Math.min(least, y), Infinity) - reach,
    bottom: glyphs.reduce((most, { y }) => Math.max(most, y), -Infinity) + reach,
    paint: (strip) => paintText(strip, mark, glyphs),
  };
}
