import type { Box } from "../../figure/marks.ts";
import { add, placeOver } from "./elements.ts";
import type { Stage } from "./stage.ts";

// Forced colours would remove the shadows and backgrounds, which are all that these elements have.
const FLOATING =
  "position:absolute;display:none;box-sizing:border-box;pointer-events:none;forced-color-adjust:none;";
const OUTLINED = `${FLOATING}box-shadow:0 0 0 1px var(--_background);outline:2px solid var(--_text);outline-offset:1px;`;
const LINE = `${FLOATING}background:var(--_text);box-shadow:0 0 0 1px var(--_background);`;
const UNSEEN = "position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** Each part's class name, its style, and its least size in CSS pixels. */
const PARTS = {
  veil: ["veil", `${FLOATING}box-shadow:0 0 0 20000px var(--_background);opacity:.4`, 0],
  brush: ["brush", OUTLINED, 3],
  columnLine: ["crosshair", `${LINE}opacity:.75`, 1],
  rowLine: ["crosshair", `${LINE}opacity:.75`, 1],
  cursor: ["cursor", OUTLINED, 3],
  branch: ["branch", OUTLINED, 3],
  range: ["range", OUTLINED, 3],
  marker: ["marker", LINE, 3],
  label: ["label-hover", `${FLOATING}border-radius:3px;background:var(--_text);opacity:.12`, 3],
} as const;

export type OverlayPart = keyof typeof PARTS;

/** The outlines and lines over the canvas. They are elements, so moving them repaints nothing. */
export class Overlay {
  readonly parts: Record<OverlayPart, HTMLElement>;
  readonly #announcer: HTMLElement;

  constructor({ root, surface, addControl }: Stage) {
    const parts = Object.entries(PARTS).map(([key, [name, css]]) => [
      key,
      add(surface, "div", css, name),
    ]);
    this.parts = Object.fromEntries(parts);
    this.#announcer = addControl(root, "div", UNSEEN);
    this.#announcer.setAttribute("aria-live", "polite");
  }

  /** Shows a part on a box of the canvas, or with no box hides it. */
  place(part: OverlayPart, box: Box | undefined, ratio: number): void {
    this.parts[part].style.display = box ? "block" : "none";
    if (box) placeOver(this.parts[part], box, ratio, PARTS[part][2]);
  }

  /** Outlines a selection, and fades the rest of the plot. */
  select(box: Box | undefined, plot: Box | undefined, ratio: number): void {
    this.place("brush", box, ratio);
    this.place("veil", box, ratio);
    if (!box || !plot) return;
    const [top, left] = [plot.y - box.y, plot.x - box.x];
    const insets = [top, box.width - plot.width - left, box.height - plot.height - top, left];
    this.parts.veil.style.clipPath = `inset(${insets.map((inset) => `${inset / ratio}px`).join(" ")})`;
  }

  /** Has a screen reader say some lines. */
  announce(lines: readonly string[]): void {
    this.#announcer.textContent = lines.join(", ");
  }
}
