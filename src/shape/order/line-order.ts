import { check, checkName, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import * as rule from "../../error/rules.ts";
import { show } from "../../error/show.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { labelsOrIntervals } from "../../grid/intervals.ts";
import { checkLines } from "../../grid/limits.ts";
import { lineTotals } from "../../grid/line-totals.ts";
import { indices, type Line, linesOf } from "../../grid/lines.ts";
import type { LineOrder } from "../../grid/reorder.ts";
import type { Clock } from "../../time/clock.ts";
import { orderBy, sortLabels } from "./label-order.ts";

export const SORT_ORDERS = [
  "label",
  "-label",
  "total",
  "-total",
  "mean",
  "-mean",
  "max",
  "-max",
] as const;

/** What to sort by, ascending; a leading minus descends, so "-total" puts the largest first. */
export type SortOrder = (typeof SORT_ORDERS)[number];

/** A list of labels. A number or a date stands for the label that `pivot` would give it. */
export type LabelList = readonly (string | number | Date)[];

/** Sorts rows by their values in one column, or columns by their values in one row. */
export interface SortBy {
  /** The label of that column or row. Where there are no labels, a number is its index. */
  by: string | number | Date;
  /** Puts the largest value first. Missing values come last either way. Default false. */
  descending?: boolean;
}

/** An order that has been checked, with its keys written as labels. */
export type CheckedOrder<Name> = Name | string[] | (SortBy & { by: string | number });

/** Listing more labels than this in an error would bury its message. */
const FEW_LABELS = 30;

const SORT_BY: rule.Rules<SortBy> = { by: rule.checkedWhereUsed, descending: rule.flag };

/** Checks an order: one of the `names`, a list of keys, or `{ by, descending }`. */
export function checkOrder<Name extends string>(
  option: string,
  order: Name | LabelList | SortBy,
  names: readonly Name[],
  clock: Clock,
): CheckedOrder<Name> {
  if (isRecord(order)) {
    rule.shaped(SORT_BY)(option, order);
    const { by, descending } = order as unknown as SortBy;
    return { by: typeof by === "number" ? by : labelOfKey(`${option}.by`, by, clock), descending };
  }
  if (!Array.isArray(order)) return checkName(option, order, names);
  const labels = new Set<string>();
  for (const key of order) {
    const label = labelOfKey(`${option}: a key`, key, clock);
    if (labels.has(label))
      throw new FairheatError("option", `${option} lists ${show(label)} twice.`);
    labels.add(label);
  }
  return [...labels];
}

export function labelOfKey(name: string, key: unknown, clock: Clock): string {
  if (["string", "number", "boolean", "bigint"].includes(typeof key)) return String(key);
  check(key instanceof Date && !Number.isNaN(+key), name, "text, a number or a date", key);
  return clock.label(clock.instant(key));
}

/**
 * The rows or the columns of some grids, which all have the same ones, in a checked order. Values
 * are taken over all the grids together. Labels in a list that are absent are added, and those that
 * the list leaves out follow it.
 */
export function lineOrder(
  grids: readonly DenseGrid[],
  line: Line,
  order: CheckedOrder<SortOrder>,
  clock: Clock,
): LineOrder {
  const { count, labels } = linesOf(grids[0], line);
  checkLines(line, count, "a place in the order");
  if (typeof order === "string" && !order.endsWith("label")) {
    return orderBy(summaries(grids, line, order), order.startsWith("-") ? -1 : 1);
  }
  if (typeof order !== "string" && !Array.isArray(order)) {
    return orderBy(valuesIn(grids, line, order.by), order.descending ? -1 : 1);
  }
  if (!labels) throw new FairheatError("option", `The ${line}s have no labels to sort by.`);
  if (typeof order === "string") return sortLabels(labels, clock, order === "label" ? 1 : -1);
  const listed = new Map(order.map((label) => [label, [] as number[]]));
  const rest: number[] = [];
  for (const [index, label] of labels.entries()) (listed.get(label) ?? rest).push(index);
  const first = [...listed].flatMap<number | string>(([label, found]) =>
    found.length > 0 ? found : label,
  );
  return [...first, ...rest];
}

/** The total, the mean or the maximum of each line, or NaN if it has no value. */
function summaries(grids: readonly DenseGrid[], line: Line, order: SortOrder): number[] {
  const all = grids.map((grid) => lineTotals(grid, line));
  return Array.from(all[0].sums, (_, i) => {
    const present = all.filter(({ maxima }) => !Number.isNaN(maxima[i]));
    if (present.length === 0) return NaN;
    if (order.endsWith("max")) return Math.max(...present.map(({ maxima }) => maxima[i]));
    const sum = present.reduce((total, { sums }) => total + sums[i], 0);
    return order.endsWith("total")
      ? sum
      : sum / all.reduce((total, { counts }) => total + counts[i], 0);
  });
}

/** Each line's value where it crosses the line `by`. Over several grids, it is their sum. */
function valuesIn(grids: readonly DenseGrid[], line: Line, by: string | number): number[] {
  const crossing = grids.map((grid) => findLine(grid, line === "row" ? "column" : "row", by));
  return indices(linesOf(grids[0], line).count).map((i) => {
    const values = grids
      .map(
        ({ values: cells, width }, k) =>
          cells[line === "row" ? i * width + crossing[k] : crossing[k] * width + i],
      )
      .filter((value) => !Number.isNaN(value));
    return values.length > 0 ? values.reduce((a, b) => a + b) : NaN;
  });
}

function findLine(grid: DenseGrid, line: Line, by: string | number): number {
  const lines = linesOf(grid, line);
  if (!lines.labels && typeof by === "number") {
    const exists = Number.isInteger(by) && by >= 0 && by < lines.count;
    check(exists, "by", `the index of one of the ${lines.count} ${line}s`, by);
    return by;
  }
  const labels = labelsOrIntervals(lines);
  check(
    labels !== undefined,
    "by",
    `the index of a ${line}, since the ${line}s have no labels`,
    by,
  );
  const index = labels.indexOf(String(by));
  if (index >= 0) return index;
  const isShort = labels.length > 0 && labels.length <= FEW_LABELS;
  const advice = isShort ? `Use one of: ${labels.map(show).join(", ")}.` : "";
  throw new FairheatError("option", `by: no ${line} has the label ${show(by)}. ${advice}`.trim());
}
