import type { Locale } from "../../text/locale.ts";
import type { Loader } from "../data/loader.ts";
import type { ViewLayout } from "./canvas-layout.ts";
import { BUTTON } from "./controls.ts";
import { add, CARD, setAttributes } from "./elements.ts";
import type { Stage } from "./stage.ts";

/** Says that a source's answer is awaited, or that it failed. */
export class Notice {
  readonly retry: HTMLButtonElement;
  readonly #surface: HTMLElement;
  readonly #card: HTMLElement;
  readonly #words: HTMLElement;

  constructor({ root, surface, addControl }: Stage) {
    this.#surface = surface;
    const css = `${CARD}position:absolute;display:none;align-items:center;gap:10px;white-space:nowrap`;
    this.#card = add(root, "div", css, "notice");
    this.#words = add(this.#card, "span", "");
    this.retry = addControl(this.#card, "button", `${BUTTON}padding:0 9px`, "retry");
    this.retry.type = "button";
  }

  show(
    status: Loader["status"],
    { say }: Locale,
    layout: ViewLayout | undefined,
    mayAlert: boolean,
  ): void {
    const { cells, figure } = layout ?? {};
    const { ratio = 1, composition } = figure ?? {};
    const { top = 0, bottom = 0 } = composition?.margins ?? {};
    const isFailed = status === "failed";
    this.#surface.setAttribute("aria-busy", String(status === "loading"));
    Object.assign(this.#card.style, {
      display: status === "idle" ? "none" : "flex",
      left: cells ? `${(cells.x + cells.columns.size / 2) / ratio}px` : "50%",
      top: cells ? `${cells.y / ratio + 8}px` : `calc(50% + ${(top - bottom) / 2 / ratio}px)`,
      translate: cells ? "-50% 0" : "-50% -50%",
      padding: isFailed ? "4px 4px 4px 10px" : "2px 10px",
      borderWidth: isFailed ? "1px" : "0",
      opacity: isFailed ? "1" : "0.85",
      background: isFailed || cells ? "var(--_background)" : "none",
      pointerEvents: isFailed ? "auto" : "none",
    });
    setAttributes(this.#words, { role: "alert" }, isFailed && mayAlert);
    this.retry.style.display = isFailed ? "" : "none";
    write(this.#words, status === "idle" ? "" : say(isFailed ? "loadFailed" : "loading"));
    write(this.retry, isFailed ? say("retry") : "");
  }
}

/** Writes only new text, since a screen reader repeats an alert each time that it is written. */
function write(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
