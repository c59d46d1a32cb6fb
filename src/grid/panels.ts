import { isRecord, refuse } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { wholeAboveZero } from "../error/rules.ts";
import { show } from "../error/show.ts";
import { type DenseGrid, denseGrid } from "./dense-grid.ts";
import type { Grid, GridInput } from "./grid.ts";
import { MAX_CELLS, MAX_PANELS } from "./limits.ts";

/** Small multiples: several grids that make one figure, each under its own `title`. */
export interface Panels {
  /** The grids, in reading order. There may be up to 500, with 2^28 cells among them. */
  panels: readonly Grid[];
  /** How many panels stand side by side. Default: as many as suit the width. */
  columns?: number;
}

/** Panels whose grids have been checked. */
export interface DensePanels extends Panels {
  panels: DenseGrid[];
}

/** Whether data is meant as panels. A grid that has a key `panels` of its own is still a grid. */
export function isPanels(data: unknown): data is Panels {
  return isRecord(data) && data.panels !== undefined && data.values === undefined;
}

/**
 * Checks panels, and each of their grids with `checkPanel`. An error names the panel. A single grid
 * is taken as one panel.
 */
export function checkPanels(
  data: GridInput | Panels,
  checkPanel: (grid: GridInput) => DenseGrid = denseGrid,
): DensePanels {
  if (!isPanels(data)) return { panels: [checkPanel(data)] };
  const { panels, columns } = data;
  if (!Array.isArray(panels)) {
    refuse("panels", `they must be an array of grids, not ${show(panels)}.`, "data");
  }
  checkPanelCount(panels.length);
  if (columns !== undefined) wholeAboveZero("panels: columns", columns);
  let cells = 0;
  const checked = eachPanel(panels, (panel) => {
    const grid = checkPanel(panel);
    cells += grid.values.length;
    if (cells <= MAX_CELLS) return grid;
    throw new FairheatError("limit", `the panels so far have over ${MAX_CELLS} (2^28) cells.`);
  });
  return { panels: checked, ...(columns !== undefined && { columns }) };
}

/** Refuses more panels than a figure can have. */
export function checkPanelCount(count: number, advice = ""): void {
  if (count <= MAX_PANELS) return;
  const cause = `${count} panels are over the limit of ${MAX_PANELS}.`;
  throw new FairheatError("limit", `${cause} ${advice}`.trim());
}

/** Maps the grids of some panels. An error of our own is given the place and title of its panel. */
export function eachPanel<Panel extends GridInput, Result>(
  panels: readonly Panel[],
  change: (panel: Panel, index: number) => Result,
): Result[] {
  return Array.from(panels, (panel, index) => {
    try {
      return change(panel, index);
    } catch (error) {
      if (!(error instanceof FairheatError)) throw error;
      const title =
        isRecord(panel) && typeof panel.title === "string" ? ` (${show(panel.title)})` : "";
      throw new FairheatError(error.code, `panels[${index}]${title}: ${error.message}`);
    }
  });
}

/** Applies a transform to a grid, or to each of some panels. */
export function mapPanels(
  data: GridInput | Panels,
  transform: (grid: GridInput, index: number) => Grid,
): Grid | Panels {
  if (!isPanels(data)) return transform(data, 0);
  const checked = checkPanels(data);
  return { ...checked, panels: eachPanel(checked.panels, transform) };
}
