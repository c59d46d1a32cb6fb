import type { Box } from "../../figure/marks.ts";
import { add, placeOver } from "./elements.ts";
import type { Stage } from "./stage.ts";

// Forced colours would remove the shadows and backgrounds, which are all that these elements have.
const FLOATING =
  "position:absolute;display:none;box-sizing:border-box;pointer-events:none;forced-color-adjust:none;";
const OUTLINED = `${FLOATING}box-shadow:0 0 0 1px var(--_background);outline:2px solid var(--_text);outline-offset:1px;`;
const LINE = `${FLOATING}background:var(--_text);box-shadow:0 0 0 1px var(--_background);`;
const UNSEEN = "position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** An element's class name, its style, and its least size in CSS pixels. */
type OverlayStyle = readonly [name: string, css: string, least: number];

/** A view has one of each of these. */
const PARTS = {
  cursor: ["cursor", OUTLINED, 3],
  branch: ["branch", OUTLINED, 3],
  range: ["range", OUTLINED, 3],
  marker: ["marker", LINE, 3],
  label: ["label-hover", `${FLOATING}border-radius:3px;background:var(--_text);opacity:.12`, 3],
} satisfies Record<string, OverlayStyle>;

/** Each panel has one of each of these. */
const PANEL_PARTS = {
  veil: ["veil", `${FLOATING}box-shadow:0 0 0 20000px var(--_background);opacity:.4`, 0],
  brush: ["brush", OUTLINED, 3],
  columnLine: ["crosshair", `${LINE}opacity:.75`, 1],
  rowLine: ["crosshair", `${LINE}opacity:.75`, 1],
} satisfies Record<string, OverlayStyle>;

/** The boxes on the canvas of a panel's plot, its selection and its crosshair's lines. */
export type AreaBoxes = Partial<Record<"plot" | "brush" | "columnLine" | "rowLine", Box>>;

/** The outlines and lines over the canvas. They are elements, so moving them repaints nothing. */
export class Overlay {
  readonly parts: Record<keyof typeof PARTS, HTMLElement>;
  readonly #surface: HTMLElement;
  readonly #panels: Record<keyof typeof PANEL_PARTS, HTMLElement>[] = [];
  readonly #announcer: HTMLElement;

  constructor({ root, surface, addControl }: Stage) {
    this.#surface = surface;
    this.parts = this.#addAll(PARTS);
    this.#announcer = addControl(root, "div", UNSEEN);
    this.#announcer.setAttribute("aria-live", "polite");
  }

  /** Shows a part on a box of the canvas, or with no box hides it. */
  place(part: keyof typeof PARTS, box: Box | undefined, ratio: number): void {
    show(this.parts[part], PARTS[part], box, ratio);
  }

  /** For each panel, shows the crosshair, outlines the selection, and fades the rest of the plot. */
  placeAreas(panels: readonly AreaBoxes[], ratio: number): void {
    for (const unused of this.#panels.splice(panels.length).flatMap(Object.values)) unused.remove();
    for (const [index, boxes] of panels.entries()) {
      const elements = (this.#panels[index] ??= this.#addPanel());
      for (const part of ["veil", "brush", "columnLine", "rowLine"] as const) {
        show(elements[part], PANEL_PARTS[part], boxes[part === "veil" ? "brush" : part], ratio);
      }
      const { plot, brush } = boxes;
      if (!plot || !brush) continue;
      const top = plot.y - brush.y;
      const left = plot.x - brush.x;
      const insets = [top, brush.width - plot.width - left, brush.height - plot.height - top, left];
      elements.veil.style.clipPath = `inset(${insets.map((inset) => `${inset / ratio}px`).join(" ")})`;
    }
  }

  /** Has a screen reader say some lines. */
  announce(lines: readonly string[]): void {
    this.#announcer.textContent = lines.join(", ");
  }

  /** A panel's elements go under the outline of the cell that is pointed at. */
  #addPanel(): Record<keyof typeof PANEL_PARTS, HTMLElement> {
    const elements = this.#addAll(PANEL_PARTS);
    this.parts.cursor.before(...Object.values(elements));
    return elements;
  }

  #addAll<Part extends string>(styles: Record<Part, OverlayStyle>): Record<Part, HTMLElement> {
    const entries = Object.entries<OverlayStyle>(styles);
    const elements = entries.map(([part, [name, css]]) => [
      part,
      add(this.#surface, "div", css, name),
    ]);
    return Object.fromEntries(elements);
  }
}

function show(
  element: HTMLElement,
  [, , least]: OverlayStyle,
  box: Box | undefined,
  ratio: number,
): void {
  element.style.display = box ? "block" : "none";
  if (box) placeOver(element, box, ratio, least);
}
