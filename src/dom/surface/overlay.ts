import type { Box } from "../../figure/marks.ts";
import { add } from "./elements.ts";
import type { Stage } from "./stage.ts";

const FLOATING = "position:absolute;display:none;box-sizing:border-box;pointer-events:none;";
const OUTLINED = `${FLOATING}box-shadow:0 0 0 1px var(--_ground),0 0 0 2.5px var(--_ink);`;
const LINE = `${FLOATING}background:var(--_ink);box-shadow:0 0 0 1px var(--_ground);`;

/** Each part's name, its style, and its least size in CSS pixels. */
const PARTS = {
  veil: ["veil", `${FLOATING}box-shadow:0 0 0 20000px var(--_ground);opacity:.4`, 0],
  brush: ["brush", OUTLINED, 3],
  columnLine: ["crosshair", `${LINE}opacity:.75`, 1],
  rowLine: ["crosshair", `${LINE}opacity:.75`, 1],
  cursor: ["cursor", OUTLINED, 3],
  branch: ["branch", OUTLINED, 3],
  range: ["range", OUTLINED, 3],
  marker: ["marker", LINE, 3],
} as const;

export type OverlayPart = keyof typeof PARTS;

/** The marks that lie over the canvas, so that moving them repaints nothing. */
export class Overlay {
  readonly parts: Record<OverlayPart, HTMLElement>;
  readonly #announcer: HTMLElement;

  constructor({ root, surface }: Stage) {
    const parts = Object.entries(PARTS).map(([key, [name, css]]) => [
      key,
      add(surface, "div", css, name),
    ]);
    this.parts = Object.fromEntries(parts);
    const unseen =
      "position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
    this.#announcer = add(root, "div", unseen);
    this.#announcer.setAttribute("aria-live", "polite");
  }

  /** Shows a part on a box of the canvas, or with no box hides it. */
  place(part: OverlayPart, box: Box | undefined, ratio: number): void {
    const { style } = this.parts[part];
    style.display = box ? "block" : "none";
    if (!box) return;
    const [width, height] = [box.width, box.height].map((length) =>
      Math.max(length / ratio, PARTS[part][2]),
    );
    Object.assign(style, {
      left: `${(box.x + box.width / 2) / ratio - width / 2}px`,
      top: `${(box.y + box.height / 2) / ratio - height / 2}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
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

  announce(lines: readonly string[]): void {
    this.#announcer.textContent = lines.join(", ");
  }
}
