import { fade } from "../color/rgba.ts";
import type { Span } from "../figure/axis/bands.ts";
import type { Figure } from "../figure/figure.ts";
import type { ViewModel } from "./view-model.ts";
import { LevelOfDetail } from "./surface/level-of-detail.ts";
import { windowOf } from "./surface/elements.ts";
import type { Layout, LayoutCache } from "./surface/layout-cache.ts";
import type { Stage } from "./surface/stage.ts";

/** How much of their colour the cells keep while other levels are highlighted. */
const DIMMED = 0.12;

/** Puts a scene on the canvas, once a frame at most. */
export class Painter {
  /** What the canvas shows. */
  shown?: Layout;
  afterPaint?: () => void;
  readonly #stage: Stage;
  readonly #model: ViewModel;
  readonly #layouts: LayoutCache;
  readonly #levelOfDetail = new LevelOfDetail(() => this.isDue || this.attempt(() => this.paint()));
  #highlight?: Span;
  #cancelFrame?: () => void;
  #isStopped = false;

  constructor(stage: Stage, model: ViewModel, layouts: LayoutCache) {
    this.#stage = stage;
    this.#model = model;
    this.#layouts = layouts;
  }

  /** Dims all but a span of levels, or with none, nothing. */
  highlight(levels?: Span): void {
    if (String(levels) === String(this.#highlight)) return;
    this.#highlight = levels;
    this.invalidate();
  }

  get isDue(): boolean {
    return this.#cancelFrame !== undefined;
  }

  invalidate(): void {
    if (this.#isStopped) return;
    this.#cancelFrame ??= nextFrame(windowOf(this.#stage.root), () =>
      this.attempt(() => this.paint(true)),
    );
  }

  /** Paints now, if a frame is due or the last was a draft that will not do. */
  flush(mayDraft = false): void {
    if (this.isDue || (!mayDraft && this.#levelOfDetail.isDraft)) this.paint(mayDraft);
  }

  /** Does work that has no caller to throw to. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.#model.events.emit("error", error as Error, "data");
      return undefined;
    }
  }

  paint(mayDraft = false): void {
    const model = this.#model;
    this.#cancel();
    model.refresh();
    // A listener may have destroyed the view.
    if (this.#isStopped) return;
    const { width, height } = model.picture.heatmap.grid;
    const view = model.state.isZoomed && width * height > 0 ? model.state.viewport : undefined;
    const layout =
      this.#stage.canPaint && this.#layouts.frame(model.picture, view, model.remote !== undefined);
    if (layout) {
      const figure = this.#levelOfDetail.choose(layout.heatmap, layout.figure, mayDraft);
      this.#stage.paint(layout.heatmap, dimmed(figure, this.#highlight));
      this.shown = layout;
    }
    this.afterPaint?.();
  }

  stop(): void {
    this.#isStopped = true;
    this.#levelOfDetail.stop();
    this.#cancel();
  }

  #cancel(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
  }
}

/** Returns a function that cancels the call. jsdom may have no frames, and then a timer does. */
function nextFrame(window: Window, call: () => void): () => void {
  if (!window.requestAnimationFrame) {
    const timer = window.setTimeout(call);
    return () => window.clearTimeout(timer);
  }
  const frame = window.requestAnimationFrame(call);
  return () => window.cancelAnimationFrame(frame);
}

function dimmed(figure: Figure, levels: Span | undefined): Figure {
  if (!levels || !figure.cells) return figure;
  const colors = figure.cells.colors.map((color, code) =>
    code >= levels[0] && code < levels[1] ? color : fade(color, DIMMED),
  );
  return { ...figure, cells: { ...figure.cells, colors } };
}
