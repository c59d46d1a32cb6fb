import type { Point, Size } from "../../figure/marks.ts";
import { clamp } from "../../numeric/clamp.ts";
import { add } from "../surface/elements.ts";

/** What a scroll box holds. */
export interface ScrollContent {
  /** The canvas's size, in CSS pixels. */
  size: Size;
  /** How many device pixels of the plot are out of sight, across and down. */
  range: Point;
  /** The canvas's device pixels per CSS pixel. */
  ratio: number;
}

/** In CSS pixels. Browsers limit an element's size, so a longer range is mapped onto this one. */
const LONGEST_RANGE = 8_000_000;

/**
 * A box that the browser scrolls, with its own scroll bars, wheel, touch and keys. An empty element
 * in it gives it its range. The canvas sticks to the box's corner, and is painted for each position.
 */
export class ScrollBox {
  readonly element: HTMLElement;
  /** The thickness of a scroll bar, in CSS pixels. It is 0 where they float over the content. */
  readonly barThickness: number;
  readonly #spacer: HTMLElement;
  readonly #surface: HTMLElement;
  #content: ScrollContent = { size: { width: 0, height: 0 }, range: [0, 0], ratio: 1 };

  /** Puts itself in the place of `surface`, with that inside it. */
  constructor(surface: HTMLElement) {
    const css =
      "position:absolute;top:0;left:0;box-sizing:border-box;direction:ltr;overflow-anchor:none";
    this.element = add(surface.parentElement!, "div", `${css};overflow:scroll`, "scroller");
    this.barThickness = this.element.offsetWidth - this.element.clientWidth;
    // Firefox would make the box a tab stop, and the surface in it already takes the keys.
    this.element.tabIndex = -1;
    this.#spacer = add(this.element, "div", "");
    this.#surface = surface;
    surface.before(this.element);
    this.#spacer.append(surface);
    surface.style.position = "sticky";
  }

  /** Sizes the box to a canvas, with a scroll bar in each direction that has a range. */
  fit(content: ScrollContent): void {
    this.#content = content;
    const { width, height } = content.size;
    const [across, down] = this.#cssRange();
    Object.assign(this.#spacer.style, {
      width: `${width + across}px`,
      height: `${height + down}px`,
    });
    Object.assign(this.element.style, {
      width: `${width + (down > 0 ? this.barThickness : 0)}px`,
      height: `${height + (across > 0 ? this.barThickness : 0)}px`,
      overflowX: across > 0 ? "scroll" : "hidden",
      overflowY: down > 0 ? "scroll" : "hidden",
    });
  }

  /** How many device pixels of the plot are hidden to the left, and above. */
  get offsets(): Point {
    const { range } = this.#content;
    const cssRange = this.#cssRange();
    const [x, y] = [this.element.scrollLeft, this.element.scrollTop].map((position, i) =>
      // A browser rounds the range, and so may stop a fraction of a pixel short of its end.
      position > 0 && cssRange[i] - position < 1
        ? range[i]
        : clamp(Math.round((position / cssRange[i]) * range[i]) || 0, 0, range[i]),
    );
    return [x, y];
  }

  set offsets(offsets: Point) {
    const { range } = this.#content;
    const [left, top] = this.#cssRange().map((length, i) => (offsets[i] / range[i]) * length || 0);
    this.element.scrollTo({ left, top, behavior: "instant" });
  }

  /** Puts the surface back where it was. */
  remove(): void {
    this.element.replaceWith(this.#surface);
    this.#surface.style.position = "absolute";
  }

  #cssRange(): number[] {
    const { range, ratio } = this.#content;
    return range.map((length) => Math.min(length / ratio, LONGEST_RANGE));
  }
}
