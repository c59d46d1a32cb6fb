import { denseGrid } from "../grid/dense-grid.ts";
import type { Grid } from "../grid/grid.ts";
import { isPanels, type Panels } from "../grid/panels.ts";
import { STEPS } from "../scale/fit/steps.ts";
import { OPTION_KEYS } from "../scale/spec.ts";
import { survey, type Survey } from "../scale/fit/survey.ts";
import type { ScaleFlags } from "./flags/scale-flags.ts";

/** A picture says little if this share of its non-zero cells is in the lowest tenth of the colours. */
const DARK = 0.6;
/** Fewer cells than these can be read one by one, whatever their colours. */
const FEWEST_CELLS = 12;
/** A wider table is unlikely to have a different unit in each column. */
const MOST_MEASUREMENTS = 200;

/** A line of advice if no flag chose the scale, and the default one leaves most cells dark. */
export function darkHint(
  given: Grid | Panels,
  flags: ScaleFlags & { per?: string },
): string | undefined {
  const keys = ["scale", "per", ...OPTION_KEYS] as const;
  const grids = isPanels(given) ? given.panels : [given];
  if (grids[0]?.categories || keys.some((key) => flags[key] !== undefined)) return undefined;
  const dense = grids.map((grid) => denseGrid(grid));
  const data = survey(dense.map(({ values }) => values));
  const share = darkShare(data);
  if (share < DARK || data.sketch().length < FEWEST_CELLS) return undefined;

  const { values, width, height } = dense[0];
  const column = (x: number): Survey => {
    const step = Math.ceil(height / 1000);
    const length = Math.ceil(height / step);
    return survey([Float64Array.from({ length }, (_, i) => values[i * step * width + x])]);
  };
  const columns = Array.from({ length: width <= MOST_MEASUREMENTS ? width : 0 }, (_, x) =>
    column(x),
  );
  const advice = areInDifferentUnits(columns, data)
    ? "The columns differ in size: try --per column."
    : "Try --scale auto.";
  return `${Math.round(100 * share)}% of the cells are in the lowest tenth of the colours. ${advice}`;
}

/** Zeros do not count, since they are lowest on any scale. */
function darkShare(data: Survey): number {
  const limit = darkLimit(data);
  const others = data.sketch().filter((value) => value !== 0);
  return others.filter((value) => value < limit).length / (others.length || 1);
}

function darkLimit(data: Survey): number {
  const [lo, hi] = data.extent() ?? [0, 0];
  return lo + (hi / STEPS - lo / STEPS);
}

/** Whether many columns are dark throughout, though most would be clear on scales of their own. */
function areInDifferentUnits(columns: readonly Survey[], all: Survey): boolean {
  const limit = darkLimit(all);
  const shareThat = (test: (column: Survey) => boolean): number =>
    columns.filter(test).length / columns.length;
  return (
    shareThat((column) => (column.extent()?.[1] ?? limit) < limit) >= 1 / 2 &&
    shareThat((column) => darkShare(column) < DARK) >= 2 / 3
  );
}
