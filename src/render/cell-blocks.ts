import type { Figure } from "../figure/figure.ts";
import type { Cells } from "../figure/plot/cells.ts";

/** The cells of each of a figure's panels that has any. */
export function cellBlocks({ panels }: Pick<Figure, "panels">): Cells[] {
  return panels.flatMap(({ cells }) => cells ?? []);
}
