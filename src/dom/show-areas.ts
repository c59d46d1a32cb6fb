import type { Span } from "../figure/axis/bands.ts";
import type { ViewParts } from "./parts.ts";
import { boxAt, pixelOfPoint, pixelsOfRange, plotBox } from "./surface/geometry.ts";

/** Puts the selection's outline and the crosshair in their places over the canvas. */
export function showAreas({
  model: { state },
  painter,
  overlay,
  inspector,
  links,
}: ViewParts): void {
  if (!painter.shown) return;
  const { cells, plot, figure } = painter.shown;
  const { brush, cursor } = state.areas;
  const selected =
    cells &&
    brush &&
    boxAt(cells, pixelsOfRange(plot!.x, brush[0]), pixelsOfRange(plot!.y, brush[1]));
  overlay.select(selected, cells && plotBox(cells), figure.ratio);

  const [across, down] = [plot?.x, plot?.y].map((map, i): Span | undefined => {
    // The view's own pointer outlines a cell, and adds a line only in a direction that is linked.
    const isWanted = !inspector.ownsCursor || [...links].some((shares) => shares[i]);
    const pixel =
      cells && map && cursor?.[i] && isWanted ? pixelOfPoint(map, cursor[i]) : undefined;
    return pixel === undefined ? undefined : [pixel, pixel];
  });
  overlay.place("columnLine", cells && boxAt(cells, across, [0, cells.rows.size]), figure.ratio);
  overlay.place("rowLine", cells && boxAt(cells, [0, cells.columns.size], down), figure.ratio);
}
