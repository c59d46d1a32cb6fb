import type { Span } from "../figure/axis/bands.ts";
import type { ViewParts } from "./parts.ts";
import { boxAt, pixelOfPoint, pixelsOfRange, plotBox } from "./surface/geometry.ts";

/** Puts the selection's outline and the crosshair in their places over each panel. */
export function showAreas({
  model: { state },
  painter,
  overlay,
  inspector,
  links,
}: ViewParts): void {
  if (!painter.shown) return;
  const { panels, ratio } = painter.shown.figure;
  // The view's own pointer outlines a cell. It adds lines on the other panels, and where linked.
  const hasLine = (panel: number, direction: number): boolean =>
    !inspector.ownsCursor ||
    panel !== state.panel ||
    [...links].some((shares) => shares[direction]);
  const boxes = panels.map(({ cells, plot }, index) => {
    const { brush, cursor } = state.panels[index]?.areas ?? {};
    if (!cells) return {};
    const [across, down] = [plot.x, plot.y].map((map, i): Span | undefined => {
      const pixel = cursor?.[i] && hasLine(index, i) ? pixelOfPoint(map, cursor[i]) : undefined;
      return pixel === undefined ? undefined : [pixel, pixel];
    });
    return {
      plot: plotBox(cells),
      brush:
        brush && boxAt(cells, pixelsOfRange(plot.x, brush[0]), pixelsOfRange(plot.y, brush[1])),
      columnLine: boxAt(cells, across, [0, cells.rows.size]),
      rowLine: boxAt(cells, [0, cells.columns.size], down),
    };
  });
  overlay.placeAreas(boxes, ratio);
}
