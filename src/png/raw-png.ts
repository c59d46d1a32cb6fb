// From a heatmap to the scanlines of its PNG. Both `toPNG` functions share this, and differ only in
// how they deflate.
import { type Figure, layOut } from "../figure/figure.ts";
import type { PreparedFigure } from "../figure/heatmap.ts";
import type { Cells } from "../figure/plot/cells.ts";
import { checkCanvasSize } from "../render/canvas.ts";
import { cellBlocks } from "../render/cell-blocks.ts";
import { truecolorScanlines } from "../render/png-filters.ts";
import { cellsPng, type RawPng } from "../render/png-scanlines.ts";
import { loadOutlines, MISSING_GLYPH } from "./font/inter.ts";
import { glyphsBeyondAscii, measureInter } from "./font/shape.ts";
import { paintStrips } from "./paint/picture.ts";
import { alphaOf } from "./paint/strip.ts";

/** How many blocks of cells to copy in one go. Few enough to be reduced in memory that is reused. */
const BLOCKS_PER_STEP = 1 << 17;

/** The cells alone. The grid is read strip by strip, as the scanlines are asked for. */
export function barePng(heatmap: PreparedFigure): RawPng {
  const figure = layOut(heatmap);
  const { width, height } = figure;
  const cells = cellBlocks(figure);
  if (cells[0]?.columns.size === width && cells[0].rows.size === height) return cellsPng(cells[0]);
  // Square cells, or several panels, leave some of the picture empty.
  const strips = paintStrips({ ...figure, cells, marks: [] });
  return { width, height, channels: 4, scanlines: truecolorScanlines(strips, width, 4) };
}

/** Lays a figure out for the built-in font, and says whether that has all of its characters. */
export function layOutInInter(heatmap: PreparedFigure): { figure: Figure; hasAllGlyphs: boolean } {
  let hasAllGlyphs = true;
  const note = (text: string): void => {
    hasAllGlyphs &&= !glyphsBeyondAscii(text).includes(MISSING_GLYPH);
  };
  const figure = layOut(heatmap, {
    // Text that was measured as boxes and then left out might have fitted in another font.
    measure(text, size, weight) {
      note(text);
      return measureInter(text, size, weight);
    },
  });
  checkCanvasSize(figure);
  textsOf(figure).forEach(note);
  return { figure, hasAllGlyphs };
}

/** Paints a figure with the built-in painter. It has read the grid by the time it returns. */
export async function figurePng(figure: Figure): Promise<RawPng> {
  const cells = cellBlocks(figure).map(withCopiedCodes);
  await loadOutlines(textsOf(figure).flatMap(glyphsBeyondAscii));
  return paintedPng(figure, paintStrips({ ...figure, cells }));
}

/** A figure's PNG, given its pixels as strips of whole rows. */
export function paintedPng(figure: Figure, strips: Iterable<Uint32Array>): RawPng {
  const { width, height, ratio, background } = figure;
  const channels = alphaOf(background) === 255 ? 3 : 4;
  return { width, height, ratio, channels, scanlines: truecolorScanlines(strips, width, channels) };
}

function textsOf({ marks }: Figure): string[] {
  return marks.filter((mark) => mark.kind === "text").map((mark) => mark.text);
}

/** The same cells, which no longer depend on the grid's values. */
function withCopiedCodes(cells: Cells): Cells {
  const width = cells.columns.count;
  const height = cells.rows.count;
  const codes = new Uint16Array(width * height);
  const step = Math.ceil(BLOCKS_PER_STEP / width);
  for (let start = 0; start < height; start += step) {
    const end = Math.min(start + step, height);
    codes.set(cells.codes(start, end).subarray(0, (end - start) * width), start * width);
  }
  const part = <List extends Uint16Array | Float32Array>(list: List, start: number, end: number) =>
    list.subarray(start * width, end * width) as List;
  const all = cells.glyphs?.styles(0, height);
  const glyphs = all && {
    ...cells.glyphs!,
    styles: (start: number, end: number) => ({
      areas: part(all.areas, start, end),
      opacities: part(all.opacities, start, end),
    }),
  };
  return { ...cells, glyphs, codes: (start, end) => part(codes, start, end) };
}
