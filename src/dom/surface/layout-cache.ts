import { FairheatError } from "../../error/fairheat-error.ts";
import type { Viewport } from "../../figure/axis/bands.ts";
import { type Figure, type Frame, layOut } from "../../figure/figure.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Size } from "../../figure/marks.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { checkCanvasSize } from "../../render/canvas.ts";
import { windowOf } from "./elements.ts";
import { Sizer, USUAL_WIDTH } from "./sizer.ts";
import type { Stage } from "./stage.ts";

/** What to paint, and the heatmap whose layout it keeps. They differ while a source is awaited. */
export interface Picture {
  heatmap: PreparedHeatmap;
  base: PreparedHeatmap;
}

/** A figure, and the heatmap with the size that it was laid out at. */
export interface Layout {
  heatmap: PreparedHeatmap;
  figure: Figure;
}

/** In CSS pixels: the side of a source's cell. At one a pixel, most counts would be 0 or 1. */
const SOURCE_CELL = 5;
const PRINT_RATIO = 2;

/** Lays a picture out to suit the room that the page has for it. */
export class LayoutCache {
  readonly #stage: Stage;
  readonly #sizer: Sizer;
  #ratio = 1;
  /** The layout with everything in view. A zoom keeps its plot's box. */
  #whole?: Layout & { base: PreparedHeatmap };
  /** The layout that `check` made, which the next frame most likely wants. */
  #tried?: { heatmap: PreparedHeatmap; size: string; layout: Layout };

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#sizer = new Sizer(stage.root);
    this.measure();
  }

  /** Measures the room again, and says whether it has changed. */
  measure(): boolean {
    const { root, isPrinting } = this.#stage;
    const before = JSON.stringify([this.#sizer.room, this.#ratio]);
    this.#sizer.measure();
    this.#ratio = Math.max(windowOf(root).devicePixelRatio, isPrinting ? PRINT_RATIO : 0);
    const isChanged = JSON.stringify([this.#sizer.room, this.#ratio]) !== before;
    if (isChanged) this.forget();
    return isChanged;
  }

  forget(): void {
    this.#whole = this.#tried = undefined;
  }

  /** Throws what painting would, even while there is no room to paint in. */
  check(heatmap: PreparedHeatmap): void {
    const { options } = heatmap;
    const size = this.#size(options, false) ?? { width: options.width ?? USUAL_WIDTH };
    this.#tried = { heatmap, size: JSON.stringify(size), layout: this.#fitted(heatmap, size) };
  }

  /** How many cells to ask of a source. */
  cellsWanted({ cellSize = SOURCE_CELL, ...options }: HeatmapOptions): Size {
    const size = { ...options, ...this.#size(options, true) };
    const { width = USUAL_WIDTH, height = heightForSource(width) } = size;
    const [across, down = across] = [cellSize].flat();
    return { width: Math.ceil(width / across), height: Math.ceil(height / down) };
  }

  /** Undefined while there is no room. */
  frame(
    { heatmap, base }: Picture,
    view: Viewport | undefined,
    isSource: boolean,
  ): Layout | undefined {
    if (this.#whole?.base !== base) {
      const layout = this.#frameWhole(base, isSource);
      this.#whole = layout && { ...layout, base };
    }
    const whole = this.#whole;
    if (!whole || (heatmap === base && !view)) return whole;
    const { width, height, pixelRatio } = whole.heatmap.options;
    return this.#laidOut(
      heatmap,
      { width, height, pixelRatio },
      { view, composition: whole.figure.composition },
    );
  }

  #frameWhole(heatmap: PreparedHeatmap, isSource: boolean): Layout | undefined {
    const { options } = heatmap;
    const size = this.#size(options, isSource);
    if (!size) return undefined;
    const tried = this.#tried;
    this.#tried = undefined;
    const isTried = tried?.heatmap === heatmap && tried.size === JSON.stringify(size);
    const layout = isTried ? tried.layout : this.#fitted(heatmap, size);
    const [width, height] = [layout.figure.width, layout.figure.height].map(
      (length) => length / layout.figure.ratio,
    );
    const hasOwnWidth = options.cellSize || options.width;
    this.#sizer.holdWidth(hasOwnWidth && !this.#stage.isPrinting ? width : undefined);
    if (this.#sizer.room?.isOpen === false) return layout;
    const given = this.#sizer.holdHeight(height, width);
    const mustFit = given && !options.cellSize && !options.height;
    return mustFit
      ? this.#fitted(heatmap, { ...size, height: this.#snapped(given, options) })
      : layout;
  }

  /** The size options that fill the room, or undefined if there is none. */
  #size(options: HeatmapOptions, isSource: boolean): Partial<Size> | undefined {
    if (options.cellSize || (options.width && options.height)) return {};
    const room = this.#sizer.room;
    const width = options.width ?? (room && this.#snapped(room.width, options));
    if (!room || !width) return undefined;
    // Each answer has its own shape, and the page should not jump from one to the next.
    const open = isSource ? heightForSource(width) : undefined;
    const height = options.height ?? (room.isOpen ? open : this.#snapped(room.height, options));
    return height === 0 ? undefined : { width, height };
  }

  #snapped(length: number, { pixelRatio = this.#ratio }: HeatmapOptions): number {
    return Math.floor(length * pixelRatio + 0.05) / pixelRatio;
  }

  /** At the screen's pixel ratio, or the highest below it that a canvas can hold. */
  #fitted(heatmap: PreparedHeatmap, size: Partial<Size>): Layout {
    const given = heatmap.options.pixelRatio;
    for (let pixelRatio = given ?? this.#ratio; ; pixelRatio = Math.ceil(pixelRatio) - 1) {
      try {
        return this.#laidOut(heatmap, { ...size, pixelRatio });
      } catch (error) {
        const isTooLarge = error instanceof FairheatError && error.code === "limit";
        if (!isTooLarge || given || pixelRatio <= 1) throw error;
      }
    }
  }

  #laidOut(unsized: PreparedHeatmap, size: HeatmapOptions, frame?: Frame): Layout {
    const heatmap = { ...unsized, options: { ...unsized.options, ...size } };
    const figure = layOut(heatmap, { ...frame, measure: this.#stage.measure(heatmap) });
    checkCanvasSize(figure);
    return { heatmap, figure };
  }
}

function heightForSource(width: number): number {
  return Math.round(Math.max(240, Math.min(width * 0.6, 560)));
}
