import type { Viewport } from "../../figure/axis/bands.ts";
import type { PreparedFigure } from "../../figure/heatmap.ts";
import type { Size } from "../../figure/marks.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { clamp } from "../../numeric/clamp.ts";
import {
  type LayOutAt,
  layOutScrolled,
  layOutUnscrolled,
  scrolledView,
  scrollRange,
} from "../scroll/scroll-layout.ts";
import { cssSize, layOutForCanvas, layOutWith, type ViewLayout } from "./canvas-layout.ts";
import { windowOf } from "./elements.ts";
import { Sizer, USUAL_WIDTH } from "./sizer.ts";
import type { Stage } from "./stage.ts";

/** What a view is to paint. */
export interface ViewPicture {
  prepared: PreparedFigure;
  /** The figure whose layout is kept. It differs from `prepared` while a source's answer is awaited. */
  base: PreparedFigure;
  isSource: boolean;
  /** Set if the view scrolls. It holds the size that the caller gave to the box, if any. */
  scrollSize?: Partial<Size>;
  /** The pixel ratio that the caller gave, if any. */
  pixelRatio?: number;
}

// These are in CSS pixels.
/** The side of a source's cell. With a cell for each pixel, most counts would be 0 or 1. */
const SOURCE_CELL = 5;
/** The greatest height of a view that scrolls, in an element that sets no limit. */
const USUAL_SCROLL_HEIGHT = 600;
/** The longest side of the whole of a scrolled figure. A canvas holds little more. */
export const LONGEST_UNSCROLLED = 16_000;

const PRINT_RATIO = 2;

