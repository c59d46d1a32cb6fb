import { hex, type Rgba, TRANSPARENT, unpack } from "../color/rgba.ts";
import type { Box } from "../figure/marks.ts";
import { areTiles } from "./cell-runs.ts";
import type { Glyph } from "./raster-glyphs.ts";

/** Rectangles gathered into one path for each colour. */
export class Paths {
  readonly #paths = new Map<Rgba, { data: string; x: number; y: number }>();

  add(color: Rgba, { x, y, width, height }: Box, radius = 0): void {
    if (color === TRANSPARENT) return;
    const path = this.#paths.get(color) ?? { data: "", x: 0, y: 0 };
    const outline = radius > 0 ? rounded(width, height, radius) : `h${width}v${height}h${-width}`;
    // Each shape is placed relative to the start of the last one, since short numbers save bytes.
    const data = `${path.data}m${x + radius - path.x} ${y - path.y}${outline}z`;
    this.#paths.set(color, { data, x: x + radius, y });
  }

  toString(): string {
    let markup = "";
    for (const [color, { data }] of this.#paths) markup += `<path${paint(color)} d="${data}"/>`;
    return markup;
  }
}

/** Attributes for a fill or a stroke. Opacity is a separate attribute, since SVG 1.1 has no #rrggbbaa. */
export function paint(color: Rgba, name: "fill" | "stroke" = "fill"): string {
  const digits = hex(color);
  if (digits.length === 7) return ` ${name}="${digits}"`;
  return ` ${name}="${digits.slice(0, 7)}" ${name}-opacity="${(unpack(color)[3] / 255).toFixed(4)}"`;
}

/** The cells' rectangles as paths. */
export function cellPaths(shapes: readonly Glyph[]): string {
  const paths = new Paths();
  if (areTiles(shapes)) {
    for (const shape of shapes) paths.add(shape.color, shape);
    return `<g shape-rendering="crispEdges">${paths}</g>`;
  }
  // Sixteenths of a pixel are exact in binary, so the relative moves add up without error.
  const snap = (length: number): number => Math.round(length * 16) / 16;
  for (const { x, y, width, height, radius, color } of shapes) {
    const box = {
      x: snap(x),
      y: snap(y),
      width: 2 * snap(width / 2),
      height: 2 * snap(height / 2),
    };
    paths.add(color, box, snap(radius));
  }
  return String(paths);
}

function rounded(width: number, height: number, r: number): string {
  const arc = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `h${across}${arc(r, r)}v${down}${arc(-r, r)}h${-across}${arc(-r, -r)}v${-down}${arc(r, -r)}`;
}
