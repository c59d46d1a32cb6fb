import { readLabels } from "../../shape/order/label-order.ts";
import { Clock } from "../../time/clock.ts";
import { parseNumber } from "./number-text.ts";

/** The numbers among some cells. */
export function numbersIn(cells: readonly unknown[]): number[] {
  return cells.flatMap((cell) => {
    if (typeof cell !== "string") return typeof cell === "number" ? [cell] : [];
    return parseNumber(cell.trim(), ".") ?? parseNumber(cell.trim(), ",") ?? [];
  });
}

export function isMonotone(values: readonly number[]): boolean {
  const direction = Math.sign(values[1] - values[0]);
  return Boolean(direction) && values.slice(1).every((v, i) => (v - values[i]) * direction > 0);
}

export function isEvenlySpaced(values: readonly number[]): boolean {
  const step = values[1] - values[0];
  const isStep = (v: number, i: number) => Math.abs(v - values[i] - step) < Math.abs(step) / 1e6;
  return values.length > 2 && values.slice(1).every(isStep);
}

/** 0, 1, 2 and so on, as pandas numbers rows and columns that have no names. */
export function isIndex(values: readonly number[], first = 0): boolean {
  return values.length > 0 && values.every((value, i) => value === first + i);
}

export function isYears(values: readonly number[]): boolean {
  const isYear = (value: number) => Number.isInteger(value) && value >= 1800 && value <= 2100;
  return isMonotone(values) && values.every(isYear);
}

/** Whether `corner` is the odd one out among labels that are all numbers, months, dates or so. */
export function standsApart(corner: string, labels: readonly string[]): boolean {
  return labels.length > 1 && isOneKind(labels) && !isOneKind([corner, ...labels]);
}

/** Whether labels are all numbers, all months, all dates or so. */
export function isOneKind(labels: readonly string[]): boolean {
  return readLabels(labels, new Clock("readGrid", {})) !== undefined;
}

/** Whether the numbers among `names` rise within each group. An empty group continues the one before. */
export function risesInGroups(names: readonly string[], groups: readonly string[]): boolean {
  return names.every((name, at) => {
    const [before, number] = numbersIn([names[at - 1], name]);
    const isNewGroup = Boolean(groups[at]) && groups[at] !== groups[at - 1];
    return isNewGroup || number === undefined || number > before;
  });
}
