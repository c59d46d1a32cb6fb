import type { ColoredGrid } from "../../colormap/colored-grid.ts";
import { cellSpan } from "../../figure/axis/bands.ts";
import type { Figure } from "../../figure/figure.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import { type Cells, coarseCells } from "../../figure/plot/cells.ts";
import { Pyramid } from "../../kernel/reduce/pyramid.ts";

/** A view that has not moved for this long is at rest. */
const REST_MS = 120;
/** Data that has not changed for this long is worth making copies of. */
const STEADY_MS = 250;
/** How long to build before the page gets a turn. */
const SLICE_MS = 4;

/**
 * Keeps a large grid quick to pan and zoom. While it moves, its frames are drafts from reduced
 * copies. At rest it is painted exactly, and the copies that it may want next are built.
 */
export class LevelOfDetail {
  /** Whether the last figure was a draft. */
  isDraft = false;
  readonly #repaint: () => void;
  #last?: { colored: ColoredGrid; pyramid: Pyramid; spans: string };
  #timer?: ReturnType<typeof setTimeout>;

  /** `repaint` must ask for a figure that is no draft. */
  constructor(repaint: () => void) {
    this.#repaint = repaint;
  }

  /** The figure to paint now. It is a draft only while the view moves over the same data. */
  choose(heatmap: PreparedHeatmap, figure: Figure, mayDraft: boolean): Figure {
    const { grid, colored } = heatmap;
    const { cells } = figure;
    const last = this.#last?.colored === colored ? this.#last : undefined;
    const wasDraft = this.isDraft;
    this.stop();
    if (!cells) return figure;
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
    const isMoving = last && (wasDraft || last.spans !== spans);
    const draft = mayDraft && isMoving && coarseCells(cells, heatmap, pyramid);
    this.isDraft = Boolean(draft);
    if (draft) this.#timer = setTimeout(this.#repaint, REST_MS);
    else this.#buildAhead(pyramid, cells, STEADY_MS);
    return draft ? { ...figure, cells: draft } : figure;
  }

  /** Ends all work, and lets the copies go. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#last = undefined;
    this.isDraft = false;
  }

  // Timers, since Safari has no idle callbacks.
  #buildAhead(pyramid: Pyramid, cells: Cells, delay: number): void {
    this.#timer = setTimeout(() => {
      const end = performance.now() + SLICE_MS;
      while (pyramid.buildAhead([cells.columns.size, cells.rows.size])) {
        if (performance.now() > end) return this.#buildAhead(pyramid, cells, 0);
      }
    }, delay);
  }
}
