import { add, ancestry, styleOf } from "./elements.ts";

/** The space that a container offers, in CSS pixels. */
export interface Room {
  width: number;
  height: number;
  /** Whether the height comes from the content, so that the picture must choose one. */
  isOpen: boolean;
  /** What it may then choose from, as under `min-height` and `max-height`. */
  limits?: [least: number, most: number];
}

/** The width asked of a container that shrinks to fit, such as a float or a dialog. */
export const USUAL_WIDTH = 640;
/** A flexible track that is lower than this has had no room shared out to it. */
const LEAST_SHARE = 48;
const SCROLLBAR = 20;
const TALL = 1e5;

/**
 * Negotiates a size with the page. The canvas is out of the flow, so it can never hold its
 * container open. An empty spacer stands in for it, as wide as the page likes.
 */
export class Sizer {
  /** Undefined while the container is hidden, or outside the page. */
  room?: Room;
  readonly #root: HTMLElement;
  readonly #spacer: HTMLElement;
  #held = { width: 0, height: 0 };

  constructor(root: HTMLElement) {
    this.#root = root;
    // This track makes the least width 0, and the preferred one the usual width.
    const track = `display:grid;grid-template-columns:minmax(0,${USUAL_WIDTH}px)`;
    this.#spacer = add(root, "div", `${track};height:0`);
  }

  measure(): void {
    const isShown = this.#root.getClientRects().length > 0;
    this.room = isShown
      ? { ...this.#probe(), width: this.#length("width"), height: this.#length("height") }
      : undefined;
  }

  /** Asks for a width of the picture's own, or with none for whatever there is. */
  holdWidth(width: number | undefined): void {
    this.#spacer.style.width = width ? `${width}px` : "";
  }

  /** Asks for a height that suits a width. Returns the height that the page gives, if another. */
  holdHeight(wanted: number, width: number): number | undefined {
    const [least, most] = this.room?.limits ?? [0, Infinity];
    const height = Math.max(least, Math.min(wanted, most));
    // If a scrollbar took the width, a lower picture would remove it, and so on for ever.
    const lost = this.#held.width - width;
    if (!(lost > 0 && lost <= SCROLLBAR && Math.abs(this.#held.height - height) <= 2 * SCROLLBAR)) {
      this.#held = { width, height };
      this.#spacer.style.height = `${height}px`;
    }
    const given = this.#length("height");
    // Or the next measure would take our own change for news, and paint again.
    if (this.room) this.room.height = given;
    return height !== wanted || Math.abs(given - this.#held.height) >= 1 ? given : undefined;
  }

  #probe(): Pick<Room, "isOpen" | "limits"> {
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
    // A page that was shorter for a moment has lost its place.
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
 * Whether the first of a chain of ancestors is given a height. No style says so, and therefore this
 * tries it with other contents, and watches the heights of them all.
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
  // A share that overflows, or has room to spare, is not what gave the height: a neighbour did.
  return !overflows(chain[limit]) && heightsWith(empty[0] + 2)[limit - 1] > empty[limit - 1];
}

/** The least and the most content that the second of the chain has room for. */
function limitsOf(
  container: Element,
  heightsWith: (content: number) => number[],
  tall: number[],
): Room["limits"] {
  const style = styleOf(container);
  const rim = [style.paddingTop, style.paddingBottom, style.borderTopWidth, style.borderBottomWidth]
    .map(parseFloat)
    .reduce((sum, length) => sum + length);
  return [
    parseFloat(style.minHeight) > 0 ? heightsWith(0)[1] - rim : 0,
    // An inline container, or a collapsed one, has a height that says nothing of its room.
    tall[1] < TALL && tall[1] > rim && style.display !== "inline" ? tall[1] - rim : Infinity,
  ];
}

/** Its scroll height would also count a canvas that has yet to shrink. */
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
