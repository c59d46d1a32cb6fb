import { checkKeys } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import type { Axis } from "../../grid/axis.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Grid, GridInput } from "../../grid/grid.ts";
import { indices, type Lines, reorder } from "../../grid/reorder.ts";
import { compare, DEFAULT_TOLERANCE } from "../../numeric/compare.ts";
import { checkTolerance } from "../../numeric/operands.ts";
import type { Line } from "./names.ts";
import { numberGrid, quantities } from "./vectors.ts";

/** Options of {@link difference}. */
export interface DifferenceOptions {
  /** Values no further apart than this differ by exactly 0, as in `compare`. Default 2^-26. */
  tolerance?: number;
}

/**
 * After minus before, cell by cell. Rows and columns are matched by label, or else by place. Those
 * that only one grid has are missing; the order is that of `before`, with the new ones last.
 */
export function difference(
  before: GridInput,
  after: GridInput,
  options: DifferenceOptions = {},
): Grid {
  checkKeys("difference", options, ["tolerance"]);
  const { tolerance = DEFAULT_TOLERANCE } = options;
  checkTolerance("difference", tolerance);
  const grids = [before, after].map((input) => numberGrid("difference", input));
  const [rows, columns] = [match(grids, "row"), match(grids, "column")];
  const [old, now] = grids.map((grid, i) =>
    reorder(
      { ...grid, values: grid.wide ?? quantities(grid) },
      { rows: rows[i], columns: columns[i] },
    ),
  );
  const values = new Float64Array(old.values.length);
  for (let i = 0; i < values.length; i++) {
    values[i] = subtract(now.values[i]!, old.values[i]!, tolerance);
  }
  return {
    ...now,
    ...old,
    values,
    measure: { ...old.measure, statistic: "difference" },
  };
}

function subtract(a: number | bigint, b: number | bigint, tolerance: number): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
  if (compare(a, b, tolerance) === 0) return 0;
  if (typeof a === "number" && typeof b === "number") return a - b;
  const areWhole = [a, b].every((value) => Number.isInteger(Number(value)));
  return areWhole ? Number(BigInt(a) - BigInt(b)) : Number(a) - Number(b);
}

/** For each of the two grids, its rows or columns in the order of the result. */
function match(grids: DenseGrid[], line: Line): [Lines, Lines] {
  const [old, now] = grids.map((grid) =>
    line === "row"
      ? { count: grid.height, labels: grid.rowLabels, axis: grid.yAxis }
      : { count: grid.width, labels: grid.columnLabels, axis: grid.xAxis },
  );
  if (old.labels && now.labels) return matchLabels(old.labels, now.labels, line);
  if (old.count !== now.count) {
    fail(
      `before has ${old.count} ${line}s and after has ${now.count}. Label the ${line}s of both, so that they can be matched.`,
    );
  }
  const [was, is] = [placesOf(old.axis), placesOf(now.axis)];
  if (was && is && was !== is) {
    fail(
      `the ${line}s of the two grids cover different values. Give both the same domain and bins.`,
    );
  }
  return [indices(old.count), indices(now.count)];
}

function placesOf(axis: Axis | undefined): string | undefined {
  return (axis?.edges ?? axis?.starts ?? axis?.extent)?.map(Number).join();
}

function matchLabels(old: readonly string[], now: readonly string[], line: Line): [Lines, Lines] {
  // The very same labels match by place, even where some repeat.
  if (old.length === now.length && old.every((label, at) => label === now[at])) {
    return [indices(old.length), indices(now.length)];
  }
  const [oldPlaces, newPlaces] = [old, now].map(
    (labels) => new Map(labels.map((label, at) => [label, at])),
  );
  const repeated =
    old.find((label, at) => newPlaces.has(label) && oldPlaces.get(label) !== at) ??
    now.find((label, at) => oldPlaces.has(label) && newPlaces.get(label) !== at);
  if (repeated !== undefined) {
    fail(`the ${line} label ${show(repeated)} is repeated, so its match is ambiguous. Rename one.`);
  }
  const added = indices(now.length).filter((at) => !oldPlaces.has(now[at]));
  return [
    [...indices(old.length), ...added.map((at) => now[at])],
    [...old.map((label) => newPlaces.get(label) ?? label), ...added],
  ];
}

function fail(cause: string): never {
  throw new FairheatError("data", `difference: ${cause}`);
}
