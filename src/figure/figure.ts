import { type Rgba, TRANSPARENT } from "../color/rgba.ts";
import { checkArea } from "../grid/limits.ts";
import { estimateWidth, type MeasureText } from "../text/text-width.ts";
import type { Viewport } from "./axis/bands.ts";
import { compose, type Composition } from "./compose.ts";
import type { PreparedHeatmap } from "./heatmap.ts";
import { overlay } from "./layers.ts";
import type { Plot } from "./layout/block.ts";
import type { Target } from "./layout/target.ts";
import { legendAlone } from "./legend/legend-part.ts";
import { type Mark, moved, type Size } from "./marks.ts";
import { layoutContext, type LayoutContext } from "./layout-context.ts";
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

export function layOut(heatmap: PreparedHeatmap, frame: Frame = {}): Figure {
  const { options, theme } = heatmap;
  const ratio = options.pixelRatio ?? 1;
  const context = layoutContext(theme, ratio, frame.measure ?? estimateWidth);
  const size = {
    width: options.width && context.cssPx(options.width),
    height: options.height && context.cssPx(options.height),
  };
  checkArea("image", size.width ?? 1, size.height ?? 1);
  const parts = heatmap.legend?.alone
    ? { ...legendAlone(heatmap, context, size), panels: [] }
    : whole(heatmap, context, size, frame);
  checkArea("image", parts.width, parts.height);
  const marks = [
    ...parts.marks.filter((mark) => mark.kind !== "text"),
    ...parts.marks.filter((mark) => mark.kind === "text" && mark.text !== ""),
  ];
  return {
    ...parts,
    marks,
    ratio,
    background: options.bare ? TRANSPARENT : theme.background,
  };
}

function whole(
  heatmap: PreparedHeatmap,
  context: LayoutContext,
  size: Partial<Size>,
  frame: Frame,
): Omit<Figure, "ratio" | "background"> {
  const { grid, options } = heatmap;
  const view = frame.view ?? { columns: [0, grid.width], rows: [0, grid.height] };
  const { arrangement, composition } = compose(heatmap, context, size, view, frame.composition);
  const { width, height, x, y, plot, marks, targets } = arrangement;
  const cells = grid.width * grid.height > 0 ? cellsOf(heatmap, plot, x, y) : undefined;
  const over = options.bare ? [] : overlay(heatmap, plot, cells).map((mark) => moved(mark, x, y));
  return {
    width,
    height,
    panels: [{ plot, cells }],
    plot,
    cells,
    marks: [...marks, ...over],
    targets,
    composition,
  };
}
