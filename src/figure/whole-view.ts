import type { Viewport } from "./axis/bands.ts";
import type { PreparedCells } from "./prepare-cells.ts";

/** All of a grid's cells. */
export function wholeView({ grid }: PreparedCells): Viewport {
  return { columns: [0, grid.width], rows: [0, grid.height] };
}
