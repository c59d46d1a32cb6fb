import { isProse, kindOf, mostlyWords } from "../cell/cell.ts";
import type { Reading } from "../reading.ts";
import {
  findSeries,
  isDescriptive,
  isKeyColumn,
  isKeyName,
  isRemarksName,
} from "./column-names.ts";
import type { Frame } from "./frame.ts";

type Kind = "number" | "text" | "empty";

/** What the first rows of a matrix show of its columns. */
export class Survey {
  readonly #frame: Frame;
  readonly #names: string[];
  readonly #reading: Reading;
  readonly #kinds = new Map<number, Kind>();
  readonly series: ReturnType<typeof findSeries>;

  constructor(frame: Frame, names: string[], reading: Reading) {
    this.#frame = frame;
    this.#names = names;
    this.#reading = reading;
    this.series = findSeries(names);
  }

  kind(at: number): Kind {
    if (!this.#kinds.has(at)) {
      const { na } = this.#reading.options;
      const filled = this.cells(at).filter((cell) => kindOf(cell, na) !== "missing");
      const words = filled.filter((cell) => isProse(cell, na) || typeof cell === "object").length;
      this.#kinds.set(
        at,
        filled.length === 0 ? "empty" : words * 2 > filled.length ? "text" : "number",
      );
    }
    return this.#kinds.get(at)!;
  }

  /** Those of `free` that come before the values. */
  lead(free: readonly number[], hasLabels: boolean): number[] {
    const { firstValue: given } = this.#frame;
    if (given !== undefined) return free.filter((at) => at < given);
    if (this.#reading.options.rowLabels === false) return [];
    const hasFirst = free[0] === this.#frame.margin && this.#isFirstLabel(free, hasLabels);
    const lastNumber = free.findLastIndex((at) => this.kind(at) === "number");
    let count = Number(hasFirst);
    for (let i = count; i < lastNumber; i++) {
      const kind = this.kind(free[i]);
      if (kind === "text") count = i + 1;
      else if (kind === "number" && !isDescriptive(this.#names[free[i]])) break;
    }
    // Where several columns describe the rows, so do the places and lengths that follow them.
    const firstValue = free.findIndex((at, i) => i >= count && !isDescriptive(this.#names[at]));
    if (count > 1 && firstValue > count) count = firstValue;
    const { start = 0, isDaily = false } = this.series ?? {};
    const before = free.filter((at) => at < start);
    // A column such as "Baseline" before the years may well be meant to be painted with them.
    const describes = (at: number): boolean =>
      this.kind(at) === "text" || isDescriptive(this.#names[at]) || this.#isWordy(at);
    const isApart = isDaily || before.slice(Number(hasFirst)).some(describes);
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
      (this.#reading.options.rowLabels || !isDescriptive(this.#names[at]));
    return isFirst || this.kind(at) !== "number" || this.#isWordy(at) || isKeyName(this.#names[at]);
  }

  holdsWords(columns: readonly number[]): boolean {
    const isWords = (at: number): boolean =>
      this.kind(at) === "text" && !this.cells(at).some((cell) => typeof cell === "object" && cell);
    return columns.some(isWords) && columns.every((at) => isWords(at) || this.kind(at) === "empty");
  }

  /** Text among the values, or the labels again. One word among numbers is rather a mark for missing. */
  isRemarks(at: number, lead: readonly number[]): boolean {
    const [name, cells] = [this.#names[at], this.cells(at)];
    const isEcho = (label: number): boolean =>
      this.#names[label] === name && this.cells(label).every((cell, row) => cell === cells[row]);
    if (name !== "" && lead.some(isEcho)) return true;
    if (this.kind(at) !== "text" || !this.#frame.names || at === this.#frame.margin) return false;
    const isInSeries = this.series !== undefined && findSeries([name, name]) !== undefined;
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

  /** In a table of categories, a first column that names nothing holds the same words as the others. */
  #recurs([first, ...others]: readonly number[]): boolean {
    if (!this.holdsWords(others)) return false;
    const words = new Set(others.flatMap((at) => this.cells(at)));
    return this.cells(first).filter((cell) => words.has(cell)).length * 2 > this.#frame.body.length;
  }

  #isKey(at: number): boolean {
    return isKeyColumn(this.#names[at], this.#names.slice(at + 1), this.cells(at));
  }

  /** Unlike "text", this takes in labels such as "5 mg". */
  #isWordy(at: number): boolean {
    return mostlyWords(this.cells(at), this.#reading.options.na);
  }

  cells(at: number): unknown[] {
    return this.#frame.body.map(({ cells }) => cells[at]);
  }
}
