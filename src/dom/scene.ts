import { type ColorResolver, fade, TRANSPARENT } from "../color/rgba.ts";
import { check } from "../error/check.ts";
import type { Span } from "../figure/axis/bands.ts";
import { checkOptions } from "../figure/check-options.ts";
import type { Figure } from "../figure/figure.ts";
import { type Heatmap, prepare } from "../figure/heatmap.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import type { GridInput } from "../grid/grid.ts";
import { pageColors } from "../render/page-colors.ts";
import { regionOf } from "./cell.ts";
import type { Emitter } from "./emitter.ts";
import { isZoomed, type Lens, lensOn, viewportOf } from "./lens.ts";
import { pageTheme } from "./page-theme.ts";
import type { Stage } from "./stage.ts";
import type { MountOptions } from "./view.ts";

/** How much of their colour the cells keep while other levels are highlighted. */
const DIMMED = 0.12;

/** What a view shows, and when it is painted. */
export class Scene {
  options: MountOptions = {};
  grid!: DenseGrid;
  /** What was last prepared, which lags behind `grid` between an edit and its frame. */
  heatmap!: Heatmap;
  lens: Lens = lensOn(0, 0);
  /** What the canvas shows, and what it was made from. */
  shown?: { heatmap: Heatmap; figure: Figure };
  afterPaint?: () => void;
  readonly events: Emitter;
  readonly #stage: Stage;
  #highlight?: Span;
  #frame = 0;
  #isStale = false;
  #paintedSize?: string;
  /** Tells whether the page's colours are still those of the last preparation. */
  #isSameStyle = (): boolean => true;

  constructor(stage: Stage, events: Emitter) {
    this.#stage = stage;
    this.events = events;
  }

  /** Takes a new grid and options, or throws and keeps the old. */
  set(grid: GridInput, options: MountOptions): void {
    const { tooltip = true, zoom = true, ...shared } = options;
    check(
      ["boolean", "function"].includes(typeof tooltip),
      "tooltip",
      "true, false or a function",
      tooltip,
    );
    check(typeof zoom === "boolean", "zoom", "true or false", zoom);
    checkOptions(shared);
    const { root } = this.#stage;
    const fromPage = pageColors(root);
    // Outside the page no variable has a value yet. Joining it counts as a change of style.
    const current: ColorResolver = (css) =>
      fromPage(css) ?? (root.isConnected ? undefined : TRANSPARENT);
    const resolved = new Map<string, number | undefined>();
    const resolve: ColorResolver = (css) =>
      resolved.get(css) ?? resolved.set(css, current(css)).get(css);
    const theme = pageTheme(root, shared.theme, resolve);

    this.heatmap = prepare(grid, { ...shared, theme }, resolve);
    this.#isStale = false;
    this.#isSameStyle = () =>
      JSON.stringify(pageTheme(root, shared.theme, current)) === JSON.stringify(theme) &&
      [...resolved].every(([css, color]) => current(css) === color);
    this.#stage.label(this.heatmap);
    this.#take(this.heatmap.grid, options);
  }

  /** Takes an edited grid, and leaves fitting it to the next frame. */
  edit(grid: DenseGrid, options = this.options): void {
    this.#isStale = true;
    this.#take(grid, options);
  }

  resize(): void {
    const size = this.#stage.size(this.heatmap.options);
    if (JSON.stringify(size) !== this.#paintedSize) this.invalidate();
  }

  restyle(): void {
    if (!this.#isSameStyle()) this.edit(this.grid);
  }

  /** Moves the lens, and says whether that changed anything. */
  look(lens: Lens): boolean {
    const [before, isMoved] = [
      viewportOf(this.lens),
      JSON.stringify(lens) !== JSON.stringify(this.lens),
    ];
    this.lens = lens;
    const after = viewportOf(lens);
    if (JSON.stringify(after) !== JSON.stringify(before)) {
      this.invalidate();
      this.events.emit("zoom", regionOf(this.heatmap, after));
    }
    return isMoved;
  }

  /** Dims all but a span of levels, or with none, nothing. */
  highlight(levels?: Span): void {
    if (String(levels) === String(this.#highlight)) return;
    this.#highlight = levels;
    this.invalidate();
  }

  invalidate(): void {
    this.#frame ||= requestAnimationFrame(() => {
      try {
        this.paint();
      } catch (error) {
        this.events.emit("error", error as Error);
      }
    });
  }

  /** Paints now, if a frame is due. */
  flush(): void {
    if (this.#frame) this.paint();
  }

  paint(): void {
    try {
      if (this.#isStale) this.set(this.grid, this.options);
    } finally {
      this.cancel();
    }
    const size = this.#stage.size(this.heatmap.options);
    this.#paintedSize = JSON.stringify(size);
    if (!size) return;
    const heatmap = { ...this.heatmap, options: { ...this.heatmap.options, ...size } };
    const last = this.shown;
    const keepsMargins =
      isZoomed(this.lens) &&
      last &&
      SIZE_KEYS.every((key) => last.heatmap.options[key] === heatmap.options[key]);
    const margins = keepsMargins ? last.figure.margins : undefined;
    const figure = this.#stage.layOut(heatmap, { view: viewportOf(this.lens), margins });
    this.#stage.paint(heatmap, dimmed(figure, this.#highlight));
    this.shown = { heatmap, figure };
    this.afterPaint?.();
  }

  cancel(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #take(grid: DenseGrid, options: MountOptions): void {
    if (grid.width !== this.grid?.width || grid.height !== this.grid.height) {
      this.lens = lensOn(grid.width, grid.height, isZoomed(this.lens) ? viewportOf(this.lens) : {});
    }
    [this.grid, this.options] = [grid, options];
    this.invalidate();
  }
}

/** While these stay the same, zooming keeps the margins, so that the plot stays still. */
const SIZE_KEYS = ["width", "height", "pixelRatio", "bare", "title", "subtitle"] as const;

function dimmed(figure: Figure, levels: Span | undefined): Figure {
  if (!levels || !figure.cells) return figure;
  const colors = figure.cells.colors.map((color, code) =>
    code >= levels[0] && code < levels[1] ? color : fade(color, DIMMED),
  );
  return { ...figure, cells: { ...figure.cells, colors } };
}
