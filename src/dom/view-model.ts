import { FairheatError } from "../error/fairheat-error.ts";
import { type PreparedHeatmap, prepare } from "../figure/heatmap.ts";
import { denseGrid } from "../grid/dense-grid.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Source } from "../grid/source.ts";
import { GridBuffer, type Validate } from "./data/grid-buffer.ts";
import { Remote } from "./data/remote.ts";
import { BEHAVIOUR_KEYS, placeholderOptions, sharedOptions } from "./data/shared-options.ts";
import { stretched } from "./data/stretch.ts";
import type { ViewData } from "./data/view-data.ts";
import { Emitter } from "./emitter.ts";
import { type ViewAxes, State } from "./state/state.ts";
import type { LayoutCache, ViewPicture } from "./surface/layout-cache.ts";
import { type PageStyle, pageStyle } from "./surface/page-theme.ts";
import type { Stage } from "./surface/stage.ts";
import type { ChangeSource, ColorRange, MountOptions } from "./view.ts";

/** Stands in for a source's first answer. */
const NO_GRID = /* @__PURE__ */ denseGrid([]);

/** What a view is to show: its data, options and state, and the heatmap that they make. */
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
  #buffer = new GridBuffer({ grid: NO_GRID, options: {} });
  #prepared!: PreparedHeatmap;
  #style!: PageStyle;
  #isLoading = false;
  /** What `refresh` has to work out again: everything, or only which part of the data is shown. */
  #stale?: "data" | "window";

  constructor(stage: Stage, layouts: LayoutCache) {
    this.#stage = stage;
    this.#layouts = layouts;
  }

  /** Takes new data, unless it is undefined, and merges in options. If it throws, nothing has changed. */
  update(data: GridInput | Source | undefined, changes: MountOptions): void {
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
      this.#stage.label(this.picture.heatmap, this.isInteractive);
      return this.onChange?.("overlay");
    }
    const isGrid = data !== undefined && typeof data !== "function";
    const buffer = isGrid
      ? new GridBuffer({ grid: denseGrid(data), options: shared })
      : this.#buffer.withOptions(this.options, shared);
    const before: Record<string, unknown> = { ...this.options };
    const isRestyled = Object.entries(changes).some(([key, value]) => value !== before[key]);
    this.#take(buffer, this.colorRange, isRestyled, options.scroll ?? false);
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
    if (this.remote) {
      const message = `${owner}: the view shows a source. Call reload() when its data has changed.`;
      throw new FairheatError("option", message);
    }
    const { palette, colormap } = this.options;
    const { resolve } = this.#style;
    change(this.#buffer, (grid) => prepare(grid, { palette, colormap }, { resolve }));
    this.#outdate("data");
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
    return this.#prepared.colored.coloring.rule.narrowed !== undefined;
  }

  /** Spreads the colours over a range, or with none over the scale's own. */
  narrow(range: ColorRange | undefined, source: ChangeSource): void {
    if (String(range) === String(this.colorRange)) return;
    this.#take(this.#buffer, range);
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
      [this.#prepared, this.#style] = this.#prepare(this.#buffer.table, this.colorRange);
    const { heatmap } = (this.picture = this.#picture());
    this.#stage.label(heatmap, this.isInteractive);
    const directions = axesOf(heatmap);
    const known = this.remote?.whole;
    // Until a new source has answered with its range, the last source's range is used.
    const whole =
      this.remote && (known ? axesOf(known) : (this.state.viewAxes?.whole ?? directions));
    this.state.moveTo({ directions, whole }, this.#buffer.takeDropped(), this.scrolls);
    if (this.colorRange && !this.canNarrow) this.narrow(undefined, "data");
  }

  #outdate(what: "data" | "window"): void {
    if (this.#stale !== "data") this.#stale = what;
    this.onChange?.("picture");
  }

  /** Switches to new data or a new colour range, after trying everything that could throw. */
  #take(
    buffer: GridBuffer,
    colorRange: ColorRange | undefined,
    isRestyled = false,
    scrolls = this.scrolls,
  ): void {
    const [heatmap, style] = this.#prepare(buffer.table, colorRange);
    // Trying a layout is slow, and new cells alone can make one fail only if they decide its size.
    if (isRestyled || heatmap.options.cellSize) this.#layouts.check(heatmap, scrolls);
    this.#buffer = buffer;
    this.#prepared = heatmap;
    this.#style = style;
    this.colorRange = colorRange;
    this.#stale = undefined;
    this.#outdate("window");
  }

  #prepare(
    { grid, options, isStreamed }: ViewData,
    range?: ColorRange,
  ): [PreparedHeatmap, PageStyle] {
    const style = pageStyle(this.#stage, options.theme);
    const all = { ...options, theme: style.theme };
    const surroundings = { resolve: style.resolve, isStreamed, colorRange: range };
    return [prepare(grid, grid === NO_GRID ? placeholderOptions(all) : all, surroundings), style];
  }

  #picture(): ViewPicture {
    const { base = this.#prepared, window } = this.remote?.standIn(this.#prepared) ?? {};
    const { width, height, pixelRatio } = this.options;
    const scrollSize = this.scrolls ? { width, height } : undefined;
    const picture = {
      base,
      heatmap: base,
      isSource: this.remote !== undefined,
      scrollSize,
      pixelRatio,
    };
    if (!window) return picture;
    const surroundings = { resolve: this.#style.resolve, coloring: base.colored.coloring };
    const heatmap = prepare(stretched(base, window), base.options, surroundings);
    return { ...picture, heatmap: { ...heatmap, legend: base.legend } };
  }

  #connect(source: Source): Remote {
    return new Remote(source, {
      wanted: () => ({
        zoom: this.state.areas.zoom,
        size: this.#layouts.cellsWanted(this.options),
      }),
      show: (grid) => {
        this.#take(
          new GridBuffer({ grid: denseGrid(grid), options: sharedOptions(this.options, true) }),
          this.colorRange,
        );
        return this.#prepared;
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
