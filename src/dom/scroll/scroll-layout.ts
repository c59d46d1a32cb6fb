import type { Frame } from "../../figure/figure.ts";
import type { PreparedFigure } from "../../figure/heatmap.ts";
import type { Point, Size } from "../../figure/marks.ts";
import type { PlotView } from "../../figure/plot/plot.ts";
import { wholeView } from "../../figure/whole-view.ts";
import { cssSize, type ViewLayout, withOptions } from "../surface/canvas-layout.ts";

/** Lays a figure out at a size, of which either side may be open. */
export type LayOutAt = (prepared: PreparedFigure, size: Partial<Size>, frame?: Frame) => ViewLayout;

/** The view of a plot that scrolls, and has this many device pixels hidden to the left and above. */
export function scrolledView({ panels }: PreparedFigure, scroll: Point = [0, 0]): PlotView {
  return { ...wholeView(panels[0]), scroll };
}

/** How many device pixels of a plot are out of sight, across and down. */
export function scrollRange({ cells }: ViewLayout): Point {
  const [across, down] = [cells?.columns, cells?.rows].map((bands) =>
    bands?.scroll ? bands.scroll.whole.size - bands.size : 0,
  );
  return [across, down];
}

/**
 * The layout of a plot that scrolls, at its start. It fits in `room` together with the scroll bars
 * that it needs. If `isOpen`, the room's height is only a limit.
 */
export function layOutScrolled(
  prepared: PreparedFigure,
  room: Size & { isOpen: boolean },
  barThickness: number,
  layOutAt: LayOutAt,
): ViewLayout {
  const attempt = (size: Partial<Size>): ViewLayout =>
    layOutAt(prepared, size, { view: scrolledView(prepared) });
  let size: Size = { width: room.width, height: room.height };
  let layout = attempt(size);
  // One scroll bar takes room from the other direction, which may then need a bar too.
  for (let pass = 0; pass < 2; pass++) {
    const [across, down] = scrollRange(layout);
    const width = Math.max(1, room.width - (down > 0 ? barThickness : 0));
    const height = Math.max(1, room.height - (across > 0 ? barThickness : 0));
    if (width >= size.width && height >= size.height) break;
    size = { width: Math.min(width, size.width), height: Math.min(height, size.height) };
    layout = attempt(size);
  }

  // A figure centres cells that do not fill it. A short table belongs at the top left of its box.
  const { cellSize, square } = prepared.options;
  const [across, down] = scrollRange(layout);
  const isNarrow = across === 0 && cellSize;
  const isShort = down === 0 && (cellSize || square || prepared.panels[0].y.labels || room.isOpen);
  if (!isNarrow && !isShort) return layout;
  const snug = attempt({
    width: isNarrow ? undefined : size.width,
    height: isShort ? undefined : size.height,
  });
  const { width, height } = cssSize(snug);
  const hasNewBar = scrollRange(snug).some((range, i) => range > 0 && [across, down][i] === 0);
  return width <= size.width && height <= size.height && !hasNewBar ? snug : layout;
}

/** The size in CSS pixels of a scrolled figure with all its cells in view. */
export function unscrolledSize(layout: ViewLayout): Size {
  const { width, height } = cssSize(layout);
  const [across, down] = scrollRange(layout).map((range) => range / layout.figure.ratio);
  return { width: width + across, height: height + down };
}

/** The whole of a scrolled figure, for export or print. Cells shrink to keep it within `most`. */
export function layOutUnscrolled(layout: ViewLayout, most: Size, layOutAt: LayOutAt): ViewLayout {
  const { options } = layout.prepared;
  const { width, height } = unscrolledSize(layout);
  if (width > most.width || height > most.height) {
    const shrunk = withOptions(layout.prepared, { cellSize: undefined, square: false });
    return layOutAt(shrunk, {
      width: Math.min(width, most.width),
      height: Math.min(height, most.height),
    });
  }
  const [across, down] = scrollRange(layout);
  const size = {
    width: across > 0 || options.cellSize ? undefined : options.width,
    height: down > 0 || options.cellSize ? undefined : options.height,
  };
  return layOutAt(layout.prepared, size, { view: scrolledView(layout.prepared) });
}
