import { clamp } from "../../numeric/clamp.ts";
import { add, ancestry, styleOf } from "./elements.ts";

/** The space that a container offers, in CSS pixels. */
export interface PageRoom {
  width: number;
  height: number;
  /** Whether the height comes from the content, so that the picture must choose one. */
  isOpen: boolean;
  /** The heights that it may then choose from, as `min-height` and `max-height` set them. */
  limits?: [least: number, most: number];
}

/** The width asked of a container that shrinks to fit, such as a float or a dialog. */
export const USUAL_WIDTH = 640;
/** A flex or grid item that is lower than this when empty has been given no share of a height. */
const LEAST_SHARE = 48;
/** The most width that a scroll bar takes. */
const SCROLLBAR = 20;
/** A height that is more than any container has. */
const TALL = 1e5;

/**
 * Works out the size that the page has for a view. The canvas is positioned absolutely, so that it
 * never stops its container from shrinking. An empty spacer takes up room in its place.
 */
export class Sizer {
  /** Undefined while the container is hidden, or outside the page. */
  room?: PageRoom;
  readonly #root: HTMLElement;
  readonly #spacer: HTMLElement;
  #held = { width: 0, height: 0 };

  constructor(root: HTMLElement) {
    this.#root = root;
    // With this column, the spacer prefers the usual width, but can shrink to 0.
    const track = `display:grid;grid-template-columns:minmax(0,${USUAL_WIDTH}px)`;
    this.#spacer = add(root, "div", `${track};height:0`);
  }

  measure(): void {
    const isShown = this.#root.getClientRects().length > 0;
    this.room = isShown
      ? { ...this.#probe(), width: this.#length("width"), height: this.#length("height") }
      : undefined;
  }

  /** Makes the spacer as wide as a picture of fixed width, or with none lets it follow the page. */
  holdWidth(width: number | undefined): void {
    this.#spacer.style.width = width ? `${width}px` : "";
  }

  /** Asks for the height that suits a width. If the page gives another height, this returns it. */
  holdHeight(wanted: number, width: number): number | undefined {
    const [least, most] = this.room?.limits ?? [0, Infinity];
    const height = clamp(wanted, least, most);
    // A taller picture can bring a scroll bar, which makes it narrower and so lower, which removes
    // the scroll bar again. The height is kept in that case, or this would repeat for ever.
    const lost = this.#held.width - width;
    if (!(lost > 0 && lost <= SCROLLBAR && Math.abs(this.#held.height - height) <= 2 * SCROLLBAR)) {
      this.#held = { width, height };
      this.#spacer.style.height = `${height}px`;
    }
    const given = this.#length("height");
    // Otherwise the next `measure` would see our own change as a resize, and paint again.
    if (this.room) this.room.height = given;
    return height !== wanted || Math.abs(given - this.#held.height) >= 1 ? given : undefined;
  }

  #probe(): Pick<PageRoom, "isOpen" | "limits"> {
    const chain = ancestry(this.#root).filter((each) => each.getClientRects().length > 0);
    const heightsWith = (height: number): number[] => {
      this.#spacer.style.height = `${height}px`;
      return chain.map((each) => (each as HTMLElement).offsetHeight);
    };
    const scrolls = chain.map((each) => each.scrollTop);
    const [now, tall] = [heightsWith(this.#held.height), heightsWith(TALL)];
    const isOpen = !hasHeight(chain, heightsWith, now, tall);
    const limits = isOpen && chain[1] ? limitsOf(chain[1], heightsWith, tall) : undefined;
    if (!isOpen) this.#held = { width: 0, height: 0 };
    heightsWith(this.#held.height);
    // Probing made the page shorter for a moment, which may have scrolled it.
    chain.forEach((each, i) => {
      if (each.scrollTop !== scrolls[i]) each.scrollTo({ top: scrolls[i], behavior: "instant" });
    });
    return { isOpen, limits };
  }

  /** Unlike a bounding box, the computed style ignores the transforms of ancestors. */
  #length(name: "width" | "height"): number {
    return parseFloat(styleOf(this.#root)[name]) || 0;
  }
}

/**
 * Whether the page gives the first element of `chain` a height, rather than taking it from the
 * content. No computed style tells, so this changes the content's height and sees which of the
 * element's ancestors follow. `now` and `tall` are their heights with the present and a tall content.
 */
function hasHeight(
  chain: Element[],
  heightsWith: (content: number) => number[],
  now: number[],
  tall: number[],
): boolean {
  const limit = tall.findIndex((height, i) => height === now[i]);
  const isShared = limit > 0 && sharesOut(chain[limit], chain[limit - 1]);
  const isTableCell = chain.length > 1 && styleOf(chain[1]).display === "table-cell";
  if (limit !== 0 && !isShared && !isTableCell) return false;

  const empty = heightsWith(0);
  if (empty[0] === tall[0]) return true;
  if (empty[0] < LEAST_SHARE) return false;
  if (!isShared) return true;
  // If the flex or grid container overflows or has room to spare, the height came from a neighbour.
  return !overflows(chain[limit]) && heightsWith(empty[0] + 2)[limit - 1] > empty[limit - 1];
}

/** The least and the greatest height of content that the container has room for. */
function limitsOf(
  container: Element,
  heightsWith: (content: number) => number[],
  tall: number[],
): PageRoom["limits"] {
  const style = styleOf(container);
  const frame = [
    style.paddingTop,
    style.paddingBottom,
    style.borderTopWidth,
    style.borderBottomWidth,
  ]
    .map(parseFloat)
    .reduce((sum, length) => sum + length);
  return [
    parseFloat(style.minHeight) > 0 ? heightsWith(0)[1] - frame : 0,
    // An inline container, or a collapsed one, has a height that says nothing of its room.
    tall[1] < TALL && tall[1] > frame && style.display !== "inline" ? tall[1] - frame : Infinity,
  ];
}

/** This goes by the children's boxes, since `scrollHeight` would count a canvas that has yet to shrink. */
function overflows(parent: Element): boolean {
  const end = parent.getBoundingClientRect().bottom - parent.scrollTop;
  return [...parent.children].some((child) => child.getBoundingClientRect().bottom > end + 1);
}

/** Whether a box gives a child what is left of its height, as `1fr` and `flex: 1` do. */
function sharesOut(parent: Element, child: Element): boolean {
  const { display, alignContent } = styleOf(parent);
  if (display.endsWith("flex")) return +styleOf(child).flexGrow > 0;
  return display.endsWith("grid") && ["normal", "stretch"].includes(alignContent);
}
