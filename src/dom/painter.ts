import { fade } from "../color/rgba.ts";
import type { Span } from "../figure/axis/bands.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { ViewModel } from "./view-model.ts";
import { LevelOfDetail } from "./surface/level-of-detail.ts";
import { windowOf } from "./surface/elements.ts";
import { inPanel, type ViewLayout } from "./surface/canvas-layout.ts";
import type { LayoutCache } from "./surface/layout-cache.ts";
import type { Stage } from "./surface/stage.ts";

/** How much of their colour the cells keep while other levels are highlighted. */
const DIMMED = 0.12;

/** Paints a view's picture on its canvas, at most once a frame. */
export class Painter {
  afterPaint?: () => void;
  readonly #stage: Stage;
  readonly #model: ViewModel;
  readonly #layouts: LayoutCache;
  /** One for each panel. */
  readonly #details: LevelOfDetail[] = [];
  readonly #paintExactly = (): void => void (this.isDue || this.attempt(() => this.paint()));
  #shown?: { layout: ViewLayout; panel: number };
  #highlight?: Span;
  #cancelFrame?: () => void;
  #isStopped = false;

  constructor(stage: Stage, model: ViewModel, layouts: LayoutCache) {
    this.#stage = stage;
    this.#model = model;
    this.#layouts = layouts;
  }

  /** What the canvas shows, about the panel that the pointer or the keyboard was last on. */
  get shown(): ViewLayout | undefined {
    if (!this.#shown) return undefined;
    const { layout } = this.#shown;
    // The canvas may still show fewer panels than new data has.
    const panel = Math.min(this.#model.state.panel, layout.prepared.panels.length - 1);
    if (panel !== this.#shown.panel) this.#shown = { layout: inPanel(layout, panel), panel };
    return this.#shown.layout;
  }

  /** Dims every level outside a span. With no span, nothing is dimmed. */
  highlight(levels?: Span): void {
    if (String(levels) === String(this.#highlight)) return;
    this.#highlight = levels;
    this.invalidate();
  }

  /** Whether `shown` was laid out for the present data, options and size. */
  get isLayoutCurrent(): boolean {
    return this.#model.isFresh && this.#layouts.has(this.#model.picture);
  }

  /** Whether a frame has been asked for, and not yet painted. */
  get isDue(): boolean {
    return this.#cancelFrame !== undefined;
  }

  /** Asks for the picture to be painted in the next frame. */
  invalidate(): void {
    if (this.#isStopped) return;
    this.#cancelFrame ??= nextFrame(windowOf(this.#stage.root), () =>
      this.attempt(() => this.paint(true)),
    );
  }

  /** Paints now if a frame is due, or if the last one was coarse and `mayBeCoarse` is false. */
  flush(mayBeCoarse = false): void {
    if (this.isDue || (!mayBeCoarse && this.#details.some(({ isCoarse }) => isCoarse)))
      this.paint(mayBeCoarse);
  }

  /** Runs work that has no caller to throw to. An error becomes an `error` event. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.#model.events.emit("error", error as Error, "data");
      return undefined;
    }
  }

  paint(mayBeCoarse = false): void {
    const model = this.#model;
    this.#cancel();
    model.refresh();
    // A listener may have destroyed the view.
    if (this.#isStopped) return;
    const { panels, isZoomed } = model.state;
    const hasCells = model.picture.prepared.panels.some(({ grid }) => grid.values.length > 0);
    const zoom = isZoomed && hasCells ? panels.map(({ viewport }) => viewport) : undefined;
    let layout = this.#stage.canPaint && this.#layouts.frame(model.picture, zoom);
    if (layout && this.#stage.restoreScroll()) layout = this.#layouts.frame(model.picture, zoom);
    if (layout) {
      const { prepared, figure } = layout;
      for (const unused of this.#details.splice(figure.panels.length)) unused.stop();
      const painted = figure.panels.map(({ plot, cells }, i) => {
        const detail = (this.#details[i] ??= new LevelOfDetail(this.#paintExactly));
        // A legend of the panel's own highlights that panel alone.
        const levels = prepared.legend || i === model.state.panel ? this.#highlight : undefined;
        return {
          plot,
          cells: dimmed(detail.choose(prepared.panels[i], cells, mayBeCoarse), levels),
        };
      });
      this.#stage.paint(prepared, { ...figure, panels: painted });
      this.#shown = { layout, panel: 0 };
    }
    this.afterPaint?.();
  }

  stop(): void {
    this.#isStopped = true;
    for (const detail of this.#details) detail.stop();
    this.#cancel();
  }

  #cancel(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
  }
}

/** Calls a function in the next frame, or under jsdom after a timer. Returns a function that cancels it. */
function nextFrame(window: Window, call: () => void): () => void {
  if (!window.requestAnimationFrame) {
    const timer = window.setTimeout(call);
    return () => window.clearTimeout(timer);
  }
  const frame = window.requestAnimationFrame(call);
  return () => window.cancelAnimationFrame(frame);
}

function dimmed(cells: Cells | undefined, levels: Span | undefined): Cells | undefined {
  if (!levels || !cells) return cells;
  const colors = cells.colors.map((color, code) =>
    code >= levels[0] && code < levels[1] ? color : fade(color, DIMMED),
  );
  return { ...cells, colors };
}
