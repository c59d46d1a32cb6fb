import { FairheatError } from "../../error/fairheat-error.ts";
import { type Figure, type Frame, layOut, type PlacedPanel } from "../../figure/figure.ts";
import type { PreparedFigure, PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Target } from "../../figure/layout/target.ts";
import type { Size } from "../../figure/marks.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { checkCanvasSize } from "../../render/canvas.ts";

/** A figure, and one of its panels. */
export interface ViewLayout extends Partial<PlacedPanel> {
  figure: Figure;
  /** What it was made from. Its options hold the size and the pixel ratio that it was laid out at. */
  prepared: PreparedFigure;
  /** The panel, with the legend that applies to it. */
  heatmap: PreparedHeatmap;
  /** The panel's own targets, and those that all panels share. */
  targets: Target[];
}

/** Older versions of iOS leave a canvas blank if it has more pixels than this. */
const LARGEST_SAFE_AREA = 4096 * 4096;
/** Below 1, the pixel ratio is lowered by this much at a time, and to no less than this. */
const RATIO_STEP = 0.25;

/** Lays a figure out at a size. The result is about its first panel. */
export function layOutWith(
  unsized: PreparedFigure,
  size: Pick<HeatmapOptions, "width" | "height" | "pixelRatio">,
  frame: Frame,
): ViewLayout {
  const { width, height, pixelRatio } = size;
  const prepared = withOptions(unsized, { width, height, pixelRatio });
  return inPanel({ prepared, figure: layOut(prepared, frame) }, 0);
}

/** The same layout, about another of its panels. */
export function inPanel(
  { prepared, figure }: Pick<ViewLayout, "prepared" | "figure">,
  index: number,
): ViewLayout {
  const panel = prepared.panels[index];
  return {
    ...figure.panels[index],
    figure,
    prepared,
    heatmap: { ...panel, legend: panel.legend ?? prepared.legend },
    targets: figure.targets.filter((target) => (target.panel ?? index) === index),
  };
}

/** A prepared figure with other options for its layout. They must not be ones that `prepare` reads. */
export function withOptions(prepared: PreparedFigure, changes: HeatmapOptions): PreparedFigure {
  const options = { ...prepared.options, ...changes };
  return { ...prepared, options, panels: prepared.panels.map((panel) => ({ ...panel, options })) };
}

/**
 * Lays out at the screen's pixel ratio, or at the highest one below it that a canvas can hold. A
 * ratio that the caller gave is kept.
 */
export function layOutForCanvas(
  prepared: PreparedFigure,
  size: Partial<Size>,
  frame: Frame,
  ratios: { given?: number; screen: number },
): ViewLayout {
  const { given, screen } = ratios;
  for (let pixelRatio = given ?? screen; ;) {
    try {
      const layout = layOutWith(prepared, { ...size, pixelRatio }, frame);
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
