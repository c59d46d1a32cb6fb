import { FairheatError } from "../error/fairheat-error.ts";
import { checkArea } from "../grid/limits.ts";
import type { Plot } from "./layout/block.ts";
import type { LayoutContext } from "./layout-context.ts";
import type { Size } from "./marks.ts";
import { panelColumns } from "./panels/panel-columns.ts";
import { plotIn, type PlotView } from "./plot/plot.ts";
import type { PreparedCells } from "./prepare-cells.ts";
import { wholeView } from "./whole-view.ts";

/** In CSS pixels, between two panels that have nothing around them. */
const GUTTER = 4;

/** A plot, and where its corner is in a picture. */
export interface PlacedPlot {
  x: number;
  y: number;
  plot: Plot;
}

/** The size that the options ask for, in device pixels. Either side may be open. */
export function wantedSize(
  { options }: Pick<PreparedCells, "options">,
  { cssPx }: LayoutContext,
): Partial<Size> {
  const { width, height } = options;
  const size = { width: width && cssPx(width), height: height && cssPx(height) };
  checkArea("image", size.width ?? 1, size.height ?? 1);
  return size;
}

/** Plots with nothing around them, in rows and columns. If square cells do not fill the size, they are centred. */
export function layOutBare(
  { panels, columns: wanted }: { panels: readonly PreparedCells[]; columns?: number },
  context: LayoutContext,
  size: Partial<Size>,
  views: readonly PlotView[] = [],
): Size & { places: PlacedPlot[] } {
  const count = panels.length;
  const shape = { width: panels[0].grid.width || 1, height: panels[0].grid.height || 1 };
  const columns = Math.min(count, wanted ?? panelColumns(count, shape, size, count));
  const rows = Math.ceil(count / columns);
  const gutter = context.cssPx(GUTTER);
  const share = (whole: number | undefined, parts: number): number | undefined =>
    whole && Math.floor((whole + gutter) / parts) - gutter;
  const room = { width: share(size.width, columns), height: share(size.height, rows) };
  if (Math.min(room.width ?? 1, room.height ?? 1) < 1) {
    const message = `The picture is too small for ${count} panels. Give it a larger width or height.`;
    throw new FairheatError("limit", message);
  }

  const plots = panels.map((panel, i) =>
    plotIn(panel, context, room, views[i] ?? wholeView(panel)),
  );
  const across = Math.max(...plots.map(({ x }) => x.bands.size)) + gutter;
  const down = Math.max(...plots.map(({ y }) => y.bands.size)) + gutter;
  const { width = columns * across - gutter, height = rows * down - gutter } = size;
  checkArea("image", width, height);
  const left = Math.max(0, (width - columns * across + gutter) >> 1);
  const top = (height - rows * down + gutter) >> 1;
  const places = plots.map((plot, i) => ({
    x: left + (i % columns) * across,
    y: top + Math.floor(i / columns) * down,
    plot,
  }));
  return { width, height, places };
}
