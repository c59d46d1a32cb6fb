import { refuse } from "../error/check.ts";
import {
  prepare,
  type PreparedFigure,
  prepareFigure,
  type PreparedHeatmap,
} from "../figure/heatmap.ts";
import { denseGrid } from "../grid/dense-grid.ts";
import { checkPanels, isPanels, type Panels } from "../grid/panels.ts";
import type { Source } from "../grid/source.ts";
import { GridBuffer, type Validate } from "./data/grid-buffer.ts";
import { Remote } from "./data/remote.ts";
import { BEHAVIOUR_KEYS, placeholderOptions, sharedOptions } from "./data/shared-options.ts";
import { Emitter } from "./emitter.ts";
import { standIn } from "./stand-in.ts";
import type { ViewAxes } from "./state/panel-state.ts";
import { State } from "./state/state.ts";
import type { LayoutCache, ViewPicture } from "./surface/layout-cache.ts";
import { type PageStyle, pageStyle } from "./surface/page-theme.ts";
import type { Stage } from "./surface/stage.ts";
import type { ChangeSource, ColorRange, HeatmapData, MountOptions } from "./view.ts";

/** Stands in for a source's first answer. */
const NO_GRID = /* @__PURE__ */ denseGrid([]);

/** A view's data and options. Panels take the place of the buffer's grid, and cannot be edited. */
interface ViewContent {
  buffer: GridBuffer;
  panels?: Panels;
}

/** What a view is to show: its data, options and state, and the figure that they make. */
export class ViewModel {
  options: MountOptions = {};
  colorRange?: ColorRange;
  remote?: Remote;
  /** After an edit, it is out of date until `refresh` is called. */
  picture!: ViewPicture;
  readonly events = new Emitter();
  readonly state = new State(this.events);
  /** Called when the picture must be painted again, or only what lies over it. */
  onChange?: (what: "picture" | "overlay") => void;
  readonly #stage: Stage;
  readonly #layouts: LayoutCache;
  #content: ViewContent = { buffer: new GridBuffer({ grid: NO_GRID, options: {} }) };
  #prepared!: PreparedFigure;
  #style!: PageStyle;
  #isLoading = false;
  /** What `refresh` has to work out again: everything, or only which part of the data is shown. */
  #stale?: "data" | "window";

  constructor(stage: Stage, layouts: LayoutCache) {
    this.#stage = stage;
    this.#layouts = layouts;
  }

  /** Takes new data, unless it is undefined, and merges in options. If it throws, nothing has changed. */
  update(data: HeatmapData | undefined, changes: MountOptions): void {
    const options = { ...this.options, ...changes };
    const isSource = data === undefined ? this.remote !== undefined : typeof data === "function";
    const shared = sharedOptions(options, isSource);
    const keys = Object.keys(changes);
    if (
      data === undefined &&
      keys.length > 0 &&
      keys.every((key) => BEHAVIOUR_KEYS.includes(key))
    ) {
      this.options = options;
      this.#stage.label(this.picture.prepared, this.isInteractive);
      return this.onChange?.("overlay");
    }
    const isGrid = data !== undefined && typeof data !== "function";
    const panels =
      data === undefined ? this.#content.panels : isPanels(data) ? checkPanels(data) : undefined;
    if (panels && options.scroll) {
      refuse("scroll", "panels cannot scroll. Mount each in a view of its own, and link them.");
    }
    const buffer = isGrid
      ? new GridBuffer({ grid: isPanels(data) ? NO_GRID : denseGrid(data), options: shared })
      : this.#content.buffer.withOptions(this.options, shared);
    const before: Record<string, unknown> = { ...this.options };
    const isRestyled = Object.entries(changes).some(([key, value]) => value !== before[key]);
    this.#take({ buffer, panels }, this.colorRange, isRestyled, options.scroll ?? false);
    // A scroll position is no zoom to keep, and a zoom is no scroll position.
    if (Boolean(options.scroll) !== this.scrolls) this.state.clear("zoom");
    this.options = options;
    if (data !== undefined) {
      this.remote?.loader.stop();
      this.remote = isGrid ? undefined : this.#connect(data);
      this.#reportLoading();
    }
    this.refresh();
    this.remote?.follow(true);
  }

