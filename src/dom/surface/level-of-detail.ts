import type { ColoredGrid } from "../../colormap/colored-grid.ts";
import { cellSpan } from "../../figure/axis/bands.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import { type Cells, coarseCells } from "../../figure/plot/cells.ts";
import { Pyramid } from "../../kernel/reduce/pyramid.ts";

/** A view that has not moved for this long is at rest. */
const REST_MS = 120;
/** Data that has not changed for this long is worth making reduced copies of. */
const STEADY_MS = 250;
/** How long to build copies before yielding to the page. */
const SLICE_MS = 4;

/**
 * Keeps a large grid quick to pan and zoom. While it moves, it is painted coarsely, from reduced
 * copies. At rest it is painted exactly, and the copies that it may need next are built.
 */
export class LevelOfDetail {
  /** Whether the last cells that were chosen are coarse. */
  isCoarse = false;
  readonly #repaint: () => void;
  #last?: { colored: ColoredGrid; pyramid: Pyramid; spans: string };
  #timer?: ReturnType<typeof setTimeout>;

  /** `repaint` is called when the view comes to rest, and must paint it exactly. */
  constructor(repaint: () => void) {
    this.#repaint = repaint;
  }

  /** The cells to paint now. They are coarse only while the view moves over the same data. */
  choose(
    heatmap: PreparedHeatmap,
    cells: Cells | undefined,
    mayBeCoarse: boolean,
  ): Cells | undefined {
    const { grid, colored } = heatmap;
    const last = this.#last?.colored === colored ? this.#last : undefined;
    const wasCoarse = this.isCoarse;
    this.stop();
    if (!cells) return undefined;
    const pyramid =
      last?.pyramid ??
      new Pyramid(
        colored.values,
        [grid.width, grid.height],
        colored.coloring.reduce,
        colored.pivot,
      );
    const spans = String([cells.columns, cells.rows].map(cellSpan));
    this.#last = { colored, pyramid, spans };
    const isMoving = last && (wasCoarse || last.spans !== spans);
    const coarse = mayBeCoarse && isMoving && coarseCells(cells, heatmap, pyramid);
    this.isCoarse = Boolean(coarse);
    if (coarse) this.#timer = setTimeout(this.#repaint, REST_MS);
    else this.#buildAhead(pyramid, cells, STEADY_MS);
    return coarse || cells;
  }

  /** Ends all work, and frees the copies. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#last = undefined;
    this.isCoarse = false;
  }

  // This uses timers, since Safari has no idle callbacks.
  #buildAhead(pyramid: Pyramid, cells: Cells, delay: number): void {
    this.#timer = setTimeout(() => {
      const end = performance.now() + SLICE_MS;
      while (pyramid.buildAhead([cells.columns.size, cells.rows.size])) {
        if (performance.now() > end) return this.#buildAhead(pyramid, cells, 0);
      }
    }, delay);
  }
}
