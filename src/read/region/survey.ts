import { isProse, kindOf, mostlyWords } from "../cell/cell.ts";
import { hoursOf } from "../cell/duration.ts";
import { columnsNamed } from "../cell/names.ts";
import { isOneKind } from "../cell/series.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { Reading } from "../reading.ts";
import {
  findSeries,
  isDescriptive,
  isKeyColumn,
  isKeyName,
  isRemarksName,
  type ColumnSeries,
} from "./column-names.ts";
import type { TableFrame } from "./frame.ts";

type ColumnKind = "number" | "text" | "empty";

/** What the first rows of a wide table show about its columns. */
export class ColumnSurvey {
  readonly #frame: TableFrame;
  readonly #names: string[];
  readonly #reading: Reading;
  readonly #kinds = new Map<number, ColumnKind>();
  readonly #durations?: ReadonlySet<number>;
  #firstNamed?: number;
  /** The columns of numbers that were found to be inner labels. */
  readonly #inner = new Set<number>();
  readonly series?: ColumnSeries;

  constructor(
    frame: TableFrame,
    names: string[],
    reading: Reading,
    durations?: ReadonlySet<number>,
  ) {
    this.#durations = durations;
    this.#frame = frame;
    this.#names = names;
    this.#reading = reading;
    this.series = findSeries(names);
  }

  kind(at: number): ColumnKind {
    if (!this.#kinds.has(at)) {
      const { na } = this.#reading.options;
      const filled = this.cells(at).filter((cell) => kindOf(cell, na) !== "missing");
      const words = filled.filter((cell) => isProse(cell, na) || typeof cell === "object").length;
      const isDuration = at > this.#frame.margin && this.#durations?.has(at) && this.#isClock(at);
      const isText = words * 2 > filled.length && !isDuration;
      this.#kinds.set(at, filled.length === 0 ? "empty" : isText ? "text" : "number");
    }
    return this.#kinds.get(at)!;
  }

