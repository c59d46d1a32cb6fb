import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { indices } from "../../grid/lines.ts";
import { reorder } from "../../grid/reorder.ts";
import { entriesOf } from "../cell/names.ts";
import type { Reading } from "../reading.ts";

const WORDS = "(?:sub-?)?totals?|sum|summe|(?:ins)?gesamt|(?:gesamt)?ergebnis|totale|totaal";
const TOTAL = new RegExp(`^(?:(?:grand )?(?:${WORDS})|total g[eé]n[eé]ral|all|\\(all\\)):?$`, "i");
const SUBTOTAL = new RegExp(`(?:^| )(?:${WORDS})(?: |$)`, "i");
const MAY_BE_TOTAL = new RegExp(`${WORDS}|all`, "i");
/** What pandas and Excel call a margin, which holds means as often as sums. */
const MARGIN = /^(?:All|Grand Total)$/;
/** Published figures are rounded one by one, so their sum may be a little off its total. */
const ROUNDING = 0.01;

export function isTotalLabel(cell: unknown): boolean {
  if (typeof cell !== "string" || cell.length >= 20) return false;
  // This runs for each record, and many keys are numbers or dates.
  return !(cell[0] >= "0" && cell[0] <= "9") && TOTAL.test(cell.trim());
}

/** Whether a label such as "North Total" is the total of the group "North". */
export function isSubtotalOf(label: string | undefined, group: string | undefined): boolean {
  if (!label || !group || !label.includes(group)) return false;
  return isTotalLabel(label.replace(group, "").replace(/^[\s:-]+/, ""));
}

/** Says, in one warning, which totals were noted as left out. */
export function tellOfTotals(reading: Reading): void {
  const totals = reading.regions.flatMap(([region, total]) => (region === "Totals" ? total : []));
  if (totals.length === 0) return;
  const advice = reading.advice("To paint them, keep them", { keepTotals: true });
  reading.omit({}, `totals were left out: ${totals.join(" and ")}. ${advice}`);
}

/** Adds up values, to tell whether another is their total. */
export class RunningSum {
  count = 0;
  #sum = 0;
  #size = 0;

  add(value: number): void {
    if (Number.isNaN(value)) return;
    this.count++;
    this.#sum += value;
    this.#size += Math.abs(value);
  }

