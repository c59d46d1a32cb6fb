import type { Figure } from "../figure/figure.ts";
import type { Cells } from "../figure/plot/cells.ts";

/** The cells of each panel of a figure. Panels with an empty grid are left out. */
export function cellBlocks({ panels }: Pick<Figure, "panels">): Cells[] {
  return panels.flatMap(({ cells }) => cells ?? []);
}
