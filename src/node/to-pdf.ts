import { hex, TRANSPARENT } from "../color/rgba.ts";
import { describe } from "../figure/describe.ts";
import type { PreparedFigure } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import { plainText } from "../text/lines.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import type { Source } from "../grid/source.ts";
import { withHeatmap } from "../png/with-heatmap.ts";
import { cellBlocks } from "../render/cell-blocks.ts";
import { requireBackend } from "./canvas/backend.ts";
import { layOutOnCanvas } from "./canvas/lay-out.ts";
import { paintCells } from "./pdf/cells.ts";
import { paintSeamless } from "./pdf/seamless.ts";

/** A CSS pixel is 1/96 of an inch, and a point 1/72. */
const POINTS_PER_PIXEL = 0.75;
/** How far tiles overlap, in CSS pixels. That is still a whole pixel in a viewer zoomed out to a third. */
const OVERLAP = 3;
/** Inter's alternative glyphs stand for no character, so a minus sign set in one could not be copied. */
const NO_ALTERNATES = '"calt" 0';

/**
 * The heatmap as a one-page PDF file, with text that can be selected. The cells are shapes, or a
 * sharp image where `toSVG` would use one. It needs `@napi-rs/canvas`. A source is asked as by `toPNG`.
 *
 * @example
 * import { writeFile } from "node:fs/promises";
 * import { toPDF } from "fairheat/node";
 *
 * await writeFile("heatmap.pdf", await toPDF([[1, 20], [300, 4000]], { title: "Requests" }));
 */
export function toPDF(
  data: GridInput | Panels | Source,
  options: HeatmapOptions = {},
): Promise<Buffer<ArrayBuffer>> {
  return withHeatmap(data, options, writePdf);
}

function writePdf(heatmap: PreparedFigure): Buffer<ArrayBuffer> {
  const { title, svgCells } = heatmap.options;
  const backend = requireBackend("A PDF", ["@napi-rs/canvas"]);
  const { figure, families } = layOutOnCanvas(heatmap, backend);
  const { ratio, background, marks } = figure;

  const file = new backend.PDFDocument!({
    title: title && plainText(title),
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
  const page = { backend, context, families, background, overlap: OVERLAP * ratio };
  for (const cells of cellBlocks(figure)) paintCells(page, cells, svgCells);
  paintSeamless(page, marks);
  file.endPage();
  return file.close();
}
