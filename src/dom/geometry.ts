import {
  bandAtPixel,
  bandOfCell,
  type Bands,
  cellSpan,
  pixelSpan,
  type Span,
  type Viewport,
} from "../figure/axis/bands.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { Box } from "../figure/marks.ts";
import type { Pair } from "./lens.ts";

/** A point on the screen in the canvas's own pixels, whatever scale or zoom its ancestors have. */
export function canvasPoint(canvas: HTMLCanvasElement, [clientX, clientY]: Pair): Pair {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  return [((clientX - left) * canvas.width) / width, ((clientY - top) * canvas.height) / height];
}

export function plotBox({ x, y, columns, rows }: Cells): Box {
  return { x, y, width: columns.size, height: rows.size };
}

export function contains({ x, y, width, height }: Box, point: Pair, slack = 0): boolean {
  return (
    point[0] >= x - slack &&
    point[0] < x + width + slack &&
    point[1] >= y - slack &&
    point[1] < y + height + slack
  );
}

/** The column band and the row band at a point, or the nearest ones. */
export function blockAt({ x, y, columns, rows }: Cells, point: Pair): Pair {
  return [bandAtPixel(columns, point[0] - x), bandAtPixel(rows, point[1] - y)];
}

/** The cells under a point, or under the nearest point of the plot. */
export function cellsAt(cells: Cells, point: Pair): Viewport {
  const [column, row] = blockAt(cells, point);
  const span = (bands: Bands, band: number): Span => [bands.cells[band], bands.cells[band + 1]];
  return { columns: span(cells.columns, column), rows: span(cells.rows, row) };
}

export function oneCell([column, row]: Pair): Viewport {
  return { columns: [column, column + 1], rows: [row, row + 1] };
}

/** The least region that holds two others. */
export function union(a: Viewport, b: Viewport): Viewport {
  const join = (one: Span, other: Span): Span => [
    Math.min(one[0], other[0]),
    Math.max(one[1], other[1]),
  ];
  return { columns: join(a.columns, b.columns), rows: join(a.rows, b.rows) };
}

/** The pixels of the part of a region that is in view. */
export function boxOf(cells: Cells, region: Viewport): Box | undefined {
  const [across, down] = [
    pixelsOf(cells.columns, region.columns),
    pixelsOf(cells.rows, region.rows),
  ];
  if (!across || !down) return undefined;
  return {
    x: cells.x + across[0],
    y: cells.y + down[0],
    width: across[1] - across[0],
    height: down[1] - down[0],
  };
}

function pixelsOf(bands: Bands, [start, end]: Span): Span | undefined {
  const [first, last] = cellSpan(bands);
  if (end <= first || start >= last) return undefined;
  const edges = [start, end - 1].flatMap((cell) => pixelSpan(bands, bandOfCell(bands, cell)));
  return [Math.min(...edges), Math.max(...edges)];
}
