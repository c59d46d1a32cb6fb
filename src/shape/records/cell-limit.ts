import { FairheatError } from "../../error/fairheat-error.ts";
import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";

/** Refuses a grid, or several `panels` of one size, that is still being built and has grown past `maxCells`. */
export function checkCells(
  width: number,
  height: number,
  maxCells: number,
  advice = "",
  panels = 1,
): void {
  if (Math.max(width * height * panels, width, height) <= maxCells) return;
  const limit = maxCells === MAX_CELLS ? `${MAX_CELLS} (2^28)` : maxCells;
  const subject = panels > 1 ? `${panels} panels would each` : "the grid would";
  const cause = `${subject} be at least ${width} x ${height} cells, over the limit of ${limit}.`;
  throw new FairheatError("limit", `${cause} ${advice}`.trim());
}

/** What no records give, when the options do not say which rows and columns there are either. */
export function emptyGrid(): Grid {
  return { width: 0, height: 0, values: new Float64Array(0) };
}
