import type { Span } from "../../figure/axis/bands.ts";
import type { Point } from "../../figure/marks.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import type { LegendTarget } from "../../figure/layout/target.ts";
import { clamp } from "../../numeric/clamp.ts";
import { boxAcross, levelsBetween, pixelAlong, rangeOfLevels } from "../inspect/legend.ts";
import { colorRangeWords } from "../inspect/words.ts";
import type { ViewParts } from "../parts.ts";
import { type ZoomWindow, magnified, panned } from "../state/zoom-window.ts";
import { cellsAt, plotBox } from "../surface/geometry.ts";
import { extendSelection, startSelection } from "./selection.ts";

/** What a pressed pointer does as it moves. */
export interface Drag {
  /** `other` is where a second finger is held. */
  move(from: Point, to: Point, other?: Point): void;
  end?(): void;
  cancel?(): void;
}

/** Selects cells. In a view that scrolls, dragging past the plot's edge scrolls it. */
export function brushDrag({ model, painter, scroller }: ViewParts, start: Point): Drag {
  const { state } = model;
  const before = state.areas.brush;
  const at = (point: Point) => painter.shown?.cells && cellsAt(painter.shown.cells, point);
  let isChanged = false;
  startSelection(model, at(start)!);
  state.isBrushing = true;
  return {
    move(_, to) {
      const plot = model.scrolls && painter.shown?.cells && plotBox(painter.shown.cells);
      if (plot) {
        const { x, y, width, height } = plot;
        scroller.scrollBy([
          to[0] - clamp(to[0], x, x + width),
          to[1] - clamp(to[1], y, y + height),
        ]);
        painter.flush(true);
      }
      const cells = at(to);
      if (cells && extendSelection(model, cells)) isChanged = true;
    },
    end() {
      state.isBrushing = false;
      if (isChanged) state.report("brush", "user");
    },
    cancel() {
      state.isBrushing = false;
      state.set("brush", before, "user", { isQuiet: true });
    },
  };
}

/** One finger pans. With another held down, it zooms about that one. */
export function panDrag({ model, painter, navigator }: ViewParts): Drag {
  return {
    move(from, to, other) {
      const cells = painter.shown?.cells;
      if (!cells || !model.canZoom()) return;
      const factor = other && (distance(to, other) / distance(from, other) || 1);
      const down = ((from[1] - to[1]) / cells.rows.size) * (cells.rows.isFlipped ? -1 : 1);
      navigator.move((zoomWindow) =>
        factor
          ? zoomedAt(zoomWindow, cells, other, factor)
          : panned(zoomWindow, [(from[0] - to[0]) / cells.columns.size, down]),
      );
    },
  };
}

/** Shows which cells a part of the colour bar holds, and at the end spreads the colours over it. */
export function legendDrag(
  { model, painter, overlay, tooltip }: ViewParts,
  bar: LegendTarget,
  start: Point,
): Drag {
  const { heatmap, figure } = painter.shown!;
  let pixels: Span = [pixelAlong(bar, start), pixelAlong(bar, start)];
  const range = () => rangeOfLevels(heatmap, levelsBetween(heatmap, bar, pixels));
  const cancel = (): void => {
    overlay.place("range", undefined, 1);
    tooltip.show();
    painter.highlight();
  };
  return {
    move(_, to) {
      pixels = [pixels[0], pixelAlong(bar, to)];
      painter.highlight(levelsBetween(heatmap, bar, pixels));
      overlay.place("range", boxAcross(bar, pixels, 0), figure.ratio);
      const wanted = model.options.tooltip !== false && range();
      tooltip.show(wanted ? [colorRangeWords(heatmap, wanted)] : [], overlay.parts.range);
    },
    end() {
      cancel();
      const wanted = range();
      if (wanted) painter.attempt(() => model.narrow(wanted, "user"));
    },
    cancel,
  };
}

/** Magnifies about a point of the canvas. */
export function zoomedAt(
  zoomWindow: ZoomWindow,
  cells: Cells,
  point: Point,
  factor: number,
): ZoomWindow {
  const { x, y, width, height } = plotBox(cells);
  const down = (point[1] - y) / height;
  const about: Point = [(point[0] - x) / width, cells.rows.isFlipped ? 1 - down : down];
  return magnified(zoomWindow, factor, about, [width, height]);
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
