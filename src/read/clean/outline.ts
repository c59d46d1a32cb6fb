import { show } from "../../error/show.ts";
import { cellText } from "../cell/cell.ts";
import { nameColumns } from "../cell/names.ts";
import type { Reading } from "../reading.ts";
import type { Row } from "../table.ts";
import { isSubtotalOf } from "./totals.ts";

/** A table with more label columns than these is no outline. */
export const MOST_LEVELS = 12;

/**
 * Label columns as a pivot table lays them out: an outer label is written only on the first of its
 * rows, and a row such as "North Total", with no inner label, may follow them.
 */
export class Outline {
  subtotals = 0;
  readonly #levels: readonly number[];
  readonly #sparse: ReadonlySet<number>;
  readonly #reading: Reading;
  /** The latest label of each level. */
  readonly #above: string[] = [];
  readonly #filled = new Set<number>();
  /** One row with no label at all is a total. Several are rows of their groups. */
  readonly #fillsBareRows: boolean;
  #firstSubtotal = "";

  /** `levels` are the label columns from left to right. Only the `sparse` ones are filled down. */
  constructor(
    levels: readonly number[],
    sparse: ReadonlySet<number>,
    reading: Reading,
    bareRows = 0,
  ) {
    this.#fillsBareRows = bareRows > 1;
    this.#levels = levels;
    this.#sparse = sparse;
    this.#reading = reading;
  }

  /** Fills in a row's empty outer labels. Returns false if the row is a subtotal, to be left out. */
  complete(cells: unknown[]): boolean {
    const labels = this.#levels.map((at) => textOf(cells[at]));
    const last = labels.findLastIndex(Boolean);
    const isOuter = last < labels.length - 1 && !this.#reading.options.keepTotals;
    if (isOuter && isSubtotalOf(labels[last], this.#above[last])) {
      if (this.subtotals++ === 0) this.#firstSubtotal = labels[last];
      return false;
    }
    // A new outer label starts a new group, whose inner labels owe nothing to the rows above.
    const isAsked = this.#reading.options.repeatLabels;
    let isSameGroup = true;
    for (const [level, at] of this.#levels.entries()) {
      const above = this.#above[level];
      if (
        !labels[level] &&
        above &&
        this.#sparse.has(at) &&
        (isAsked || (isSameGroup && (level < last || (last < 0 && this.#fillsBareRows))))
      ) {
        cells[at] = above;
        this.#filled.add(at);
        continue;
      }
      if (this.#sparse.has(at) && labels[level] !== above) isSameGroup = false;
      if (last >= 0) this.#above[level] = labels[level];
    }
    return true;
  }

  report(names: readonly string[]): void {
    const reading = this.#reading;
    if (this.subtotals > 0) reading.note("Totals", `rows such as ${show(this.#firstSubtotal)}`);
    if (this.#filled.size === 0) return;
    const columns = nameColumns(names, [...this.#filled]);
    reading.note("Filled down", columns);
    if (reading.options.repeatLabels) return;
    const advice = reading.advice("If they are missing, say so", { repeatLabels: false });
    reading.warn({}, `empty cells in ${columns} were taken to repeat the label above. ${advice}`);
  }
}

/** The outline that the first rows show, if any. */
export function findOutline(
  rows: readonly Row[],
  labels: readonly number[],
  isSheet: boolean,
  reading: Reading,
): Outline | undefined {
  const { repeatLabels } = reading.options;
  const levels = labels.toSorted((a, b) => a - b);
  if (repeatLabels)
    return new Outline(levels, new Set(levels.slice(0, Math.max(1, levels.length - 1))), reading);
  if (levels.length < 2 || levels.length > MOST_LEVELS) return undefined;
  const table = rows.map(({ cells }) => levels.map((at) => textOf(cells[at])));
  const isAmbiguous = new Set(table.map(String)).size < table.length;
  const bareRows = table.filter((row) => !row.some(Boolean)).length;
  const sparse = new Set<number>();
  for (const [level, at] of levels.slice(0, -1).entries()) {
    const blanks = table.filter(
      (row) => !row[level] && (bareRows > 1 || row.slice(level).some(Boolean)),
    ).length;
    // In text, an empty label is more often missing, unless rows could not be told apart without it.
    const isLikely = isSheet || isAmbiguous || blanks > 0.9 * table.length;
    if (repeatLabels !== false && blanks > 0 && isLikely && isWrittenOnce(table, level))
      sparse.add(at);
  }
  const trial = new Outline(levels, sparse, reading);
  for (const { cells } of rows) trial.complete(cells.slice());
  return sparse.size + trial.subtotals > 0
    ? new Outline(levels, sparse, reading, bareRows)
    : undefined;
}

/** Whether a level starts with a label, and has none twice under the same outer labels. */
function isWrittenOnce(table: readonly string[][], level: number): boolean {
  // A column that differs on every row, such as a row number, makes no groups.
  const outer = [...Array(level).keys()].filter(
    (each) => new Set(table.map((row) => row[each])).size < table.length,
  );
  const group: string[] = [];
  const written = table.flatMap((row) => {
    for (const each of outer) group[each] = row[each] || group[each];
    return row[level] ? `${group}\0${row[level]}` : [];
  });
  return table[0][level] !== "" && new Set(written).size === written.length;
}

function textOf(cell: unknown): string {
  return cellText(String(cell ?? ""));
}
