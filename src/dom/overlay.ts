import type { Box } from "../figure/marks.ts";
import { add, type Stage } from "./stage.ts";

const FLOATING = "position:absolute;display:none;box-sizing:border-box;";
const OUTLINED = `${FLOATING}pointer-events:none;box-shadow:0 0 0 1px var(--_ground),0 0 0 2.5px var(--_ink);`;
const CARD =
  "color:var(--_ink);background:var(--_ground);font:inherit;border-radius:6px;" +
  "border:1px solid color-mix(in srgb,var(--_ink) 25%,transparent);box-shadow:0 2px 10px #0003;";
/** In CSS pixels: the least size of a mark, and the distance from a tooltip to what it is about. */
const [SMALLEST_MARK, TOOLTIP_GAP] = [3, 10];

/** The elements that lie over the canvas, so that hovering repaints nothing. */
export class Overlay {
  readonly cursor: HTMLElement;
  readonly brush: HTMLElement;
  readonly marker: HTMLElement;
  readonly reset: HTMLButtonElement;
  readonly #tooltip: HTMLElement;
  readonly #announcer: HTMLElement;

  constructor({ root, surface }: Stage) {
    const part = <Node extends HTMLElement>(name: string, node: Node): Node =>
      Object.assign(node, { className: `fairheat-${name}` });
    this.brush = part("brush", add(surface, "div", `${OUTLINED}background:#fff3`));
    this.cursor = part("cursor", add(surface, "div", OUTLINED));
    this.marker = part(
      "marker",
      add(
        surface,
        "div",
        `${FLOATING}pointer-events:none;background:var(--_ink);box-shadow:0 0 0 1px var(--_ground)`,
      ),
    );
    this.reset = part(
      "reset",
      add(
        root,
        "button",
        `${FLOATING}${CARD}padding:4px 10px;cursor:pointer;white-space:nowrap;translate:calc(-100% - 8px) 8px`,
      ),
    );
    Object.assign(this.reset, { type: "button", textContent: "Reset zoom" });
    this.#tooltip = part(
      "tooltip",
      add(
        root,
        "div",
        `${CARD}display:none;position:fixed;inset:auto;z-index:9;margin:0;padding:6px 10px;width:max-content;max-width:280px;overflow-wrap:anywhere;pointer-events:none`,
      ),
    );
    // As a popover it is in the top layer, where no ancestor can clip or transform it.
    this.#tooltip.popover = "manual";
    this.#tooltip.setAttribute("role", "tooltip");
    this.#announcer = add(
      root,
      "div",
      "position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)",
    );
    this.#announcer.setAttribute("aria-live", "polite");
  }

  /** Shows a part on a box of device pixels, or with no box hides it. */
  place(part: HTMLElement, box: Box | undefined, ratio: number): void {
    part.style.display = box ? "block" : "none";
    if (!box) return;
    const [width, height] = [box.width, box.height].map((length) =>
      Math.max(length / ratio, SMALLEST_MARK),
    );
    part.style.left = `${(box.x + box.width / 2) / ratio - width / 2}px`;
    part.style.top = `${(box.y + box.height / 2) / ratio - height / 2}px`;
    if (part !== this.reset)
      Object.assign(part.style, { width: `${width}px`, height: `${height}px` });
  }

  /** Shows lines of text beside a part, inside the window, or with no lines hides the tooltip. */
  tell(lines: readonly string[] = [], about: HTMLElement = this.cursor): void {
    const tooltip = this.#tooltip;
    tooltip.replaceChildren();
    tooltip.style.display = lines.length > 0 ? "block" : "none";
    if (tooltip.isConnected) tooltip.togglePopover?.(lines.length > 0);
    if (lines.length === 0) return;
    lines.forEach(
      (line, i) => (add(tooltip, "div", i === 0 ? "font-weight:600" : "").textContent = line),
    );

    Object.assign(tooltip.style, { left: "0", top: "0" });
    const [own, target] = [tooltip.getBoundingClientRect(), about.getBoundingClientRect()];
    const { clientWidth } = tooltip.ownerDocument.documentElement;
    const within = (at: number, length: number, room: number): number =>
      Math.max(4, Math.min(at, room - length - 4));
    const above = target.top - own.height - TOOLTIP_GAP;
    const left = within(target.left + target.width / 2 - own.width / 2, own.width, clientWidth);
    const top = within(above < 4 ? target.bottom + TOOLTIP_GAP : above, own.height, innerHeight);
    // An ancestor's CSS zoom reaches even the top layer.
    const zoom = tooltip.currentCSSZoom ?? 1;
    Object.assign(tooltip.style, {
      left: `${(left - own.left) / zoom}px`,
      top: `${(top - own.top) / zoom}px`,
    });
  }

  announce(text: string): void {
    this.#announcer.textContent = text;
  }
}
