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
  readonly canvas: { readonly width: number; readonly height: number };
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
}

/**
 * Paints the heatmap at the origin of a context's current transform, and leaves the context's
 * state as it was. A figure fills the canvas unless it is given a size. On a context that is
 * already scaled, `pixelRatio` defaults to that scale.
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
