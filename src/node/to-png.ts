import type { PreparedFigure } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import type { Source } from "../grid/source.ts";
import { barePng, figurePng, layOutInInter, paintedPng } from "../png/raw-png.ts";
import { withHeatmap } from "../png/with-heatmap.ts";
import { paintFigure } from "../render/canvas.ts";
import type { RawPng } from "../render/png-scanlines.ts";
import { type CanvasBackend, findBackend, requireBackend } from "./canvas/backend.ts";
import { layOutOnCanvas, themeFont } from "./canvas/lay-out.ts";
import { encodePng } from "./encode-png.ts";

/** How many of a canvas's pixels are filtered while the ones before are deflated. */
const STRIP_PIXELS = 1 << 17;

/**
 * The heatmap as a PNG file, with the pixels of `fairheat/png`. It turns to a canvas package only
 * for `fonts`, a theme's `font`, or characters that Inter lacks. If none is installed, such
 * characters are boxes, and only `fonts` is an error.
 *
 * A bare picture reads the grid strip by strip, so leave its values alone until the promise settles.
 * A source is asked for the window that `xAxis.extent` and `yAxis.extent` give, or for everything.
 *
 * @example
 * import { writeFile } from "node:fs/promises";
 * import { toPNG } from "fairheat/node";
 *
 * await writeFile("heatmap.png", await toPNG([[1, 20], [300, 4000]], { title: "Requests" }));
 */
export function toPNG(
  data: GridInput | Panels | Source,
  options: HeatmapOptions = {},
): Promise<Buffer<ArrayBuffer>> {
  return withHeatmap(data, options, async (heatmap) => encodePng(await rawPng(heatmap)));
}

function rawPng(heatmap: PreparedFigure): RawPng | Promise<RawPng> {
  const { bare, fonts } = heatmap.options;
  if (bare) return barePng(heatmap);
  if (fonts?.length) return canvasPng(heatmap, requireBackend('The "fonts" option'));
  const inter = themeFont(heatmap) ? undefined : layOutInInter(heatmap);
  const backend = inter?.hasAllGlyphs ? undefined : findBackend();
  if (backend) return canvasPng(heatmap, backend);
  return figurePng((inter ?? layOutInInter(heatmap)).figure);
}

function canvasPng(heatmap: PreparedFigure, backend: CanvasBackend): RawPng {
  const { figure, families } = layOutOnCanvas(heatmap, backend);
  const { width, height } = figure;
  const context = backend.createContext(width, height);
  paintFigure(context, figure, families, backend.createContext(1, 1));
  const { buffer, byteOffset } = context.getImageData(0, 0, width, height).data;
  const pixels = new Uint32Array(buffer, byteOffset, width * height);
  const step = Math.ceil(STRIP_PIXELS / width) * width;
  const strips = Array.from({ length: Math.ceil(pixels.length / step) }, (_, i) =>
    pixels.subarray(i * step, (i + 1) * step),
  );
  return paintedPng(figure, strips);
}