  /** In a sheet that has nothing else to paint, times of day are amounts of time. */
  takeClocksAsNumbers(columns: readonly number[]): void {
    if (!this.#durations || !columns.every((at) => this.#isClock(at))) return;
    for (const at of columns) if (this.kind(at) === "text") this.#kinds.set(at, "number");
  }

  /** Those of the `free` columns that come before the values, and so describe the rows. */
  lead(free: readonly number[], hasLabels: boolean): number[] {
    const { firstValue: given } = this.#frame;
    if (given !== undefined) return free.filter((at) => at < given);
    // With a range and its labels given, nothing is left to guess.
    if (this.#reading.options.rowLabels === false || (hasLabels && this.#reading.range)) return [];
    const hasFirst = free[0] === this.#frame.margin && this.#isFirstLabel(free, hasLabels);
    const lastNumber = free.findLastIndex((at) => this.kind(at) === "number");
    let count = Number(hasFirst);
    for (let i = count; i < lastNumber; i++) {
      const kind = this.kind(free[i]);
      if (kind === "text" || (kind === "number" && this.#isUnderCorner(free[i]))) count = i + 1;
      else if (kind === "number" && !isDescriptive(this.#names, free[i]) && !this.#isId(free[i]))
        break;
    }
    while (count < lastNumber && this.#isId(free[count]) && count > 0) count++;
    while (count > 0 && count < lastNumber && this.#isInnerLabel(free, count))
      this.#inner.add(free[count++]);
    // Where several columns describe the rows, so do the places and lengths that follow them.
    const firstValue = free.findIndex((at, i) => i >= count && !isDescriptive(this.#names, at));
    if (count > 1 && firstValue > count) count = firstValue;
    const { start = 0, isFine = false } = this.series ?? {};
    const before = free.filter((at) => at < start);
    // A column such as "Baseline" before the years may well be meant to be painted with them.
    const describes = (at: number): boolean =>
      this.kind(at) === "text" || isDescriptive(this.#names, at) || this.#isWordy(at);
    const isApart = isFine || before.slice(Number(hasFirst)).some(describes);
    return free.slice(0, Math.max(count, isApart ? before.length : 0));
  }

  /** Whether a column that was not chosen for painting may name the rows. */
  mayLabel(at: number, firstChosen: number): boolean {
    const { rowLabels } = this.#reading.options;
    if (at === this.#frame.margin)
      return rowLabels ?? (this.#isWordy(at) || this.#frame.names?.[at] === "" || this.#isKey(at));
    return (
      rowLabels !== false &&
      at < firstChosen &&
      (this.kind(at) === "text" || isKeyName(this.#names[at]))
    );
  }

  /** The columns that may name the rows: those before the values, or failing that, text after them. */
  labelsAmong(lead: readonly number[], remarks: readonly number[]): number[] {
    const isFull = (at: number): boolean =>
      this.cells(at).filter((cell) => (cell ?? "") !== "").length * 2 > this.#frame.body.length;
    const wordy = remarks.filter((at) => isFull(at) && this.#isWordy(at));
    const later = wordy.find((at) => new Set(this.cells(at)).size > 1) ?? wordy[0];
    const takesLater =
      later !== undefined && !lead.some(isFull) && this.#reading.options.rowLabels !== false;
    return takesLater ? [later] : lead.filter((at) => this.#canName(at));
  }

  #canName(at: number): boolean {
    const isFirst =
      at === this.#frame.margin &&
      (this.#reading.options.rowLabels || !isDescriptive(this.#names, at));
    return (
      isFirst ||
      this.#inner.has(at) ||
      this.#isUnderCorner(at) ||
      this.kind(at) !== "number" ||
      this.#isWordy(at) ||
      isKeyName(this.#names[at])
    );
  }

  holdsWords(columns: readonly number[]): boolean {
    const isWords = (at: number): boolean =>
      this.kind(at) === "text" && !this.cells(at).some((cell) => typeof cell === "object" && cell);
    return columns.some(isWords) && columns.every((at) => isWords(at) || this.kind(at) === "empty");
  }

  /** Whether a column is text among the values, or repeats a label column. */
  isRemarks(at: number, lead: ReadonlySet<number>): boolean {
    const [name, cells] = [this.#names[at], this.cells(at)];
    const [namesake] = name === "" ? [] : columnsNamed(this.#names, name);
    if (lead.has(namesake) && this.cells(namesake).every((cell, row) => cell === cells[row]))
      return true;
    if (this.kind(at) !== "text" || !this.#frame.names || at === this.#frame.margin) return false;
    const isInSeries = this.series !== undefined && findSeries([name, name]) !== undefined;
    // One or two words among numbers are more likely marks for a missing value.
    const isVaried = new Set(cells.filter((cell) => isProse(cell))).size > 2;
    return (
      isRemarksName(name) ||
      (!isInSeries && (isVaried || !cells.some((cell) => kindOf(cell) === "number")))
    );
  }

  #isFirstLabel(free: readonly number[], hasLabels: boolean): boolean {
    const [at] = free;
    const { body, names } = this.#frame;
    if (this.#reading.options.rowLabels || names?.[at] === "") return true;
    if (this.#isWordy(at)) return (names !== undefined || free.length > 1) && !this.#recurs(free);
    return (
      names !== undefined && (body.length === 0 ? free.length > 1 : !hasLabels && this.#isKey(at))
    );
  }

  /** Whether the first column holds the same words as the others, as in categories with no labels. */
  #recurs([first, ...others]: readonly number[]): boolean {
    if (!this.holdsWords(others)) return false;
    const words = new Set(others.flatMap((at) => this.cells(at)));
    return this.cells(first).filter((cell) => words.has(cell)).length * 2 > this.#frame.body.length;
  }

  /**
   * Whether the column after `count` label columns holds labels too, though they are numbers: the
   * outer labels are written once or repeated, and with it they tell the rows apart.
   */
  #isInnerLabel(free: readonly number[], count: number): boolean {
    const [outer, inner] = [this.cells(free[count - 1]), this.cells(free[count])];
    const names = free.slice(count + 1).map((at) => this.#names[at]);
    const isSparse =
      outer[0] !== "" && outer.filter((cell) => cell === "").length * 2 >= outer.length - 2;
    const { groups: upper } = this.#frame;
    if (upper?.[free[count]] && upper[free[count]] === upper[free[count + 1]]) return false;
    if (!this.#frame.names || inner.length < 4 || new Set(inner).size * 1.5 > inner.length)
      return false;
    // Repeated labels are as usual in records, so the other columns must be a series.
    if (!isSparse && !(names.length > 2 && (upper || isOneKind(names.slice(0, -1))))) return false;
    let above: unknown;
    const groups = outer.map((cell) => (above = cell || above));
    const pairs = new Set(groups.map((group, row) => `${group}\0${inner[row]}`));
    return (
      pairs.size === inner.length &&
      new Set(groups).size * 1.5 <= groups.length &&
      !isOneKind([this.#names[free[count]], ...names.slice(0, 2)])
    );
  }

  /** Whether a column has the same long number on every row, such as a meter's or a station's. */
  #isId(at: number): boolean {
    const cells = this.cells(at);
    return cells.length > 1 && /^\d{5,}$/.test(String(cells[0])) && new Set(cells).size === 1;
  }

  /** Whether a column comes before the first that has a name, as an index of several levels does. */
  #isUnderCorner(at: number): boolean {
    return at < (this.#firstNamed ??= this.#names.findIndex(Boolean));
  }

  #isKey(at: number): boolean {
    if (this.cells(at).some(isTotalLabel)) return true;
    return isKeyColumn(this.#names[at], this.#names.slice(at + 1), this.cells(at));
  }

  #isClock(at: number): boolean {
    const cells = this.cells(at).filter((cell) => kindOf(cell) === "word");
    return cells.filter((cell) => hoursOf(String(cell)) === undefined).length * 2 <= cells.length;
  }

  /** Whether most cells are words. Unlike for the kind "text", a label such as "5 mg" counts as one. */
  #isWordy(at: number): boolean {
    return mostlyWords(this.cells(at), this.#reading.options.na);
  }

  cells(at: number): unknown[] {
    return this.#frame.body.map(({ cells }) => cells[at]);
  }
}
