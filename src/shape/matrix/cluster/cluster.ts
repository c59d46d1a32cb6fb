import { isRecord, refuse } from "../../../error/check.ts";
import * as rule from "../../../error/rules.ts";
import type { Axis, TreeMerge } from "../../../grid/axis.ts";
import { checkGrid } from "../../../grid/check/check-grid.ts";
import type { DenseGrid } from "../../../grid/dense-grid.ts";
import type { Grid, GridInput } from "../../../grid/grid.ts";
import { areSameLists, linesOf } from "../../../grid/lines.ts";
import { isPanels, mapPanels, type Panels } from "../../../grid/panels.ts";
import { reorder } from "../../../grid/reorder.ts";
import { METRICS } from "../distances.ts";
import { type Distance, DISTANCES, type Line, type Linkage, LINKAGES } from "../names.ts";
import type { Progress } from "../pairs.ts";
import { checkNumbers, isSameValue, vectorsOf } from "../vectors.ts";
import { precomputed } from "./precomputed.ts";
import { seriate, type Seriation } from "./seriate.ts";
import { seriateGroups } from "./within-groups.ts";

/** Options of {@link cluster}. */
export interface ClusterOptions {
  /** Whether to cluster the rows. Default true. */
  rows?: boolean;
  /** Whether to cluster the columns. Default true. */
  columns?: boolean;
  /** How far apart two rows or columns are. Default "euclidean". */
  distance?: Distance;
  /** How far apart two clusters are. Default "average". */
  linkage?: Linkage;
  /** Cuts the rows' tree, or either tree, into this many numbered groups. */
  groups?: number | { rows?: number; columns?: number };
  /** "groups" keeps each of an axis's own `groups` together, and clusters only within it. */
  within?: "groups";
  /** Called as the work goes on, with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

const OPTIONS: rule.Rules<ClusterOptions> = {
  rows: rule.flag,
  columns: rule.flag,
  distance: rule.oneOf(...DISTANCES),
  linkage: rule.oneOf(...LINKAGES),
  groups(name, groups) {
    if (isRecord(groups))
      rule.shaped({ rows: rule.wholeAboveZero, columns: rule.wholeAboveZero })(name, groups);
    else rule.wholeAboveZero(name, groups);
  },
  within: rule.oneOf("groups"),
  onProgress: rule.callback,
};

/** The most rows or columns that can be clustered. Their distances take 2.5 GB. */
const MOST_LINES = 25_000;

/**
 * A copy of a grid with like rows and like columns side by side, and a `tree` on each clustered
 * axis. Distances are taken over the values that both have. It takes up to 25,000 of each.
 *
 * @example
 * import { cluster } from "fairheat";
 *
 * cluster([[0], [10], [2]]).values; // Float64Array [0, 2, 10]
 */
export function cluster(input: GridInput, options?: ClusterOptions): Grid;
/** Clusters each panel by itself, so each gets its own order. */
export function cluster(input: Panels, options?: ClusterOptions): Panels;
/** A grid for a grid, and panels for panels. */
export function cluster(input: GridInput | Panels, options?: ClusterOptions): Grid | Panels;
export function cluster(input: GridInput | Panels, options: ClusterOptions = {}): Grid | Panels {
  rule.shaped(OPTIONS, "cluster: ")("cluster", options);
  return mapPanels(input, (panel, i) => {
    const count = isPanels(input) ? input.panels.length : 1;
    const grid = checkNumbers("cluster", checkGrid(panel));
    return clusterGrid(grid, options, (share) => options.onProgress?.((i + share) / count));
  });
}

function clusterGrid(grid: DenseGrid, options: ClusterOptions, onProgress: Progress): Grid {
  const { rows = true, columns = true, distance = "euclidean", linkage = "average" } = options;
  const cuts = isRecord(options.groups) ? options.groups : { rows: options.groups };
  const [rowGroups, columnGroups] = [
    checkSide(grid, "row", rows, cuts.rows, options),
    checkSide(grid, "column", columns, cuts.columns, options),
  ];
  if (options.within && !rowGroups && !columnGroups) {
    refuse(
      "cluster",
      'within: "groups" needs xAxis.groups or yAxis.groups on a side that is clustered.',
    );
  }
  const agree = !rowGroups || !columnGroups || areSameLists(rowGroups, columnGroups);
  const isMirrored = rows && columns && agree && (distance === "precomputed" || isSymmetric(grid));
  const rowWork = rows ? grid.height ** 2 : 0;
  const columnWork = columns && !isMirrored ? grid.width ** 2 : 0;
  const arrange = (
    line: Line,
    groups: readonly string[] | undefined,
    done: number,
    work: number,
  ): Seriation => {
    const { vectors, metric } =
      distance === "precomputed"
        ? precomputed(grid)
        : { vectors: vectorsOf("cluster", grid, line), metric: METRICS[distance] };
    const report: Progress = (share) => onProgress((done + share * work) / (rowWork + columnWork));
    return groups
      ? seriateGroups(vectors, groups, metric, linkage, report)
      : seriate(vectors, metric, linkage, report);
  };
  const down = rows
    ? arrange("row", rowGroups ?? (isMirrored ? columnGroups : undefined), 0, rowWork)
    : undefined;
  const across = isMirrored
    ? down
    : columns
      ? arrange("column", columnGroups, rowWork, columnWork)
      : undefined;

  const result = reorder(grid, { rows: down?.order, columns: across?.order });
  if (down) result.yAxis = withTree(result.yAxis, down, cuts.rows);
  if (across) result.xAxis = withTree(result.xAxis, across, cuts.columns);
  return result;
}

/** Checks what is asked of the rows or the columns, and gives the groups to cluster them within. */
function checkSide(
  grid: DenseGrid,
  line: Line,
  isClustered: boolean,
  cut: number | undefined,
  { within }: ClusterOptions,
): readonly string[] | undefined {
  const { count, axis } = linesOf(grid, line);
  if (!isClustered) {
    if (cut)
      refuse("cluster", `the ${line}s are not clustered, so they cannot be cut into groups.`);
    return undefined;
  }
  if (count > MOST_LINES) {
    const advice = `Keep those that vary most, or leave the ${line}s unclustered.`;
    refuse("cluster", `${count} ${line}s are over the limit of ${MOST_LINES}. ${advice}`, "limit");
  }
  const groups = within && axis?.groups;
  if (groups && cut)
    refuse("cluster", `the ${line}s keep their own groups, so they cannot be cut into others.`);
  return groups;
}

function isSymmetric({ width, height, values }: DenseGrid): boolean {
  if (width !== height) return false;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < row; column++) {
      if (!isSameValue(values[row * width + column], values[column * width + row])) return false;
    }
  }
  return true;
}

function withTree(axis: Axis | undefined, { order, tree }: Seriation, groups?: number): Axis {
  return { ...axis, tree, ...(groups && { groups: cutTree(tree, order.length, groups) }) };
}

/** Each leaf's group once the highest merges are undone, numbered from 1 along the axis. */
function cutTree(tree: readonly TreeMerge[], leaves: number, groups: number): string[] {
  const tops = Array.from({ length: leaves + tree.length }, (_, node) => node);
  for (let index = leaves - groups - 1; index >= 0; index--) {
    const [a, b] = tree[index];
    tops[a] = tops[b] = tops[leaves + index];
  }
  let group = 0;
  return tops.slice(0, leaves).map((top, leaf) => String(top === tops[leaf - 1] ? group : ++group));
}
