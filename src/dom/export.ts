import { FairheatError } from "../error/fairheat-error.ts";
import { layOut } from "../figure/figure.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import { paintFigure } from "../render/canvas.ts";
import { svgOf } from "../render/svg.ts";
import type { ViewParts } from "./parts.ts";
import { type LayOutAt, layOutUnscrolled, unscrolledSize } from "./scroll/scroll-layout.ts";
import { layOutWith, type ViewLayout, withOptions } from "./surface/canvas-layout.ts";
import { LONGEST_UNSCROLLED } from "./surface/layout-cache.ts";

const CANVAS_LIMIT = { width: LONGEST_UNSCROLLED, height: LONGEST_UNSCROLLED };
const NO_LIMIT = { width: Infinity, height: Infinity };
/** An SVG can be larger than any canvas, by giving each cell a shape. It does so up to this many. */
const MOST_SHAPES = 1_000_000;

/** What a view shows, or all of one that scrolls, as an SVG document. */
export function exportSVG(parts: ViewParts): string {
  const { model, stage } = parts;
  const shown = currentLayout(parts);
  if (!model.scrolls) {
    const view = model.state.panels.map(({ viewport }) => viewport);
    return svgOf(shown.prepared, layOut(shown.prepared, { view }), stage.imageUrl);
  }
  const { width, height } = unscrolledSize(shown);
  const needsShapes =
    Math.max(width, height) > LONGEST_UNSCROLLED &&
    shown.heatmap.grid.values.length <= MOST_SHAPES &&
    width * height < MAX_CELLS / 2;
  const layOutAt: LayOutAt = (prepared, size, frame = {}) => layOutWith(prepared, size, frame);
  const { prepared, figure } = layOutUnscrolled(
    shown,
    needsShapes ? NO_LIMIT : CANVAS_LIMIT,
    layOutAt,
  );
  const svgCells = needsShapes ? "shapes" : prepared.options.svgCells;
  return svgOf(withOptions(prepared, { svgCells }), figure, stage.imageUrl);
}

/** The same as a PNG file. */
export async function exportPNG(parts: ViewParts): Promise<Blob> {
  const { model, stage, layouts } = parts;
  const shown = currentLayout(parts);
  let { canvas } = stage;
  if (model.scrolls) {
    const { prepared, figure } = layOutUnscrolled(
      shown,
      CANVAS_LIMIT,
      layouts.layOutAt(model.options.pixelRatio),
    );
    const { width, height } = figure;
    canvas = Object.assign(canvas.ownerDocument.createElement("canvas"), { width, height });
    paintFigure(canvas.getContext("2d")!, figure, () => prepared.theme.font);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new FairheatError("limit", "The browser could not make a PNG of this size.");
  return blob;
}

function currentLayout({ painter }: ViewParts): ViewLayout {
  painter.flush();
  if (painter.shown) return painter.shown;
  throw new FairheatError("option", "There is nothing to export: the view has no size yet.");
}
