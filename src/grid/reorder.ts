import { checkGrid } from "./check/check-grid.ts";
import { plainGrid } from "./dense-grid.ts";
import type { Grid, GridInput } from "./grid.ts";
import { joinGrids } from "./join/join.ts";
import { type LinePlan, picking, unchanged } from "./join/placement.ts";

/** Rows or columns in their new order: the index of an old one, or the label of a new, empty one. */
export type LineOrder = readonly (number | string)[];

/** A copy of a grid with some of its rows or columns, each at most once, in a given order. */
export function reorder(
  input: GridInput,
  { rows, columns }: { rows?: LineOrder; columns?: LineOrder },
): Grid {
  const grid = checkGrid(input);
  return plainGrid(joinGrids([grid], planOf(rows, grid.height), planOf(columns, grid.width)));
}

function planOf(lines: LineOrder | undefined, count: number): LinePlan {
  if (!lines) return unchanged(count);
  const labels = new Map<number, string>();
  const picks = lines.map((line, index) => {
    if (typeof line === "number") return line;
    labels.set(index, line);
    return -1;
  });
  return { ...picking(picks, count), ...(labels.size > 0 && { labels }) };
}
