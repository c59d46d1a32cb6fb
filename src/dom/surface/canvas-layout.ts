import { FairheatError } from "../../error/fairheat-error.ts";
import { type Figure, type Frame, layOut, type PlacedPanel } from "../../figure/figure.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Size } from "../../figure/marks.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { checkCanvasSize } from "../../render/canvas.ts";

/** A figure and its plot. `heatmap.options` hold the size and pixel ratio that it was laid out at. */
export interface ViewLayout extends Partial<PlacedPanel> {
  heatmap: PreparedHeatmap;
  figure: Figure;
}

/** Older versions of iOS leave a canvas blank if it has more pixels than this. */
const LARGEST_SAFE_AREA = 4096 * 4096;
/** Below 1, the pixel ratio is lowered by this much at a time, and to no less than this. */
const RATIO_STEP = 0.25;

export function layOutWith(
  unsized: PreparedHeatmap,
  size: Pick<HeatmapOptions, "width" | "height" | "pixelRatio">,
  frame: Frame,
): ViewLayout {
  const { width, height, pixelRatio } = size;
  const heatmap = { ...unsized, options: { ...unsized.options, width, height, pixelRatio } };
  const figure = layOut(heatmap, frame);
  return { ...figure.panels[0], heatmap, figure };
}

/**
 * Lays out at the screen's pixel ratio, or at the highest one below it that a canvas can hold. A
 * ratio that the caller gave is kept.
 */
export function layOutForCanvas(
  heatmap: PreparedHeatmap,
  size: Partial<Size>,
  frame: Frame,
  ratios: { given?: number; screen: number },
): ViewLayout {
  const { given, screen } = ratios;
  for (let pixelRatio = given ?? screen; ;) {
    try {
      const layout = layOutWith(heatmap, { ...size, pixelRatio }, frame);
      const { width, height } = layout.figure;
      checkCanvasSize({ width, height });
      // No iOS device has a ratio of 1, so such a screen need not lose sharpness for their sake.
      const canLower = !given && screen > 1 && pixelRatio > RATIO_STEP;
      if (width * height <= LARGEST_SAFE_AREA || !canLower) return layout;
    } catch (error) {
      const isTooLarge = error instanceof FairheatError && error.code === "limit";
      if (!isTooLarge || given || pixelRatio <= 1) throw error;
    }
    pixelRatio = pixelRatio > 1 ? Math.ceil(pixelRatio) - 1 : pixelRatio - RATIO_STEP;
  }
}

export function cssSize({ figure: { width, height, ratio } }: ViewLayout): Size {
  return { width: width / ratio, height: height / ratio };
}
