import { hex, TRANSPARENT } from "../color/rgba.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { describe } from "../figure/describe.ts";
import { layOut } from "../figure/figure.ts";
import { prepare } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import { plainText } from "../figure/layout-context.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Source } from "../grid/source.ts";
import { checkCanvasSize, measureWith } from "../render/canvas.ts";
import { fromSource } from "../render/from-source.ts";
import { canvasBackend, familiesOf } from "./canvas-backend.ts";
import { paintCells } from "./pdf/cells.ts";
import { paintSeamless } from "./pdf/seamless.ts";

/** A CSS pixel is 1/96 of an inch, and a point 1/72. */
const POINTS_PER_PIXEL = 0.75;
/** In CSS pixels: a whole pixel of a viewer at a third of the full size. */
const OVERLAP = 3;
/** These swap in glyphs that stand for no character, so that a minus sign could not be copied. */
const NO_ALTERNATES = '"calt" 0';

/**
 * The heatmap as a one-page PDF file, with text that can be selected. The cells are shapes, or a
 * sharp image where `toSVG` would use one. It needs `@napi-rs/canvas`. A source is asked as by `toPNG`.
 */
export async function toPDF(
  data: GridInput | Source,
  options: HeatmapOptions = {},
): Promise<Buffer> {
  const heatmap =
    typeof data === "function"
      ? prepare(...(await fromSource(data, options)))
      : prepare(data, options);
  const { PDFDocument, createContext } = canvasBackend();
  if (!PDFDocument) {
    throw new FairheatError(
      "setup",
      'A PDF needs another canvas package: run "npm install @napi-rs/canvas".',
    );
  }
  const families = familiesOf(heatmap);
  // Measured as for a PNG, so that the two have one layout.
  const figure = layOut(heatmap, { measure: measureWith(createContext(1, 1), families) });
  checkCanvasSize(figure);
  const { ratio, background, cells, marks } = figure;

  const file = new PDFDocument({
    title: options.title && plainText(options.title),
    subject: plainText(describe(heatmap)),
    creator: "fairheat",
  });
  const scale = POINTS_PER_PIXEL / ratio;
  // The writer takes only whole points.
  const [width, height] = [figure.width, figure.height].map((side) => Math.ceil(side * scale) || 1);
  const context = file.beginPage(width, height);
  if (background !== TRANSPARENT) {
    context.fillStyle = hex(background);
    context.fillRect(0, 0, width, height);
  }
  context.scale(scale, scale);
  context.fontFeatureSettings = NO_ALTERNATES;
  const sheet = { context, families, background, overlap: OVERLAP * ratio };
  if (cells) paintCells(sheet, cells, options.svgCells);
  paintSeamless(sheet, marks);
  file.endPage();
  return file.close();
}
