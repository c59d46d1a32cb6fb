import { check } from "../error/check.ts";
import { checkOptions } from "../figure/check-options.ts";
import { layOut } from "../figure/figure.ts";
import { prepareFigure } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import { checkCanvasSize, type Context, measureWith, paintFigure } from "./canvas.ts";
import { pageColors } from "./page-colors.ts";

/** A Canvas 2D context from a page, a worker, `@napi-rs/canvas` or `canvas`. */
export interface CanvasContext {
  /** The canvas that it paints on, with its size in pixels. */
  readonly canvas: { readonly width: number; readonly height: number };
  /**
   * The standard method. Only two methods are listed here, so that the contexts of all canvas
   * packages fit this type.
   */
  fillRect(x: number, y: number, width: number, height: number): void;
  /** The standard method. */
  fillText(text: string, x: number, y: number): void;
}

/**
 * Paints a heatmap on a canvas, at the origin of the context's current transform, and leaves the
 * context's state as it was. A figure fills the canvas unless it is given a size. If the context is
 * already scaled, `pixelRatio` defaults to that scale.
 *
 * @example
 * import { createCanvas } from "@napi-rs/canvas";
 *
 * // In a page, this would be canvas.getContext("2d").
 * const context = createCanvas(2, 1).getContext("2d");
 * draw(context, [[0, 1]], { bare: true, palette: ["black", "red"] });
 * context.getImageData(1, 0, 1, 1).data[0]; // 255
 */
export function draw(
  context: CanvasContext,
  data: GridInput | Panels,
  options: HeatmapOptions = {},
): void {
  check(
    typeof context?.fillRect === "function",
    "draw: the first argument",
    'a canvas\'s getContext("2d")',
    context,
  );
  checkOptions(options);
  const target = context as Context;
  const { canvas } = target;
  const { a = 1, b = 0 } = target.getTransform?.() ?? {};
  const zoom = Math.hypot(a, b) || 1;
  const pixelRatio = options.pixelRatio ?? zoom;
  const fills = !options.bare && !options.cellSize && !options.width && !options.height;
  const size = fills
    ? { width: canvas.width / pixelRatio, height: canvas.height / pixelRatio }
    : {};
  const resolve = canvas?.ownerDocument ? pageColors(canvas) : undefined;
  const heatmap = prepareFigure(data, { ...options, ...size, pixelRatio }, { resolve });
  const families = (): string => heatmap.theme.font;
  target.save();
  try {
    const figure = layOut(heatmap, { measure: measureWith(target, families) });
    checkCanvasSize(figure);
    target.scale(1 / zoom, 1 / zoom);
    paintFigure(target, figure, families);
  } finally {
    target.restore();
  }
}
