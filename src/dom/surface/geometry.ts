import { type AxisMap, pixelOfValue } from "../../figure/axis/axis-map.ts";
import {
  bandAtPixel,
  cellsOfBand,
  pixelsOfCells,
  pixelSpan,
  type Span,
  type Viewport,
} from "../../figure/axis/bands.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Box, Point } from "../../figure/marks.ts";
import type { Cells } from "../../figure/plot/cells.ts";
import { ascending, type AxisRange } from "../state/range.ts";
import type { CellEvent } from "../view.ts";

/** A pointer's place in the canvas's own pixels, whatever scale or zoom its ancestors have. */
export function canvasPoint(canvas: HTMLCanvasElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  return [((clientX - left) * canvas.width) / width, ((clientY - top) * canvas.height) / height];
}

/** A box of the canvas, in the window. */
export function windowRect(canvas: HTMLCanvasElement, box: Box): CellEvent["rect"] {
  const outer = canvas.getBoundingClientRect();
  const [across, down] = [outer.width / canvas.width || 0, outer.height / canvas.height || 0];
  const [x, y] = [outer.left + box.x * across, outer.top + box.y * down];
  const [width, height] = [box.width * across, box.height * down];
  return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
}

export function plotBox({ x, y, columns, rows }: Cells): Box {
  return { x, y, width: columns.size, height: rows.size };
}

export function contains({ x, y, width, height }: Box, point: Point, slack = 0): boolean {
  return (
    point[0] >= x - slack &&
    point[0] < x + width + slack &&
    point[1] >= y - slack &&
    point[1] < y + height + slack
  );
}

/** The panel whose plot, labels, tree or own legend is at a point. */
export function panelAt({ panels, targets }: Figure, point: Point): number | undefined {
  const index = panels.findIndex(({ cells }) => cells && contains(plotBox(cells), point));
  return index >= 0 ? index : targets.find(({ box }) => contains(box, point))?.panel;
}

/** The column band and the row band at a point, or the nearest ones. */
export function bandsAt({ x, y, columns, rows }: Cells, point: Point): Point {
  return [bandAtPixel(columns, point[0] - x), bandAtPixel(rows, point[1] - y)];
}

/** The cells under a point, or under the nearest point of the plot. A hole's span is empty. */
export function cellsAt(cells: Cells, point: Point): Viewport {
  const [column, row] = bandsAt(cells, point);
  return { columns: cellsOfBand(cells.columns, column), rows: cellsOfBand(cells.rows, row) };
}

export function oneCell([column, row]: Point): Viewport {
  return { columns: [column, column + 1], rows: [row, row + 1] };
}

/** The pixels of the part of a region that is in view. */
export function boxOf(cells: Cells, { columns, rows }: Viewport): Box | undefined {
  return boxAt(cells, pixelsOfCells(cells.columns, columns), pixelsOfCells(cells.rows, rows));
}

/** The box of some pixels across and down the plot. */
export function boxAt(
  cells: Cells,
  across: Span | undefined,
  down: Span | undefined,
): Box | undefined {
  if (!across || !down) return undefined;
  const [x, y] = [cells.x + across[0], cells.y + down[0]];
  return { x, y, width: across[1] - across[0], height: down[1] - down[0] };
}

/** The pixels of the part of a range that is in view. With no cells, it goes by its values. */
export function pixelsOfRange(map: AxisMap, range: AxisRange | undefined): Span | undefined {
  const { bands, positionScale } = map;
  if (!range) return [0, bands.size];
  const { cells = [0, 0], values } = range;
  if (cells[0] < cells[1] || !values || !positionScale) return pixelsOfCells(bands, cells);
  const [from, to] = ascending([pixelOfValue(map, values[0]), pixelOfValue(map, values[1])]);
  return to > 0 && from < bands.size ? [Math.max(0, from), Math.min(to, bands.size)] : undefined;
}

/** Where a crosshair's line crosses an axis, if that is in view. */
export function pixelOfPoint(map: AxisMap, range: AxisRange): number | undefined {
  const { bands, positionScale } = map;
  if (positionScale && Number.isFinite(range.values?.[0])) {
    const pixel = pixelOfValue(map, range.values![0]);
    return pixel >= 0 && pixel <= bands.size ? pixel : undefined;
  }
  const pixels = pixelsOfCells(bands, range.cells!);
  return pixels && (pixels[0] + pixels[1]) / 2;
}

/** The pixels of the bands at a point. */
export function bandsBox(cells: Cells, point: Point): Box | undefined {
  const [column, row] = bandsAt(cells, point);
  return boxAt(cells, pixelSpan(cells.columns, column), pixelSpan(cells.rows, row));
}

/** The cells of the smallest branch of a tree at a point. */
export function branchAt(
  { targets }: Pick<Figure, "targets">,
  point: Point,
): Partial<Viewport> | undefined {
  return targets
    .filter((target) => target.kind === "region")
    .find(({ box }) => contains(box, point))?.region;
}
