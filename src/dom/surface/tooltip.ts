import { clamp } from "../../numeric/clamp.ts";
import type { Lifetime } from "../lifetime.ts";
import { add, CARD, windowOf } from "./elements.ts";
import type { Stage } from "./stage.ts";

/** Lines of text, or the caller's own node. */
export type TooltipContent = readonly string[] | Node;

/** In CSS pixels: the distance to the element that a tooltip is about. */
const GAP = 10;
/** In CSS pixels: the least distance to the window's edge. */
const MARGIN = 4;

/** The card beside a cell. */
export class Tooltip {
  readonly #card: HTMLElement;
  #about?: HTMLElement;

  constructor({ root, addControl }: Stage, lifetime: Lifetime) {
    const card = (this.#card = addControl(
      root,
      "div",
      `${CARD}display:none;position:fixed;inset:auto;z-index:9;margin:0;padding:6px 10px;width:max-content;` +
        "max-width:min(320px,100vw - 8px);overflow-wrap:anywhere;pointer-events:none;box-shadow:0 2px 10px #0003",
      "tooltip",
    ));
    // As a popover it is in the top layer, where no ancestor can clip or transform it.
    card.popover = "manual";
    card.setAttribute("role", "tooltip");
    // A framework fills its node a moment after returning it, which changes the card's size.
    const { ResizeObserver } = windowOf(root);
    const sizes = ResizeObserver && new ResizeObserver(() => this.place());
    sizes?.observe(card);
    lifetime.onEnd(() => sizes?.disconnect());
  }

  /** Shows content beside an element, or with no lines hides the card. */
  show(content: TooltipContent = [], about?: HTMLElement): void {
    const card = this.#card;
    if ("nodeType" in content) {
      if (card.firstChild !== content) card.replaceChildren(content);
    } else {
      card.replaceChildren();
      content.forEach((line, i) => {
        // Each line takes its direction from its own text, so "−40" is not reversed in a right-to-left page.
        const css = `unicode-bidi:plaintext;white-space:pre-line;${i === 0 ? "font-weight:600" : ""}`;
        add(card, "div", css).textContent = line;
      });
    }
    this.#about = card.firstChild ? about : undefined;
    this.place();
  }

  /** Keeps the card beside its element and inside the window, and hides it while that is outside. */
  place(): void {
    const card = this.#card;
    const target = this.#about?.getBoundingClientRect();
    const { innerHeight } = windowOf(card);
    const isShown = target !== undefined && target.bottom >= 0 && target.top <= innerHeight;
    card.style.display = isShown ? "block" : "none";
    if (card.isConnected) card.togglePopover?.(isShown);
    if (!isShown) return;

    Object.assign(card.style, { left: "0", top: "0" });
    const own = card.getBoundingClientRect();
    const { clientWidth } = card.ownerDocument.documentElement;
    const above = target.top - own.height - GAP;
    const left = within(target.left + target.width / 2 - own.width / 2, own.width, clientWidth);
    const top = within(above < MARGIN ? target.bottom + GAP : above, own.height, innerHeight);
    // An ancestor's CSS zoom reaches even the top layer.
    const zoom = card.currentCSSZoom ?? 1;
    Object.assign(card.style, {
      left: `${(left - own.left) / zoom}px`,
      top: `${(top - own.top) / zoom}px`,
    });
  }
}

function within(at: number, length: number, room: number): number {
  return clamp(at, MARGIN, room - length - MARGIN);
}
