import { type Box, overlaps, type Point, type Size } from "../../figure/marks.ts";
import type { Lifetime } from "../lifetime.ts";
import { add, CARD } from "./elements.ts";
import type { Layout } from "./layout-cache.ts";
import { freeSpot } from "./free-spot.ts";
import { contains, plotBox } from "./geometry.ts";
import type { Stage } from "./stage.ts";

/** In CSS pixels: a button's height, and the space beside its words. */
const HEIGHT = 24;
const PADDING = 9;
export const BUTTON = `${CARD}height:${HEIGHT}px;min-width:0;min-height:0;margin:0;cursor:pointer;white-space:nowrap;`;

/** Paths in a box of 16 by 16, for where words have no room. */
const ICONS = {
  resetZoom: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3 14 14M5 7h4",
  resetColors: "M3 8a5 5 0 1 0 1.6-3.7L3 6M3 2.5V6h3.5",
};
type Name = keyof typeof ICONS;
const NAMES = Object.keys(ICONS) as Name[];

/** The buttons that undo a zoom and a colour range. They go where the figure has nothing. */
export class Controls {
  readonly buttons: Record<Name, HTMLButtonElement>;
  readonly #stage: Stage;
  /** By words and layout. A button stays where it is for as long as that is free. */
  readonly #spots = new Map<string, Box>();

  /** Those with no place but on the cells, as in a bare picture. They wait to be reached for. */
  readonly #hoverOnly = new Set<Name>();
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
      return Object.assign(add(stage.root, "button", css, part), { type: "button" });
    };
    this.buttons = { resetZoom: button("reset"), resetColors: button("reset-colors") };
  }

  show({ heatmap, figure }: Layout, wanted: Record<Name, boolean>): void {
    const { cells, ratio } = figure;
    const names = NAMES.filter((name) => {
      const isShown = wanted[name] && cells !== undefined && !this.#stage.isPrinting;
      this.buttons[name].style.display = isShown ? "grid" : "none";
      return isShown;
    });
    if (!cells || names.length === 0) return this.#spots.clear();

    const plot = scaled(plotBox(cells), ratio);
    const bounds = scaled({ ...figure, x: 0, y: 0 }, ratio);
    const ink = figure.marks
      .filter((mark) => mark.kind === "path" || !contains(plotBox(cells), [mark.x, mark.y], -1))
      .map((mark) => scaled(figure.plot!.context.boxOf(mark), ratio));
    const buttons: Box[] = [];
    for (const name of names) {
      const words = heatmap.locale.say(name);
      const key = JSON.stringify([words, plot, bounds]);
      let box = this.#spots.get(key);
      if (!box || [...ink, ...buttons].some((other) => overlaps(other, box!))) {
        const width = Math.ceil(this.#stage.measure(heatmap)!(words, 12, 400)) + 2 * PADDING;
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
  // In the far corner no tick comes by to move it.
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

function render(button: HTMLButtonElement, name: Name, words: string, { x, y, width }: Box): void {
  const hasWords = width > HEIGHT;
  const isDressed = button.title === words && button.style.width === `${width}px`;
  Object.assign(button.style, { left: `${x}px`, top: `${y}px`, width: `${width}px` });
  // New content under a pressed pointer would lose the click.
  if (isDressed) return;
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
