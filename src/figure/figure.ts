import { type Rgba, TRANSPARENT } from "../color/rgba.ts";
import { checkArea } from "../grid/limits.ts";
import { estimateWidth, type MeasureText } from "../text/text-width.ts";
import type { Viewport } from "./axis/bands.ts";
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

/** A picture, laid out in device pixels and ready for any renderer: background, cells, marks. */
export interface Figure extends Size {
  ratio: number;
  background: Rgba;
  /** One for a plain grid, and none for a legend alone. */
  panels: PlacedPanel[];
  /** Those of the first panel. */
  plot?: Plot;
  cells?: Cells;
  /** In the order of painting, with all text last. */
  marks: Mark[];
  targets: Target[];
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
  /** The cells to show. Default: all. */
  view?: Viewport;
  /** That of an earlier figure of the same size and options, whose plot this one must not move. */
  composition?: Composition;
}

export function layOut(prepared: PreparedFigure | PreparedHeatmap, frame: Frame = {}): Figure {
  const figure = asFigure(prepared);
  const { options, theme, legend } = figure;
  const ratio = options.pixelRatio ?? 1;
  const context = layoutContext(theme, ratio, frame.measure ?? estimateWidth);
  const size = wantedSize(figure, context);
  const { places, ...composed }: Composed = legend?.alone
    ? { ...legendAlone(figure.panels[0], legend, context, size), places: [] }
    : ((options.bare
        ? undefined
        : compose(figure, context, size, frame.view, frame.composition)) ?? {
        ...layOutBare(figure, context, size, frame.view),
        marks: [],
        targets: [],
      });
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
    plot: panels[0]?.plot,
    cells: panels[0]?.cells,
    marks: [
      ...marks.filter((mark) => mark.kind !== "text"),
      ...marks.filter((mark) => mark.kind === "text" && mark.text !== "").flatMap(splitLines),
    ],
    ratio,
    background: options.bare ? TRANSPARENT : theme.background,
  };
}
