import { type Box, overlaps, type Point, type Size, union } from "../../figure/marks.ts";
import type { Lifetime } from "../lifetime.ts";
import { CARD } from "./elements.ts";
import type { ViewLayout } from "./canvas-layout.ts";
import { freeSpot } from "./free-spot.ts";
import { contains, plotBox } from "./geometry.ts";
import type { Stage } from "./stage.ts";

/** A button's height, in CSS pixels. */
const HEIGHT = 24;
/** The space on each side of its words. */
const PADDING = 9;
export const BUTTON = `${CARD}height:${HEIGHT}px;min-width:0;min-height:0;margin:0;cursor:pointer;white-space:nowrap;`;

/** Paths in a box of 16 by 16, for buttons that have no room for words. */
const ICONS = {
  resetZoom: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3 14 14M5 7h4",
  resetColors: "M3 8a5 5 0 1 0 1.6-3.7L3 6M3 2.5V6h3.5",
};
type ButtonName = keyof typeof ICONS;
const NAMES = Object.keys(ICONS) as ButtonName[];

/** The buttons that undo a zoom and a colour range. They are put in empty parts of the figure. */
export class Controls {
  readonly buttons: Record<ButtonName, HTMLButtonElement>;
  readonly #stage: Stage;
  /** Where each button was last put, by its words and the layout. It stays there while that is empty. */
  readonly #spots = new Map<string, Box>();

  /** Buttons that cover cells, as in a bare picture. They are shown only on hover or focus. */
  readonly #hoverOnly = new Set<ButtonName>();
  #hasMouse = false;

  constructor(stage: Stage, lifetime: Lifetime) {
    this.#stage = stage;
    for (const name of ["pointerenter", "pointerleave"] as const)
      lifetime.listen(stage.root, name, ({ pointerType }) => {
        this.#hasMouse = name === "pointerenter" && pointerType !== "touch";
        this.#reveal();
      });
    for (const name of ["focusin", "focusout"])
      lifetime.listen(stage.root, name, () => this.#reveal());
    const button = (part: string): HTMLButtonElement => {
      const css = `${BUTTON}position:absolute;display:none;padding:0;place-items:center`;
      return Object.assign(stage.addControl(stage.root, "button", css, part), { type: "button" });
    };
    this.buttons = { resetZoom: button("reset"), resetColors: button("reset-colors") };
  }

  show({ prepared, figure }: ViewLayout, wanted: Record<ButtonName, boolean>): void {
    const { ratio, panels } = figure;
    const plots = panels.flatMap(({ cells }) => (cells ? plotBox(cells) : []));
    const names = NAMES.filter((name) => {
      const isShown = wanted[name] && plots.length > 0 && !this.#stage.isPrinting;
      this.buttons[name].style.display = isShown ? "grid" : "none";
      return isShown;
    });
    if (names.length === 0) return this.#spots.clear();

    const allPlots = plots.reduce(union);
    const plot = scaled(allPlots, ratio);
    const bounds = scaled({ ...figure, x: 0, y: 0 }, ratio);
    const ink = figure.marks
      .filter((mark) => mark.kind === "path" || !contains(allPlots, [mark.x, mark.y], -1))
      .map((mark) => scaled(panels[0].plot.context.boxOf(mark), ratio));
    const buttons: Box[] = [];
    for (const name of names) {
      const words = prepared.locale.say(name);
      const key = JSON.stringify([words, plot, bounds]);
      let box = this.#spots.get(key);
      if (!box || [...ink, ...buttons].some((other) => overlaps(other, box!))) {
        const width = Math.ceil(this.#stage.measure(prepared)!(words, 12, 400)) + 2 * PADDING;
        box = spotFor(width, { plot, bounds, ink, buttons });
        if (this.#spots.size > names.length) this.#spots.clear();
        this.#spots.set(key, box);
      }
      buttons.push(box);
      render(this.buttons[name], name, words, box);
      this.#hoverOnly[overlaps(box, plot) ? "add" : "delete"](name);
    }
    this.#reveal();
  }

  #reveal(): void {
    for (const name of NAMES) {
      const button = this.buttons[name];
      const isHidden = this.#hoverOnly.has(name) && !this.#hasMouse && !button.matches(":focus");
      button.style.opacity = isHidden ? "0" : "";
      button.style.pointerEvents = isHidden ? "none" : "";
    }
  }
}

/** A place for a button with words of this width above the plot, or else for one with an icon. */
function spotFor(
  width: number,
  { plot, bounds, ink, buttons }: { plot: Box; bounds: Box; ink: Box[]; buttons: Box[] },
): Box {
  const size = (length: number): Size => ({ width: length, height: HEIGHT });
  const above = (length: number, obstacles: Box[]): Box | undefined => {
    const near: Point = [plot.x + plot.width - length, plot.y - HEIGHT - 6];
    return freeSpot(size(length), { ...bounds, height: plot.y }, obstacles, near);
  };
  // Ticks move as the view pans, but never into the bottom right corner.
  const inCorner = (obstacles: Box[]): Box | undefined =>
    freeSpot(size(HEIGHT), bounds, obstacles, [bounds.width, bounds.height]);
  const all = [plot, ...buttons, ...ink];
  return (
    above(width, all) ??
    above(HEIGHT, all) ??
    inCorner(all) ??
    inCorner([plot, ...buttons]) ??
    inCorner(buttons) ?? { x: 0, y: 0, ...size(HEIGHT) }
  );
}

function scaled({ x, y, width, height }: Box, ratio: number): Box {
  return { x: x / ratio, y: y / ratio, width: width / ratio, height: height / ratio };
}

function render(
  button: HTMLButtonElement,
  name: ButtonName,
  words: string,
  { x, y, width }: Box,
): void {
  const hasWords = width > HEIGHT;
  const isUnchanged = button.title === words && button.style.width === `${width}px`;
  Object.assign(button.style, { left: `${x}px`, top: `${y}px`, width: `${width}px` });
  // Replacing the content while the pointer is pressed on it would cancel the click.
  if (isUnchanged) return;
  button.title = words;
  button.setAttribute("aria-label", words);
  button.replaceChildren(hasWords ? words : icon(button.ownerDocument, ICONS[name]));
}

function icon(document: Document, path: string): SVGElement {
  const make = (tag: string): SVGElement =>
    document.createElementNS("http://www.w3.org/2000/svg", tag) as SVGElement;
  const svg = make("svg");
  svg.style.cssText =
    "width:16px;height:16px;fill:none;stroke:currentColor;stroke-width:1.5;stroke-linecap:round";
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(make("path")).setAttribute("d", path);
  return svg;
}
