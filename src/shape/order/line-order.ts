import { check, checkName } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { indices, type Lines } from "../../grid/reorder.ts";
import type { Clock } from "../../time/clock.ts";
import { orderBy, sortLabels } from "./label-order.ts";

export const SORT_ORDERS = ["label", "-label", "total", "-total"] as const;

/** What to sort by, ascending; a leading minus descends, so "-total" puts the largest first. */
export type SortOrder = (typeof SORT_ORDERS)[number];

/** Labels in the order wanted. One that is absent is added, and those left out follow. */
export type KeyList = readonly (string | number | Date)[];

/** Checks an order: one of the `names`, or a list, which is returned as labels. */
export function checkOrder<Name extends string>(
  option: string,
  order: Name | KeyList,
  names: readonly Name[],
  clock: Clock,
): Name | string[] {
  if (!Array.isArray(order)) return checkName(option, order, names);
  const labels = new Set<string>();
  for (const key of order as unknown[]) {
    const isKey = ["string", "number", "boolean", "bigint"].includes(typeof key);
    check(isKey || key instanceof Date, `${option}: a key`, "text, a number or a date", key);
    const label = isKey ? String(key) : clock.label(clock.instant(key));
    if (labels.has(label))
      throw new FairheatError("option", `${option} lists ${show(label)} twice.`);
    labels.add(label);
  }
  return [...labels];
}

/** A grid's rows or columns in a checked order. */
export function lineOrder(
  grid: DenseGrid,
  side: "rows" | "columns",
  order: SortOrder | readonly string[],
  clock: Clock,
): Lines {
  if (order === "total" || order === "-total") {
    return orderBy(totals(grid, side), order === "total" ? 1 : -1);
  }
  const labels = side === "rows" ? grid.rowLabels : grid.columnLabels;
  if (!labels) throw new FairheatError("option", `The ${side} have no labels to sort by.`);
  if (typeof order === "string") return sortLabels(labels, clock, order === "label" ? 1 : -1);
  const listed = new Map(order.map((label) => [label, [] as number[]]));
  const rest: number[] = [];
  for (const [line, label] of labels.entries()) (listed.get(label) ?? rest).push(line);
  const first = [...listed].flatMap<number | string>(([label, lines]) =>
    lines.length > 0 ? lines : label,
  );
  return [...first, ...rest];
}

/** The sum of each line's values, or NaN if it has none. */
function totals({ width, height, values }: DenseGrid, side: "rows" | "columns"): number[] {
  const [count, length, start, stride] =
    side === "rows" ? [height, width, width, 1] : [width, height, 1, width];
  return indices(count).map((line) => {
    let sum: number | undefined;
    for (let i = 0; i < length; i++) {
      const value = values[line * start + i * stride];
      if (!Number.isNaN(value)) sum = (sum ?? 0) + value;
    }
    return sum ?? NaN;
  });
}
