import { FairheatError } from "../../error/fairheat-error.ts";
import { MAX_CELLS } from "../../grid/limits.ts";

/** Refuses a grid that is still being built, and has grown past `maxCells`. */
export function checkCells(width: number, height: number, maxCells: number, advice = ""): void {
  if (Math.max(width * height, width, height) <= maxCells) return;
  const limit = maxCells === MAX_CELLS ? `${MAX_CELLS} (2^28)` : maxCells;
  const cause = `the grid would be at least ${width} x ${height} cells, over the limit of ${limit}.`;
  throw new FairheatError("limit", `${cause} ${advice}`.trim());
}
