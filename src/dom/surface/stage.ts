import { hex } from "../../color/rgba.ts";
import { describe } from "../../figure/describe.ts";
import type { Figure } from "../../figure/figure.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import { type Context, measureWith, paintFigure, stageCells } from "../../render/canvas.ts";
import type { MeasureText } from "../../text/text-width.ts";
import { add, windowOf } from "./elements.ts";

/** A view's canvas, and the elements that hold it. */
export class Stage {
  readonly root: HTMLElement;
  /** Holds the canvas and what lies over it, and takes the focus. */
  readonly surface: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** With the one on which the cells are put together. */
  readonly canvases: readonly HTMLCanvasElement[];
  /** False under jsdom, where a view has its elements and its state, and no picture. */
  readonly canPaint: boolean;
  /** From `beforeprint` to `afterprint`. */
  isPrinting = false;

  constructor(container: Element) {
    const css = "position:relative;width:100%;height:100%;min-width:0;break-inside:avoid";
    this.root = add(container, "div", css);
    this.root.className = "fairheat";
    // A canvas writes in its element's direction, and the layout is made for one.
    const surface = (this.surface = add(
      this.root,
      "div",
      "position:absolute;top:0;left:0;width:0;direction:ltr;outline-offset:-2px;" +
        "user-select:none;-webkit-user-select:none;-webkit-touch-callout:none",
    ));
    this.canvas = add(surface, "canvas", "display:block;width:0;height:0;max-width:none");
    this.canvases = [this.canvas, container.ownerDocument.createElement("canvas")];
    this.canPaint = "CanvasRenderingContext2D" in windowOf(container) && "CSS" in globalThis;
    surface.tabIndex = 0;
    surface.setAttribute("role", "application");
    this.canvas.setAttribute("role", "img");
  }

  measure({ theme }: PreparedHeatmap): MeasureText | undefined {
    return this.canPaint ? measureWith(this.#context(0), () => theme.font) : undefined;
  }

  paint({ theme }: PreparedHeatmap, figure: Figure): void {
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
    root.style.setProperty("--_ink", hex(theme.text));
    root.style.setProperty("--_ground", hex(theme.backdrop));
    root.style.font = `12px/1.4 ${theme.font}`;
  }

  label(heatmap: PreparedHeatmap): void {
    const { say } = heatmap.locale;
    this.surface.setAttribute("aria-label", heatmap.options.title || say("heatmap"));
    this.surface.setAttribute("aria-roledescription", say("heatmapRole"));
    this.surface.setAttribute("aria-description", say("keyHelp"));
    this.canvas.setAttribute("aria-label", describe(heatmap));
  }

  /** The cells as a PNG data URL. */
  readonly imageUrl = (cells: Cells): string => {
    stageCells(cells, this.#context(1));
    return this.canvases[1].toDataURL();
  };

  /** Safari holds a canvas's memory until it is made empty. */
  destroy(): void {
    for (const canvas of this.canvases) canvas.width = 0;
    this.root.remove();
  }

  #context(index: number): Context {
    return this.canvases[index].getContext("2d")!;
  }
}
