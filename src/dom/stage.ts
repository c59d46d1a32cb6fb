import { hex } from "../color/rgba.ts";
import type { Cells } from "../figure/plot/cells.ts";
import { type Figure, type Frame, layOut } from "../figure/figure.ts";
import { describe, type Heatmap } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import {
  checkCanvasSize,
  type Context,
  measureWith,
  paintFigure,
  scratchLike,
  stageCells,
} from "../render/canvas.ts";

const KEY_HELP =
  "Arrow keys move between cells, and with Shift select a range. Enter chooses a cell. Plus and minus zoom, and 0 resets.";

/** Adds an element. Its style is set through the CSSOM, which a content policy allows. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  css: string,
): HTMLElementTagNameMap[Tag] {
  const child = parent.appendChild(parent.ownerDocument.createElement(tag));
  child.style.cssText = css;
  return child;
}

/** A view's canvas, and the elements that size it. */
export class Stage {
  readonly root: HTMLElement;
  /** As tall as the container if that has a height of its own, and otherwise not tall at all. */
  readonly probe: HTMLElement;
  /** Holds the canvas and what lies over it, and takes the focus. */
  readonly surface: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly #context: Context;
  readonly #scratch: Context;

  constructor(container: Element) {
    this.root = add(container, "div", "position:relative;width:100%;height:100%");
    this.root.className = "fairheat";
    this.probe = add(this.root, "div", "height:max(100%,1px)");
    this.surface = add(
      this.root,
      "div",
      "top:0;left:0;width:0;outline-offset:-2px;user-select:none;-webkit-user-select:none",
    );
    this.canvas = add(this.surface, "canvas", "display:block;width:0;height:0;max-width:none");
    this.#context = this.canvas.getContext("2d")!;
    this.#scratch = scratchLike(this.#context)!;
    const { surface, canvas } = this;
    surface.tabIndex = 0;
    surface.setAttribute("role", "application");
    surface.setAttribute("aria-roledescription", "heatmap");
    surface.setAttribute("aria-description", KEY_HELP);
    canvas.setAttribute("role", "img");
  }

  /** The size options that fill the container, or undefined while it has no room. */
  size(
    options: HeatmapOptions,
  ): Pick<HeatmapOptions, "width" | "height" | "pixelRatio"> | undefined {
    const pixelRatio = options.pixelRatio ?? devicePixelRatio;
    if (options.cellSize || (options.width && options.height)) return { pixelRatio };
    // Unlike a bounding box, the computed style ignores the transforms of ancestors.
    const style = getComputedStyle(this.probe);
    const [width, height] = [style.width, style.height].map(
      (length) => Math.floor(parseFloat(length) * pixelRatio + 0.05) / pixelRatio,
    );
    const isCollapsed = height > 0 && height <= 1;
    if (this.probe.getClientRects().length === 0 || isCollapsed || !(options.width ?? width))
      return undefined;
    return {
      pixelRatio,
      width: options.width ?? width,
      height: options.height ?? (height || undefined),
    };
  }

  layOut(heatmap: Heatmap, frame: Frame): Figure {
    const figure = layOut(heatmap, {
      ...frame,
      measure: measureWith(this.#context, () => heatmap.tones.font),
    });
    checkCanvasSize(figure);
    return figure;
  }

  paint(heatmap: Heatmap, figure: Figure): void {
    const { canvas, surface, root, probe } = this;
    const { width, height, ratio } = figure;
    // A surface out of the flow cannot stretch the container that it is measured by.
    surface.style.position = probe.offsetHeight > 0 ? "absolute" : "relative";
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    else this.#context.clearRect(0, 0, width, height);
    paintFigure(this.#context, figure, () => heatmap.tones.font, this.#scratch);
    surface.style.width = canvas.style.width = `${width / ratio}px`;
    canvas.style.height = `${height / ratio}px`;
    root.style.setProperty("--_ink", hex(heatmap.tones.text));
    root.style.setProperty("--_ground", hex(heatmap.tones.ground));
    root.style.font = `12px/1.4 ${heatmap.tones.font}`;
    this.label(heatmap);
  }

  label(heatmap: Heatmap): void {
    this.surface.setAttribute("aria-label", heatmap.options.title || "Heatmap");
    this.canvas.setAttribute("aria-label", describe(heatmap));
  }

  /** The cells as a PNG data URL. */
  readonly imageUrl = (cells: Cells): string => {
    stageCells(cells, this.#scratch);
    return this.#scratch.canvas.toDataURL();
  };

  /** Safari holds a canvas's memory until it is made empty. */
  destroy(): void {
    this.canvas.width = this.#scratch.canvas.width = 0;
    this.root.remove();
  }
}