  equals(total: number): boolean {
    return Math.abs(this.#sum - total) <= this.#size * ROUNDING;
  }
}

/** The rows or the columns of a grid, as lines of values. */
interface GridLines {
  kind: "row" | "column";
  labels: readonly string[];
  length: number;
  value(line: number, at: number): number;
}

/**
 * Leaves out the rows and columns that are called totals, and do sum up or average the others. Several
 * grids are panels with the same labels, and all lose the same lines.
 */
export function withoutTotals(grids: readonly Grid[], reading: Reading): readonly Grid[] {
  const { keepTotals, columns: chosen } = reading.options;
  if (keepTotals || grids.length === 0 || grids[0].categories) return grids;
  const { width, height, rowLabels = [], columnLabels = [] } = grids[0];
  const cell = (panel: number, y: number, x: number): number =>
    grids[Math.floor(panel)].values[y * width + x] as number;
  const rows: GridLines = {
    kind: "row",
    labels: rowLabels,
    length: width * grids.length,
    value: (y, x) => cell(x / width, y, x % width),
  };
  const columns: GridLines = {
    kind: "column",
    labels: columnLabels,
    length: height * grids.length,
    value: (x, y) => cell(y / height, y % height, x),
  };
  const corner = rowLabels.at(-1);
  const hasMargins =
    Math.min(width, height) > 2 && isTotalLabel(corner) && corner === columnLabels.at(-1);
  if (hasMargins && isCorrelation(rows, columns)) return grids;
  // A column that was asked for stays, unless it only came along with an open range such as "3..".
  const areColumnsGiven =
    chosen !== undefined && !entriesOf(chosen, []).some((entry) => /^\.\.|\.\.$/.test(entry));
  const [keptRows, keptColumns] = [rows, columns].map((lines) =>
    lines === columns && areColumnsGiven ? undefined : keptLines(lines, hasMargins, reading),
  );
  return keptRows || keptColumns
    ? grids.map((grid) => reorder(grid, { rows: keptRows, columns: keptColumns }))
    : grids;
}

/** The lines that are no totals or subtotals. Undefined if that is all of them. */
function keptLines(lines: GridLines, hasMargins: boolean, reading: Reading): number[] | undefined {
  const { kind, labels } = lines;
  if (labels.at(-1) !== "" && !labels.some((label) => MAY_BE_TOTAL.test(label))) return undefined;
  const subtotals = subtotalsOf(lines);
  const kept = indices(labels.length).filter((at) => !subtotals.has(at));
  const last = kept.at(-1)!;
  const named = kept.findLast((at) => isTotalLabel(labels[at]));
  const isBlankLast = kind === "row" && labels.indexOf("") === last && !reading.range;
  const at = named ?? (isBlankLast ? last : -1);
  const others = kept.filter((each) => each !== at);
  // A line that equals its only neighbour is weak evidence, unless it comes last and is named.
  const isSum =
    at >= 0 && others.length >= (named === last ? 1 : 2) && holdsSums(lines, at, others);
  const isMargin =
    at === last &&
    others.length > 1 &&
    (hasMargins || (MARGIN.test(labels[at]) && holdsMeans(lines, at, others)));
  const [first] = subtotals;
  const totals = [
    ...(subtotals.size > 0 ? [`${subtotals.size} ${kind}s such as ${show(labels[first])}`] : []),
    ...(isSum || isMargin ? [`${kind} ${show(labels[at])}`] : []),
  ];
  if (totals.length === 0) return undefined;
  for (const total of totals) reading.note("Totals", total);
  return isSum || isMargin ? others : kept;
}

/** Lines such as "North Total" that hold the sums of those since the last. It takes two to count. */
function subtotalsOf(lines: GridLines): Set<number> {
  const subtotals = new Set<number>();
  let start = 0;
  for (const [at, label] of lines.labels.entries()) {
    if (!SUBTOTAL.test(label)) continue;
    const group = indices(at - start).map((each) => start + each);
    if (group.length > 0 && holdsSums(lines, at, group)) subtotals.add(at);
    start = at + 1;
  }
  return subtotals.size > 1 ? subtotals : new Set();
}

function holdsSums(lines: GridLines, line: number, others: readonly number[]): boolean {
  return holdsForEach(lines, line, (total, at) => {
    const sum = new RunningSum();
    for (const other of others) sum.add(lines.value(other, at));
    return sum.equals(total);
  });
}

/** Whether a line lies between the least and the greatest of the others, as any kind of average does. */
function holdsMeans(lines: GridLines, line: number, others: readonly number[]): boolean {
  return holdsForEach(
    lines,
    line,
    (mean, at) =>
      others.some((other) => lines.value(other, at) <= mean) &&
      others.some((other) => lines.value(other, at) >= mean),
  );
}

/** Whether a line has a value, and every value that it has passes the test. */
function holdsForEach(
  lines: GridLines,
  line: number,
  test: (value: number, at: number) => boolean,
): boolean {
  const present = indices(lines.length).filter((at) => !Number.isNaN(lines.value(line, at)));
  return present.length > 0 && present.every((at) => test(lines.value(line, at), at));
}

/** Whether a table compares the same things on both sides, so that "Total" is just one of them. */
function isCorrelation(rows: GridLines, columns: GridLines): boolean {
  const last = rows.labels.length - 1;
  const isSymmetric = (at: number): boolean =>
    !(Math.abs(rows.value(last, at) - columns.value(last, at)) > 0);
  const others = indices(last);
  return (
    String(rows.labels) === String(columns.labels) &&
    others.every(isSymmetric) &&
    !holdsSums(rows, last, others)
  );
}
