import { hex } from "../../color/rgba.ts";
import { toColormap } from "../../colormap/colormap.ts";
import { check } from "../../error/check.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { memoizeWeakly } from "../../memo/memoize.ts";
import { offsetFinder } from "../annotation/locate.ts";
import { type AxisMap, pixelOfOffset } from "../axis/axis-map.ts";
import { bandOfCell, cellsOfBand, type Span, uncutSpan } from "../axis/bands.ts";
import { offsetsOfCells } from "../axis/resolved-axis.ts";
import type { Plot } from "../layout/block.ts";
import type { Size } from "../marks.ts";
import type { PreparedCells } from "../prepare-cells.ts";
import type { LayerPlot } from "./layer.ts";
import { textStyle } from "./own-marks.ts";

// These stay the same objects while a view zooms, so that a layer can keep its work by them.
const colormapOf = /* @__PURE__ */ memoizeWeakly(toColormap);
const publicGrid = /* @__PURE__ */ memoizeWeakly(
  ({ blank: _blank, wide: _wide, ...grid }: DenseGrid) => grid,
);

/** What the caller's function `name` is told of a plot. `size` is its area's, in device pixels. */
export function layerPlot(panel: PreparedCells, plot: Plot, size: Size, name: string): LayerPlot {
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

/** The pixels that a cell is painted on, or its share of them if it is out of view or tiny. */
function pixelsOfCell(map: AxisMap, cell: number, name: string): Span {
  const { bands, count } = map;
  if (!(Number.isInteger(cell) && cell >= 0 && cell < count)) {
    check(false, name, `a whole number from 0 to ${count - 1}`, cell);
  }
  const band = bandOfCell(bands, cell);
  const [start, end] = cellsOfBand(bands, band);
  if (start === cell && end === cell + 1) return uncutSpan(bands, band);
  const [a, b] = offsetsOfCells(map, [cell, cell + 1]).map((offset) => pixelOfOffset(map, offset));
  return [Math.min(a, b), Math.max(a, b)];
}
