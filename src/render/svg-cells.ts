import { hex, type Rgba, TRANSPARENT, unpack } from "../color/rgba.ts";
import type { Box, RectMark } from "../figure/marks.ts";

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
export function cellPaths(shapes: readonly RectMark[], radius: number): string {
  const paths = new Paths();
  for (const shape of shapes) paths.add(shape.color, shape, radius);
  return radius > 0 ? String(paths) : `<g shape-rendering="crispEdges">${paths}</g>`;
}

function rounded(width: number, height: number, r: number): string {
  const arc = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `h${across}${arc(r, r)}v${down}${arc(-r, r)}h${-across}${arc(-r, -r)}v${-down}${arc(r, -r)}`;
}
