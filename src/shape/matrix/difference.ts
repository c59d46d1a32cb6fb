import { refuse } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import { checkGrid } from "../../grid/check/check-grid.ts";
import { type DenseGrid, plainGrid } from "../../grid/dense-grid.ts";
import type { Grid, GridInput } from "../../grid/grid.ts";
import { joinGrids } from "../../grid/join/join.ts";
import { joinCells, joinWide } from "../../grid/join/join-cells.ts";
import { chooseMatch } from "../../grid/join/match.ts";
import { matchEdges } from "../../grid/join/match-edges.ts";
import { matchLabels } from "../../grid/join/match-labels.ts";
import type { LinePlan } from "../../grid/join/placement.ts";
import { type Line, linesOf } from "../../grid/lines.ts";
import { checkPanels, eachPanel, isPanels, type Panels } from "../../grid/panels.ts";
import { compare, DEFAULT_TOLERANCE } from "../../numeric/compare.ts";
import { onSharedDays } from "../calendar/shared-days.ts";
import { checkNumbers, quantities } from "./vectors.ts";

/** Options of {@link difference}. */
export interface DifferenceOptions {
  /** Values no further apart than this differ by exactly 0, as in `compare`. Default 2^-26. */
  tolerance?: number;
}

const OPTIONS: rule.Rules<DifferenceOptions> = { tolerance: rule.checkedWhereUsed };

/**
 * After minus before, cell by cell. Rows and columns are matched by label, or else by their edges or
 * their place. Those that only one grid has are missing; the order is that of `before`, with the new
 * ones last. Two calendars are matched by day, and two sets of panels by title.
 *
 * @example
 * import { difference } from "fairheat";
 *
 * difference([[1, 5]], [[4, 3]]).values; // Float64Array [3, -2]
 */
export function difference(before: GridInput, after: GridInput, options?: DifferenceOptions): Grid;
/** The difference of each panel from the panel with the same title. */
export function difference(before: Panels, after: Panels, options?: DifferenceOptions): Panels;
/** A grid for two grids, and panels for two sets of panels. */
export function difference(
  before: GridInput | Panels,
  after: GridInput | Panels,
  options?: DifferenceOptions,
): Grid | Panels;
export function difference(
  before: GridInput | Panels,
  after: GridInput | Panels,
  options: DifferenceOptions = {},
): Grid | Panels {
  rule.shaped(OPTIONS, "difference: ")("difference", options);
  const { tolerance = DEFAULT_TOLERANCE } = options;
  rule.finiteFromZero("difference: tolerance", tolerance);
  if (!isPanels(before) && !isPanels(after)) return subtractGrids(before, after, tolerance);
  if (!isPanels(before) || !isPanels(after)) {
    refuse("difference", "one side is panels, and the other a grid. Give two of a kind.", "data");
  }
  const [old, now] = [checkPanels(before), checkPanels(after)];
  const [first, second] = [old, now].map(({ panels }) =>
    panels.map(({ title }, i) => title ?? `#${i}`),
  );
  const inNow = new Map(second.map((title, i) => [title, now.panels[i]]));
  const lone =
    first.find((title) => !inNow.has(title)) ?? second.find((title) => !first.includes(title));
  if (lone !== undefined || first.length !== inNow.size || second.length !== inNow.size) {
    const cause =
      lone === undefined ? "a panel's title is repeated" : `only one side has the panel "${lone}"`;
    refuse("difference", `${cause}. Give both the same panels.`, "data");
  }
  const panels = eachPanel(old.panels, (panel, i) =>
    subtractGrids(panel, inNow.get(first[i])!, tolerance),
  );
  return { ...old, panels };
}

function subtractGrids(before: GridInput, after: GridInput, tolerance: number): Grid {
  const given = [before, after].map((input) => {
    const grid = checkNumbers("difference", checkGrid(input));
    return { ...grid, values: quantities(grid) };
  });
  const grids = onSharedDays(given[0], given[1]);
  const [rows, columns] = [match(grids, "row"), match(grids, "column")];
  const [old, now] = grids.map((grid, i) => {
    const [down, across] = [rows, columns].map(({ count, placements }) => ({
      count,
      placements: [placements[i]],
    }));
    const alone = { grids: [grid], rows: down, columns: across };
    return joinWide(alone) ?? joinCells(alone, () => grid.values);
  });
  const values = new Float64Array(old.length);
  for (let i = 0; i < values.length; i++) values[i] = subtract(now[i]!, old[i]!, tolerance);

  const joined = joinGrids(
    grids.map((grid) => ({ ...grid, wide: undefined })),
    rows,
    columns,
  );
  const [{ title }, { title: newTitle }] = grids;
  return plainGrid({
    ...joined,
    values,
    measure: { ...given[0].measure, statistic: "difference" },
    title: title === newTitle ? title : undefined,
  });
}

function subtract(a: number | bigint, b: number | bigint, tolerance: number): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
  if (compare(a, b, tolerance) === 0) return 0;
  if (typeof a === "number" && typeof b === "number") return a - b;
  const areWhole = [a, b].every((value) => Number.isInteger(Number(value)));
  return areWhole ? Number(BigInt(a) - BigInt(b)) : Number(a) - Number(b);
}

function match(grids: readonly DenseGrid[], line: Line): LinePlan {
  const [old, now] = grids.map((grid) => linesOf(grid, line));
  const found = chooseMatch(old, now);
  if (found.by === "label") return matchLabels("difference", line, found);
  const areLabelled = old.labels !== undefined && now.labels !== undefined;
  if (!areLabelled && old.count !== now.count) {
    const cause = `before has ${old.count} ${line}s and after has ${now.count}.`;
    const advice =
      found.by === "edge"
        ? "Give both the same domain and bins."
        : `Label the ${line}s of both, so that they can be matched.`;
    refuse("difference", `${cause} ${advice}`, "data");
  }
  if (found.by === "place") return { count: old.count, placements: [0, 0] };

  // Labelled bins may differ in their range, but the same label must stand for the same values.
  const plan = matchEdges(found.first, found.second);
  if (plan?.count === old.count) return plan;
  if (plan && areLabelled) {
    return matchLabels("difference", line, {
      by: "label",
      first: old.labels!,
      second: now.labels!,
    });
  }
  const cause = `the ${line}s of the two grids cover different values.`;
  refuse("difference", `${cause} Give both the same domain and bins.`, "data");
}
