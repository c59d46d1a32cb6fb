import { hex } from "../../color/rgba.ts";
import { valuesOfCells } from "../../figure/axis/resolved-axis.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import type { Point } from "../../figure/marks.ts";
import { cellValue } from "../../figure/plot/cell.ts";
import type { CellEvent } from "../view.ts";

/** A cell as listeners and tooltips get it. */
export function cellOf(
  heatmap: PreparedHeatmap,
  [column, row]: Point,
  rect: CellEvent["rect"],
  event: Event,
  panelKey: Pick<CellEvent, "panel">,
): CellEvent {
  const { grid, colored } = heatmap;
  const known = cellValue(heatmap, column, row);
  const { code } = colored.cellAt(row * grid.width + column);
  const x = valuesOfCells(heatmap.x, [column, column + 1]);
  const y = valuesOfCells(heatmap.y, [row, row + 1]);
  const cell = {
    ...panelKey,
    ...known,
    ...(x && { x }),
    ...(y && { y }),
    color: hex(colored.coloring.colors[code]),
    rect,
  };
  return Object.defineProperty(cell, "event", { value: event });
}

/** Whether there is a cell here to point at: inside the grid, and neither padding nor masked. */
export function isPainted({ grid }: PreparedHeatmap, [column, row]: Point): boolean {
  const isInside = column >= 0 && column < grid.width && row >= 0 && row < grid.height;
  return isInside && !grid.blank?.[row * grid.width + column];
}
