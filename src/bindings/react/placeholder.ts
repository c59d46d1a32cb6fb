import { add } from "../../dom/surface/elements.ts";
import type { HeatmapOptions } from "../../figure/options.ts";

/** In CSS pixels, for an element that has no size of its own and has never shown a grid. */
const DEFAULT_SIZE = { width: 720, height: 320 };

/** A quiet box with a line of text, which stands in for the view and takes the same room. */
export class Placeholder {
  readonly #container: HTMLElement;
  #box?: HTMLElement;
  #size = DEFAULT_SIZE;

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  /** Notes the room that the view takes, if there is one to see. */
  measure(): void {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = this.#view ?? {};
    if (height > 0) this.#size = { width, height };
  }

  show(role: "status" | "alert", text: string, { width, height }: HeatmapOptions): void {
    this.measure();
    if (this.#view) this.#view.hidden = true;
    const box = (this.#box ??= add(this.#container, "div", ""));
    box.className = "fairheat-notice";
    box.setAttribute("role", role);
    if (box.textContent !== text) box.textContent = text;
    // The grid's one track asks for the view's size, but shrinks to a container that has its own.
    box.style.cssText = `
      display: grid;
      grid-template: minmax(min-content, ${this.#size.height}px) / minmax(0, ${this.#size.width}px);
      place-content: center;
      place-items: center;
      width: ${width ? `${width}px` : "100%"};
      height: ${height ? `${height}px` : "100%"};
      box-sizing: border-box;
      padding: 0 16px;
      border-radius: 6px;
      background: #88888814;
      font-size: 13px;
      text-align: center;
      overflow-wrap: anywhere`;
  }

  hide(): void {
    if (!this.#box) return;
    if (this.#view) this.#view.hidden = false;
    this.#box.remove();
    this.#box = undefined;
  }

  get #view(): HTMLElement | null {
    return this.#container.querySelector(":scope > .fairheat");
  }
}
