import { type Rgba, TRANSPARENT } from "../color/rgba.ts";
import { checkArea } from "../grid/limits.ts";
import { estimateWidth, type MeasureText } from "../text/text-width.ts";
import { layOutBare, wantedSize } from "./bare.ts";
import { compose, type Composed, type Composition } from "./compose.ts";
import { asFigure, type PreparedFigure, type PreparedHeatmap } from "./heatmap.ts";
import { overlay } from "./overlay.ts";
import type { Plot } from "./layout/block.ts";
import type { Target } from "./layout/target.ts";
import { legendAlone } from "./legend/legend-part.ts";
import { type Mark, moved, type Size } from "./marks.ts";
import { layoutContext, splitLines } from "./layout-context.ts";
import { type Cells, cellsOf } from "./plot/cells.ts";
import type { PlotView } from "./plot/plot.ts";

/** A picture, laid out in device pixels and ready for any renderer: background, cells, marks. */
export interface Figure extends Size {
  ratio: number;
  background: Rgba;
  /** One for a plain grid, and none for a legend alone. */
  panels: PlacedPanel[];
  /** In the order of painting, with all text last. */
  marks: Mark[];
  targets: Target[];
  /** Undefined for a figure of cells alone, and for a legend alone. */
  composition?: Composition;
}

/** A plot in its place in a figure. */
export interface PlacedPanel {
  /** The axes' mappings. Their pixels count from the corner of `cells`. */
  plot: Plot;
  /** Undefined for a grid with no rows or no columns. */
  cells?: Cells;
}

/** What a renderer or a live view adds to the options. */
export interface Frame {
  measure?: MeasureText;
  /** The cells to show: one view for each panel, or for a plain grid just one. Default: all. */
  view?: PlotView | readonly PlotView[];
  /** From an earlier figure of the same size and options. This one keeps its plots in the same places. */
  composition?: Composition;
}

/** Lays a prepared grid or panels out at the size that their options ask for. */
export function layOut(prepared: PreparedFigure | PreparedHeatmap, frame: Frame = {}): Figure {
  const figure = asFigure(prepared);
  const { options, theme, legend } = figure;
  const ratio = options.pixelRatio ?? 1;
  const context = layoutContext(theme, ratio, frame.measure ?? estimateWidth);
  const size = wantedSize(figure, context);
  const views = [frame.view ?? []].flat();
  const arranged = (): Composed => {
    if (legend?.alone)
      return { ...legendAlone(figure.panels[0], legend, context, size), places: [] };
    const whole = options.bare
      ? undefined
      : compose(figure, context, size, views, frame.composition);
    return whole ?? { ...layOutBare(figure, context, size, views), marks: [], targets: [] };
  };
  const { places, ...composed } = arranged();
  checkArea("image", composed.width, composed.height);

  const panels = places.map(({ x, y, plot }, i) => ({
    plot,
    cells: cellsOf(figure.panels[i], plot, x, y),
  }));
  const over = (options.bare ? [] : places).flatMap(({ x, y, plot }, i) =>
    overlay(figure.panels[i], plot, panels[i].cells).map((mark) => moved(mark, x, y)),
  );
  const marks = [...composed.marks, ...over];
  return {
    ...composed,
    panels,
    marks: [
      ...marks.filter((mark) => mark.kind !== "text"),
      ...marks.filter((mark) => mark.kind === "text" && mark.text !== "").flatMap(splitLines),
    ],
    ratio,
    background: options.bare ? TRANSPARENT : theme.background,
  };
}
