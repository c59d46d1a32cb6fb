import { pixelAt, type Span, type Viewport } from "../figure/axis/bands.ts";
import { leadingCell } from "../figure/plot/cells.ts";
import type { Figure } from "../figure/figure.ts";
import type { Heatmap } from "../figure/heatmap.ts";
import { levelsAtPixel } from "../figure/legend/legend-bar.ts";
import { shareOfValue } from "../figure/legend/legend-key.ts";
import { levelsLabel } from "../figure/legend/legend-ticks.ts";
import type { Box } from "../figure/marks.ts";
import { cellOf, cellText, regionOf } from "./cell.ts";
import { blockAt, boxOf, contains, oneCell, plotBox } from "./geometry.ts";
import { isZoomed, type Pair } from "./lens.ts";
import type { Overlay } from "./overlay.ts";
import type { Scene } from "./scene.ts";
import type { Cell, CellEvent } from "./view.ts";

/** What is pointed at: a point on the canvas, or a cell by its column and row. */
type Target = { point: Pair } | { cell: Pair };

/** In CSS pixels. One level of a continuous legend is too thin to point at. */
const LEGEND_REACH = 3;

/** Shows and reports what the pointer or the keyboard is on, and what is brushed. */
export class Inspector {
  cell: Cell | null = null;
  brush?: Viewport;
  #target?: Target;
  readonly #scene: Scene;
  readonly #overlay: Overlay;

  constructor(scene: Scene, overlay: Overlay) {
    this.#scene = scene;
    this.#overlay = overlay;
  }

  aim(target?: Target): void {
    if (this.#target && "point" in this.#target) this.#scene.highlight();
    this.#target = target;
    this.refresh();
  }

  /** Shows a brush, or none. It is reported once it `isFinal`. */
  setBrush(region: Viewport | undefined, isFinal: boolean): void {
    if (!region && !this.brush) return;
    this.brush = region;
    this.refresh();
    if (isFinal)
      this.#scene.events.emit("brush", region ? regionOf(this.#scene.heatmap, region) : null);
  }

  /** The lines that the tooltip and the screen reader give for a cell. */
  describe(cell: Cell): string[] {
    const { options, shown } = this.#scene;
    return typeof options.tooltip === "function"
      ? String(options.tooltip(cell as CellEvent)).split("\n")
      : cellText(shown!.heatmap, cell);
  }

  refresh(): void {
    const [scene, overlay, target] = [this.#scene, this.#overlay, this.#target];
    if (!scene.shown) return;
    const { heatmap, figure } = scene.shown;
    const { cells, ratio } = figure;
    const cell = target ? cellAt(heatmap, figure, target) : null;
    const point = target && "point" in target ? target.point : undefined;
    const onLegend = point && !cell ? legendAt(heatmap, figure, point) : undefined;
    if (point) scene.highlight(onLegend?.levels);

    const cursor = cell && cells && boxOf(cells, oneCell([cell.column, cell.row]));
    const corner = cells && { x: cells.x + cells.columns.size, y: cells.y, width: 0, height: 0 };
    overlay.place(overlay.cursor, cursor ?? undefined, ratio);
    overlay.place(overlay.brush, cells && this.brush && boxOf(cells, this.brush), ratio);
    overlay.place(
      overlay.marker,
      markerBox(figure, cell ? pixelOfCell(heatmap, figure, cell) : onLegend?.pixel),
      ratio,
    );
    overlay.place(
      overlay.reset,
      isZoomed(scene.lens) && scene.options.zoom !== false ? corner : undefined,
      ratio,
    );
    if (scene.options.tooltip === false) overlay.tell();
    else if (onLegend)
      overlay.tell([levelsLabel(heatmap, onLegend.levels)].filter(Boolean), overlay.marker);
    else overlay.tell(cursor ? this.describe(cell) : []);

    const isSame = (["row", "column", "value"] as const).every(
      (key) => cell?.[key] === this.cell?.[key],
    );
    this.cell = cell;
    if (!isSame) scene.events.emit("hover", cell);
  }
}

function cellAt(heatmap: Heatmap, { cells }: Figure, target: Target): Cell | null {
  const { width, height, padding } = heatmap.grid;
  if ("cell" in target) {
    const [column, row] = target.cell;
    return column < width && row < height ? cellOf(heatmap, column, row) : null;
  }
  if (!cells || !contains(plotBox(cells), target.point)) return null;
  const index = leadingCell(heatmap, cells.columns, cells.rows, ...blockAt(cells, target.point));
  return padding?.includes(index)
    ? null
    : cellOf(heatmap, index % width, Math.floor(index / width));
}

function legendAt(
  heatmap: Heatmap,
  { legend, ratio }: Figure,
  point: Pair,
): { levels: Span; pixel: number } | undefined {
  const key = heatmap.legend?.key;
  if (!legend || !key || !contains(legend.bar, point, LEGEND_REACH * ratio)) return undefined;
  const { bar, bands } = legend;
  const pixel = bands.isFlipped ? point[1] - bar.y : point[0] - bar.x;
  const reach = key.isClassed ? 0 : LEGEND_REACH * ratio;
  const levels = [pixel - reach, pixel + reach].flatMap((end) => levelsAtPixel(key, bands, end));
  return { levels: [Math.min(...levels), Math.max(...levels) + 1], pixel };
}

function pixelOfCell(
  { legend, fitted, grid }: Heatmap,
  figure: Figure,
  cell: Cell,
): number | undefined {
  if (!legend || !figure.legend || cell.value === null) return undefined;
  const share = shareOfValue(
    legend.key,
    fitted.scale,
    fitted.values[cell.row * grid.width + cell.column],
  );
  return pixelAt(figure.legend.bands, share * legend.key.levels.length);
}

/** A line across the legend's bar. */
function markerBox({ legend, ratio }: Figure, pixel: number | undefined): Box | undefined {
  if (!legend || pixel === undefined) return undefined;
  const [{ x, y, width, height }, jut] = [legend.bar, 3 * ratio];
  return legend.bands.isFlipped
    ? { x: x - jut, y: y + pixel, width: width + 2 * jut, height: 0 }
    : { x: x + pixel, y: y - jut, width: 0, height: height + 2 * jut };
}
