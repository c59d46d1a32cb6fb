import { hex, type Rgba, TRANSPARENT, unpack } from "../color/rgba.ts";
import { pixelSpan } from "../figure/axis/bands.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { Box } from "../figure/marks.ts";
import { cornerRadius } from "./raster.ts";

/** Rectangles gathered into one path for each colour. */
export class Paths {
  readonly #paths = new Map<Rgba, { data: string; x: number; y: number }>();

  add(color: Rgba, { x, y, width, height }: Box, radius = 0): void {
    if (color === TRANSPARENT) return;
    const path = this.#paths.get(color) ?? { data: "", x: 0, y: 0 };
    const outline = radius > 0 ? rounded(width, height, radius) : `h${width}v${height}h${-width}`;
    // Each shape starts where the last one did, and short relative moves keep the file small.
    const data = `${path.data}m${x + radius - path.x} ${y - path.y}${outline}z`;
    this.#paths.set(color, { data, x: x + radius, y });
  }

  toString(): string {
    return Array.from(this.#paths, ([color, { data }]) => `<path${fill(color)} d="${data}"/>`).join(
      "",
    );
  }
}

/** Attributes for a fill. Opacity stands apart, since SVG 1.1 has no #rrggbbaa. */
export function fill(color: Rgba): string {
  const alpha = unpack(color)[3];
  const opacity = alpha < 255 ? ` fill-opacity="${(alpha / 255).toFixed(4)}"` : "";
  return ` fill="${hex(color).slice(0, 7)}"${opacity}`;
}

/** The cells as paths, with runs of one colour merged; or undefined if there are over `most` runs. */
export function cellPaths(cells: Cells, most: number): string | undefined {
  const { columns, rows, colors } = cells;
  const radius = cornerRadius(cells);
  const merges = columns.gap === 0 && radius === 0;
  const paths = new Paths();
  let runs = 0;
  for (let row = 0; row < rows.count; row++) {
    const codes = cells.codes(row, row + 1);
    const [top, bottom] = pixelSpan(rows, row);
    for (let start = 0, end = 1; start < columns.count; start = end++) {
      const color = colors[codes[start]];
      if (merges) while (end < columns.count && colors[codes[end]] === color) end++;
      if (color !== TRANSPARENT && ++runs > most) return undefined;
      const [left, right] = [columns.pixels[start], columns.pixels[end] - columns.gap];
      paths.add(
        color,
        { x: cells.x + left, y: cells.y + top, width: right - left, height: bottom - top },
        radius,
      );
    }
  }
  return radius > 0 ? String(paths) : `<g shape-rendering="crispEdges">${paths}</g>`;
}

function rounded(width: number, height: number, r: number): string {
  const arc = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `h${across}${arc(r, r)}v${down}${arc(-r, r)}h${-across}${arc(-r, -r)}v${-down}${arc(r, -r)}`;
}
