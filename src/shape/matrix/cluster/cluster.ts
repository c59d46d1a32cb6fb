import { check, checkKeys, checkName, isRecord } from "../../../error/check.ts";
import { FairheatError } from "../../../error/fairheat-error.ts";
import type { Axis, Merge } from "../../../grid/axis.ts";
import type { DenseGrid } from "../../../grid/dense-grid.ts";
import type { Grid, GridInput } from "../../../grid/grid.ts";
import { reorder } from "../../../grid/reorder.ts";
import { METRICS } from "../distances.ts";
import { type Distance, DISTANCES, type Line, type Linkage, LINKAGES } from "../names.ts";
import { progressOf } from "../pairs.ts";
import { seriate, type Seriation } from "./seriate.ts";
import { numberGrid, vectorsOf } from "../vectors.ts";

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
  /** Called as the work goes on, with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

const OPTIONS = ["rows", "columns", "distance", "linkage", "groups", "onProgress"];
const SIDES = ["rows", "columns"] as const;

/** The most rows or columns that can be clustered. Their distances take 2.5 GB. */
const MOST_LINES = 25_000;

/**
 * A copy of a grid with like rows and like columns side by side, and a `tree` on each clustered
 * axis. Distances are taken over the values that both have. It takes up to 25,000 of each.
 */
export function cluster(input: GridInput, options: ClusterOptions = {}): Grid {
  checkKeys("cluster", options, OPTIONS);
  const { rows = true, columns = true, distance = "euclidean", linkage = "average" } = options;
  const metric = METRICS[checkName("cluster: distance", distance, DISTANCES)];
  checkName("cluster: linkage", linkage, LINKAGES);
  const groups = checkedGroups(options.groups, { rows, columns });
  const onProgress = progressOf("cluster", options.onProgress);
  const grid = numberGrid("cluster", input);
  if (rows) checkCount(grid.height, "rows");
  if (columns) checkCount(grid.width, "columns");

  const isMirrored = rows && columns && isSymmetric(grid);
  const rowWork = rows ? grid.height ** 2 : 0;
  const columnWork = columns && !isMirrored ? grid.width ** 2 : 0;
  const arrange = (line: Line, done: number, work: number): Seriation =>
    seriate(vectorsOf("cluster", grid, line), metric, linkage, (share) =>
      onProgress((done + share * work) / (rowWork + columnWork)),
    );
  const down = rows ? arrange("row", 0, rowWork) : undefined;
  const across = isMirrored ? down : columns ? arrange("column", rowWork, columnWork) : undefined;

  const result = reorder(grid, { rows: down?.order, columns: across?.order });
  if (down) result.yAxis = withTree(result.yAxis, down, groups.rows);
  if (across) result.xAxis = withTree(result.xAxis, across, groups.columns);
  return result;
}

function checkedGroups(
  groups: ClusterOptions["groups"],
  isClustered: { rows: boolean; columns: boolean },
): { rows?: number; columns?: number } {
  const counts = isRecord(groups) ? groups : { rows: groups };
  checkKeys("cluster: groups", counts, SIDES);
  for (const side of SIDES) {
    const [isOn, count] = [isClustered[side], counts[side]];
    check(typeof isOn === "boolean", `cluster: ${side}`, "true or false", isOn);
    if (count === undefined) continue;
    check(Number.isInteger(count) && count > 0, "cluster: groups", "a whole number above 0", count);
    if (!isOn) {
      const message = `cluster: the ${side} are not clustered, so they cannot be cut into groups.`;
      throw new FairheatError("option", message);
    }
  }
  return counts;
}

function checkCount(count: number, side: string): void {
  if (count <= MOST_LINES) return;
  const message = `cluster: ${count} ${side} are over the limit of ${MOST_LINES}. Keep those that vary most, or leave the ${side} unclustered.`;
  throw new FairheatError("limit", message);
}

/** Up to rounding, since the two halves of a matrix are often worked out apart. */
function isSymmetric({ width, height, values }: DenseGrid): boolean {
  if (width !== height) return false;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < row; column++) {
      const [a, b] = [values[row * width + column], values[column * width + row]];
      if (!Object.is(a, b) && !(Math.abs(a - b) <= 1e-6 * Math.abs(a))) return false;
    }
  }
  return true;
}

function withTree(axis: Axis | undefined, { order, tree }: Seriation, groups?: number): Axis {
  return { ...axis, tree, ...(groups && { groups: cut(tree, order.length, groups) }) };
}

/** Each leaf's group once the highest merges are undone, numbered from 1 along the axis. */
function cut(tree: readonly Merge[], leaves: number, groups: number): string[] {
  const tops = Array.from({ length: leaves + tree.length }, (_, node) => node);
  for (let index = leaves - groups - 1; index >= 0; index--) {
    const [a, b] = tree[index];
    tops[a] = tops[b] = tops[leaves + index];
  }
  let group = 0;
  return tops.slice(0, leaves).map((top, leaf) => String(top === tops[leaf - 1] ? group : ++group));
}