  /** Appends or patches, and leaves fitting the colours to the next frame. */
  edit(owner: string, change: (buffer: GridBuffer, validate: Validate) => void): void {
    if (this.remote)
      refuse(owner, "the view shows a source. Call reload() when its data has changed.");
    if (this.#content.panels) refuse(owner, "the view shows panels. Give new ones to update().");
    const { palette, colormap } = this.options;
    const { resolve } = this.#style;
    change(this.#content.buffer, (grid) => prepare(grid, { palette, colormap }, { resolve }));
    this.#outdate("data");
  }

  /** The panel that the pointer or the keyboard was last on, with the legend that applies to it. */
  get heatmap(): PreparedHeatmap {
    const { panels, legend } = this.picture.prepared;
    const panel = panels[this.state.panel];
    return { ...panel, legend: panel.legend ?? legend };
  }

  get scrolls(): boolean {
    return this.options.scroll ?? false;
  }

  get isInteractive(): boolean {
    return this.options.interactive ?? true;
  }

  /** Whether `picture` is up to date. */
  get isFresh(): boolean {
    return this.#stale === undefined;
  }

  /** Whether the reader may zoom and pan: at all, or in one direction. */
  canZoom(axis = ""): boolean {
    const { zoom = true } = this.options;
    if (this.scrolls || !this.isInteractive) return false;
    return typeof zoom === "string" ? zoom.includes(axis) : zoom;
  }

  get canPan(): boolean {
    return this.state.isZoomed && this.canZoom();
  }

  /** Whether the reader may select: at all, or in one direction. */
  canBrush(axis = ""): boolean {
    const { brush = "xy" } = this.options;
    return brush && this.isInteractive && brush.includes(axis);
  }

  /** Whether the colours follow from a range that could be changed. */
  get canNarrow(): boolean {
    const [{ colored }, ...others] = this.#prepared.panels;
    const isShared = others.every((other) => other.colored.coloring === colored.coloring);
    return isShared && colored.coloring.rule.narrowed !== undefined;
  }

  /** Spreads the colours over a range, or with none over the scale's own. */
  narrow(range: ColorRange | undefined, source: ChangeSource): void {
    if (String(range) === String(this.colorRange)) return;
    this.#take(this.#content, range);
    this.refresh();
    this.events.emit("colorRange", range ? { range, source } : null, source);
  }

  /** Reacts to a change of the zoom. While a view scrolls, the zoom only follows the picture. */
  onZoom(): void {
    if (this.scrolls) return;
    this.remote?.follow();
    if (this.remote) this.#outdate("window");
    else this.onChange?.("picture");
  }

  /** Takes the colours from the page again, if they have changed. */
  restyle(): void {
    if (!this.#style.isCurrent()) this.#outdate("data");
  }

  /** Brings the picture and the state up to date. If edited data cannot be painted, this throws once. */
  refresh(): void {
    const stale = this.#stale;
    if (!stale) return;
    this.#stale = undefined;
    if (stale === "data")
      [this.#prepared, this.#style] = this.#prepare(this.#content, this.colorRange);
    const { prepared } = (this.picture = this.#picture());
    this.#stage.label(prepared, this.isInteractive);
    const known = this.remote?.whole;
    // Until a new source has answered with its range, the last source's range is used.
    const last = this.state.panels[0]?.viewAxes.whole;
    const whole = this.remote && (known ? axesOf(known) : (last ?? axesOf(prepared.panels[0])));
    const axes = prepared.panels.map((panel) => ({ directions: axesOf(panel), whole }));
    this.state.hasPanels = this.#content.panels !== undefined;
    this.state.moveTo(axes, this.#content.buffer.takeDropped(), this.scrolls);
    if (this.colorRange && !this.canNarrow) this.narrow(undefined, "data");
  }

  #outdate(what: "data" | "window"): void {
    if (this.#stale !== "data") this.#stale = what;
    this.onChange?.("picture");
  }

  /** Switches to new data or a new colour range, after trying everything that could throw. */
  #take(
    content: ViewContent,
    colorRange: ColorRange | undefined,
    isRestyled = false,
    scrolls = this.scrolls,
  ): void {
    const [prepared, style] = this.#prepare(content, colorRange);
    // Trying a layout is slow, and new cells alone can make one fail only if they decide its size.
    if (isRestyled || prepared.options.cellSize) this.#layouts.check(prepared, scrolls);
    this.#content = content;
    this.#prepared = prepared;
    this.#style = style;
    this.colorRange = colorRange;
    this.#stale = undefined;
    this.#outdate("window");
  }

  #prepare({ buffer, panels }: ViewContent, colorRange?: ColorRange): [PreparedFigure, PageStyle] {
    const { grid, options, isStreamed } = buffer.table;
    const style = pageStyle(this.#stage, options.theme);
    const data = panels ?? grid;
    const themed = { ...options, theme: style.theme };
    const surroundings = { resolve: style.resolve, isStreamed, colorRange };
    return [
      prepareFigure(data, data === NO_GRID ? placeholderOptions(themed) : themed, surroundings),
      style,
    ];
  }

  #picture(): ViewPicture {
    const { width, height, pixelRatio } = this.options;
    const prepared = this.#prepared;
    return {
      ...((this.remote && standIn(this.remote, prepared, this.#style.resolve)) ?? {
        base: prepared,
        prepared,
      }),
      isSource: this.remote !== undefined,
      scrollSize: this.scrolls ? { width, height } : undefined,
      pixelRatio,
    };
  }

  #connect(source: Source): Remote {
    return new Remote(source, {
      wanted: () => ({
        zoom: this.state.areas.zoom,
        size: this.#layouts.cellsWanted(this.options),
      }),
      show: (grid) => {
        const buffer = new GridBuffer({
          grid: denseGrid(grid),
          options: sharedOptions(this.options, true),
        });
        this.#take({ buffer }, this.colorRange);
        return this.#prepared.panels[0];
      },
      answered: () => this.refresh(),
      failed: (error) => this.events.emit("error", error, "data"),
      changed: () => {
        this.onChange?.("overlay");
        this.#reportLoading();
      },
    });
  }

  /** Emits in a microtask, so that the caller of `mount` can listen in time for the first request. */
  #reportLoading(): void {
    queueMicrotask(() => {
      const isLoading = this.remote?.loader.status === "loading";
      if (isLoading !== this.#isLoading)
        this.events.emit("loading", (this.#isLoading = isLoading), "data");
    });
  }
}

function axesOf({ x, y }: PreparedHeatmap): ViewAxes["directions"] {
  return [x, y];
}
