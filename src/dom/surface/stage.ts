import { isDark } from "../../color/contrast.ts";
import { hex } from "../../color/rgba.ts";
import { describe } from "../../figure/describe.ts";
import type { Figure } from "../../figure/figure.ts";
import type { PreparedFigure } from "../../figure/heatmap.ts";
import type { Point } from "../../figure/marks.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import { type Context, measureWith, paintFigure, stageCells } from "../../render/canvas.ts";
import type { MeasureText } from "../../text/text-width.ts";
import { ScrollBox } from "../scroll/scroll-box.ts";
import { add, setAttributes, windowOf } from "./elements.ts";

const ROOT = "position:relative;width:100%;height:100%;min-width:0;break-inside:avoid";
// A canvas writes text in its element's direction, and figures are laid out from left to right.
const SURFACE =
  "position:absolute;top:0;left:0;width:0;direction:ltr;outline-offset:-2px;" +
  "user-select:none;-webkit-user-select:none;-webkit-touch-callout:none";

/** The cache of text widths is emptied when it has more than this many. */
const MOST_WIDTHS = 5000;

/** A view's canvas, and the elements that hold it. */
export class Stage {
  readonly root: HTMLElement;
  /** Holds the canvas and what lies over it, and takes the focus. */
  readonly surface: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** The visible canvas, and a hidden one on which the cells are painted first. */
  readonly canvases: readonly HTMLCanvasElement[];
  /** False under jsdom, where a view has its elements and its state, but no picture. */
  readonly canPaint: boolean;
  /** True from `beforeprint` to `afterprint`. */
  isPrinting = false;
  /** Holds the surface while the view scrolls. */
  scrollBox?: ScrollBox;
  /** Where the scroll box was when it was removed for printing. */
  #offsetsBeforePrint?: Point;
  /** The elements that only an interactive view has, each with its parent. */
  readonly #controls = new Map<HTMLElement, HTMLElement>();
  /** The width of each text as last measured, since a frame mostly has the same ones as the last. */
  readonly #widths = new Map<string, { size: number; weight: number; width: number }>();
  #measuredFont?: string;

  constructor(container: Element) {
    this.root = add(container, "div", ROOT);
    this.root.className = "fairheat";
    this.surface = add(this.root, "div", SURFACE);
    this.canvas = add(this.surface, "canvas", "display:block;width:0;height:0;max-width:none");
    this.canvas.setAttribute("role", "img");
    this.canvases = [this.canvas, container.ownerDocument.createElement("canvas")];
    this.canPaint = "CanvasRenderingContext2D" in windowOf(container) && "CSS" in globalThis;
  }

  /** Adds an element that is taken out again while the view is not interactive. */
  readonly addControl: typeof add = (parent, ...rest) => {
    const control = add(parent, ...rest);
    this.#controls.set(control, parent as HTMLElement);
    return control;
  };

  /** Sets what assistive technology is told: that this is an application, or only an image. */
  label(prepared: PreparedFigure, isInteractive: boolean): void {
    const { say } = prepared.locale;
    const { title } = prepared.options;
    const application = {
      tabindex: "0",
      role: "application",
      "aria-label": title || say("heatmap"),
      "aria-roledescription": say("heatmapRole"),
      "aria-description": say("keyHelp"),
    };
    setAttributes(this.surface, application, isInteractive);
    const text = describe(prepared);
    this.canvas.setAttribute(
      "aria-label",
      title && !isInteractive ? say("titled", { title, text }) : text,
    );
    for (const [control, parent] of this.#controls) {
      if (!isInteractive) control.remove();
      else if (!control.parentNode) parent.append(control);
    }
  }

  /** Adds or removes the scroll box, and returns it. */
  setScrolling(scrolls: boolean): ScrollBox | undefined {
    if (scrolls) return (this.scrollBox ??= new ScrollBox(this.surface));
    if (this.isPrinting) this.#offsetsBeforePrint ??= this.scrollBox?.offsets;
    this.scrollBox?.remove();
    return (this.scrollBox = undefined);
  }

  /** Scrolls back to where the view was before it was printed, and says whether it had to. */
  restoreScroll(): boolean {
    if (!this.scrollBox || !this.#offsetsBeforePrint) return false;
    this.scrollBox.offsets = this.#offsetsBeforePrint;
    this.#offsetsBeforePrint = undefined;
    return true;
  }

  measure({ theme }: PreparedFigure): MeasureText | undefined {
    if (!this.canPaint) return undefined;
    const measure = measureWith(this.#context(0), () => theme.font);
    if (this.#widths.size > MOST_WIDTHS || this.#measuredFont !== theme.font) this.forgetWidths();
    this.#measuredFont = theme.font;
    return (text, size, weight) => {
      const known = this.#widths.get(text);
      if (known?.size === size && known.weight === weight) return known.width;
      const width = measure(text, size, weight);
      this.#widths.set(text, { size, weight, width });
      return width;
    };
  }

  /** Has text measured anew, as it must be once a font has loaded. */
  forgetWidths(): void {
    this.#widths.clear();
  }

  paint({ theme }: PreparedFigure, figure: Figure): void {
    const { canvas, surface, root, isPrinting } = this;
    const { width, height, ratio } = figure;
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    else this.#context(0).clearRect(0, 0, width, height);
    paintFigure(this.#context(0), figure, () => theme.font, this.#context(1));
    // A picture that is too wide for the paper shrinks, since paper cannot scroll.
    Object.assign(surface.style, {
      width: `${width / ratio}px`,
      maxWidth: isPrinting ? "100%" : "",
    });
    Object.assign(canvas.style, {
      width: "100%",
      height: isPrinting ? "auto" : `${height / ratio}px`,
    });
    root.style.setProperty("--_text", hex(theme.text));
    root.style.setProperty("--_background", hex(theme.backdrop));
    root.style.font = `12px/1.4 ${theme.font}`;
    // The page may have no colour scheme that matches the theme, and scroll bars follow the scheme.
    this.scrollBox?.element.style.setProperty(
      "color-scheme",
      isDark(theme.backdrop) ? "dark" : "light",
    );
  }

  /** The cells as a PNG data URL. */
  readonly imageUrl = (cells: Cells): string => {
    stageCells(cells, this.#context(1));
    return this.canvases[1].toDataURL();
  };

  destroy(): void {
    // Safari holds a canvas's memory until it is made empty.
    for (const canvas of this.canvases) canvas.width = 0;
    this.root.remove();
  }

  #context(index: number): Context {
    return this.canvases[index].getContext("2d")!;
  }
}