/** Lays a picture out to suit the room that the page has for it, and keeps the result. */
export class LayoutCache {
  readonly #stage: Stage;
  readonly #sizer: Sizer;
  #ratio = 1;
  /** The layout before any zoom or scroll. Later frames keep its plot in the same place. */
  #first?: { base: PreparedFigure; layout: ViewLayout };
  /** The layout that `check` made, which the next frame most likely wants. */
  #checked?: { prepared: PreparedFigure; size: string; layout: ViewLayout };

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#sizer = new Sizer(stage.root);
    this.measure();
  }

  /** Measures the room again, and says whether it has changed. */
  measure(): boolean {
    const { root, isPrinting } = this.#stage;
    const summary = (): string => JSON.stringify([this.#sizer.room, this.#ratio]);
    const before = summary();
    this.#sizer.measure();
    this.#ratio = Math.max(windowOf(root).devicePixelRatio, isPrinting ? PRINT_RATIO : 0);
    if (summary() === before) return false;
    this.forget();
    return true;
  }

  forget(): void {
    this.#first = this.#checked = undefined;
  }

  /** Whether a picture has been laid out for the room as it is now. */
  has({ base }: ViewPicture): boolean {
    return this.#first?.base === base;
  }

  /** Throws what painting would throw, even while there is no room to paint in. */
  check(prepared: PreparedFigure, scrolls: boolean): void {
    const { options } = prepared;
    const layOutAt = this.layOutAt(options.pixelRatio);
    if (scrolls) {
      const size = { width: USUAL_WIDTH, height: USUAL_SCROLL_HEIGHT };
      return void layOutAt(prepared, size, { view: scrolledView(prepared) });
    }
    const size = this.#size(options, false) ?? {
      width: options.width ?? USUAL_WIDTH,
      height: options.height,
    };
    this.#checked = { prepared, size: JSON.stringify(size), layout: layOutAt(prepared, size) };
  }

  /** How many cells to ask of a source. */
  cellsWanted({ cellSize = SOURCE_CELL, ...options }: HeatmapOptions): Size {
    const size = { ...options, ...this.#size(options, true) };
    const { width = USUAL_WIDTH, height = heightForSource(width) } = size;
    const [across, down = across] = [cellSize].flat();
    return { width: Math.ceil(width / across), height: Math.ceil(height / down) };
  }

  /** The layout for some cells of each panel, or by default for all. Undefined if there is no room. */
  frame(picture: ViewPicture, zoom?: Viewport[]): ViewLayout | undefined {
    const { prepared, base, scrollSize } = picture;
    if (!this.has(picture)) {
      const layout = scrollSize
        ? this.#layOutScrolled(picture, scrollSize)
        : this.#layOutWhole(picture);
      this.#first = layout && { base, layout };
    }
    const first = this.#first?.layout;
    const offsets = this.#stage.scrollBox?.offsets;
    const view = scrollSize ? offsets && scrolledView(prepared, offsets) : zoom;
    if (!first || (prepared === base && !view)) return first;
    const frame = {
      view,
      composition: first.figure.composition,
      measure: this.#stage.measure(prepared),
    };
    return layOutWith(prepared, first.prepared.options, frame);
  }

  /** A function that lays out for a canvas, at the given pixel ratio or else the screen's. */
  layOutAt(given: number | undefined): LayOutAt {
    return (prepared, size, frame) => {
      const measured = { ...frame, measure: this.#stage.measure(prepared) };
      return layOutForCanvas(prepared, size, measured, { given, screen: this.#ratio });
    };
  }

  #layOutWhole({ base: prepared, isSource, pixelRatio }: ViewPicture): ViewLayout | undefined {
    const { options } = prepared;
    const size = this.#size(options, isSource);
    if (!size) return undefined;
    this.#stage.setScrolling(false);
    const layOutAt = this.layOutAt(pixelRatio);
    const checked = this.#checked;
    this.#checked = undefined;
    const isChecked = checked?.prepared === prepared && checked.size === JSON.stringify(size);
    const layout = isChecked ? checked.layout : layOutAt(prepared, size);
    const { width, height } = cssSize(layout);
    const hasOwnWidth = options.cellSize || options.width;
    this.#sizer.holdWidth(hasOwnWidth && !this.#stage.isPrinting ? width : undefined);
    if (this.#sizer.room?.isOpen === false) return layout;
    const given = this.#sizer.holdHeight(height, width);
    const mustFit = given && !options.cellSize && !options.height;
    return mustFit
      ? layOutAt(prepared, { ...size, height: this.#snapped(given, pixelRatio) })
      : layout;
  }

  #layOutScrolled({ base, pixelRatio }: ViewPicture, given: Partial<Size>): ViewLayout | undefined {
    const { room } = this.#sizer;
    if (!room) return undefined;
    const [least, most] = room.limits ?? [0, Infinity];
    const open = most < Infinity ? most : Math.max(least, USUAL_SCROLL_HEIGHT);
    const width = this.#snapped(given.width ?? room.width, pixelRatio);
    const height = this.#snapped(given.height ?? (room.isOpen ? open : room.height), pixelRatio);
    if (!width || !height) return undefined;

    const box = this.#stage.setScrolling(!this.#stage.isPrinting);
    const layOutAt = this.layOutAt(pixelRatio);
    const isOpen = room.isOpen && given.height === undefined;
    const layout = layOutScrolled(
      base,
      { width, height, isOpen },
      box?.barThickness ?? 0,
      layOutAt,
    );
    if (!box) return layOutUnscrolled(layout, { width, height: LONGEST_UNSCROLLED }, layOutAt);
    box.fit({ size: cssSize(layout), range: scrollRange(layout), ratio: layout.figure.ratio });
    this.#sizer.holdWidth(given.width);
    if (room.isOpen) this.#sizer.holdHeight(given.height ?? box.element.offsetHeight, width);
    return layout;
  }

  /** The size that fills the room, or undefined if there is no room. */
  #size(options: HeatmapOptions, isSource: boolean): Partial<Size> | undefined {
    const { cellSize, pixelRatio } = options;
    if (cellSize || (options.width && options.height))
      return { width: options.width, height: options.height };
    const room = this.#sizer.room;
    const width = options.width ?? (room && this.#snapped(room.width, pixelRatio));
    if (!room || !width) return undefined;
    // Each answer of a source has its own shape, and the page should not jump from one to the next.
    const open = isSource ? heightForSource(width) : undefined;
    const height = options.height ?? (room.isOpen ? open : this.#snapped(room.height, pixelRatio));
    return height === 0 ? undefined : { width, height };
  }

  /** A length rounded down to whole device pixels. */
  #snapped(length: number, ratio = this.#ratio): number {
    return Math.floor(length * ratio + 0.05) / ratio;
  }
}

function heightForSource(width: number): number {
  return Math.round(clamp(width * 0.6, 240, 560));
}
