import { hex } from "../../color/rgba.ts";
import { toColormap } from "../../colormap/colormap.ts";
import { whole } from "../../error/rules.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { memoizeWeakly } from "../../memo/memoize.ts";
import { offsetFinder } from "../annotation/locate.ts";
import { type AxisMap, pixelOfOffset } from "../axis/axis-map.ts";
import { bandOfCell, cellsOfBand, type Span, uncutSpan } from "../axis/bands.ts";
import { offsetsOfCells } from "../axis/resolved-axis.ts";
import type { Plot } from "../layout/block.ts";
import type { Size } from "../marks.ts";
import type { LocalizedCells } from "../localize-cells.ts";
import type { LayerPlot } from "./layer.ts";
import { textStyle } from "./own-marks.ts";

// These give the same objects on every call while a view zooms, so that a layer can use them as the
// keys of a cache.
const colormapOf = /* @__PURE__ */ memoizeWeakly(toColormap);
const publicGrid = /* @__PURE__ */ memoizeWeakly(
  ({ blank: _blank, wide: _wide, ...grid }: DenseGrid) => grid,
);

/**
 * The plot as a layer's function sees it. `size` is the area that it may paint, in device pixels,
 * and `name` is what errors call the function.
 */
export function layerPlot(panel: LocalizedCells, plot: Plot, size: Size, name: string): LayerPlot {
  const { options, locale, theme } = panel;
  const { context } = plot;
  const { ratio } = context;
  const placer = (map: AxisMap, key: string): LayerPlot["x"] => {
    const find = offsetFinder(map);
    return (value) => pixelOfOffset(map, find(`${name}: plot.${key}`, value)) / ratio;
  };
  const format = locale.customFormat("format", options.format);
  return {
    width: size.width / ratio,
    height: size.height / ratio,
    x: placer(plot.x, "x"),
    y: placer(plot.y, "y"),
    cell(row, column) {
      const [left, right] = pixelsOfCell(plot.x, column, `${name}: the column of plot.cell`);
      const [top, bottom] = pixelsOfCell(plot.y, row, `${name}: the row of plot.cell`);
      return {
        x: left / ratio,
        y: top / ratio,
        width: (right - left) / ratio,
        height: (bottom - top) / ratio,
      };
    },
    grid: publicGrid(panel.grid),
    colormap: colormapOf(panel.colored.coloring),
    theme: { text: hex(theme.text), background: hex(theme.backdrop) },
    format: (value) => format?.(value) ?? locale.brief(value, 6),
    textWidth: (text, fontSize) =>
      context.width(String(text), textStyle(context, fontSize)) / ratio,
  };
}

/**
 * The pixels that a cell is painted on. If it is out of view, or shares a pixel with others, these
 * are where its edges would fall, and may be fractions.
 */
function pixelsOfCell(map: AxisMap, cell: number, name: string): Span {
  const { bands, count } = map;
  whole(0, count - 1)(name, cell);
  const band = bandOfCell(bands, cell);
  const [start, end] = cellsOfBand(bands, band);
  if (start === cell && end === cell + 1) return uncutSpan(bands, band);
  const [a, b] = offsetsOfCells(map, [cell, cell + 1]).map((offset) => pixelOfOffset(map, offset));
  return [Math.min(a, b), Math.max(a, b)];
}
