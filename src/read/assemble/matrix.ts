import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { indices, reorder } from "../../grid/reorder.ts";
import type { Track } from "../../grid/track.ts";
import { detached } from "../../shape/records/detached.ts";
import { PagedArray } from "../../shape/records/paged-array.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { isProse, kindOf, labelOf } from "../cell/cell.ts";
import { nameColumns, typed, typedList } from "../cell/names.ts";
import type { Place, Reading } from "../reading.ts";
import type { Columns } from "../region/columns.ts";
import { warnOfLeftOut } from "../region/warnings.ts";
import type { Row } from "../table.ts";
import { Collector } from "./collector.ts";
import { asDates, rowLabelsOf } from "./labels.ts";
import { warnOfSentinel } from "./sentinel.ts";
import { withoutTotals } from "./totals.ts";

/** A level for each. More distinct words than this are names or prose. */
const MOST_CATEGORIES = 256;

/** Makes each row of a table a row of the grid. */
export class Matrix extends Collector<number[]> {
  readonly used: number[];
  override readonly keepsEmptyRows: boolean;
  readonly #reading: Reading;
  readonly #columns: Columns;
  readonly #mergesCells: boolean;
  readonly #values = new PagedArray(NaN);
  /** The cells of the columns that give labels and tracks. */
  readonly #texts: Map<number, string[]>;
  readonly #categories = new Map<string, number>();
  readonly #unknown: Set<number>;
  readonly #remarks = new Set<number>();
  #height = 0;

  constructor(reading: Reading, reader: CellReader, columns: Columns, mergesCells = false) {
    super(reader);
    this.#reading = reading;
    this.#columns = columns;
    this.#mergesCells = mergesCells;
    this.#texts = new Map([...columns.labels, ...columns.tracks].map((at) => [at, []]));
    this.#unknown = new Set(columns.unknown);
    this.used = [...columns.values, ...this.#texts.keys()];
    this.keepsEmptyRows = columns.labels.length === 0;
  }

  protected convert({ cells, line }: Row): number[] {
    const { values, names, holdsWords } = this.#columns;
    let at = 0;
    const advice = (cell: unknown): string => this.#advice(cell, at);
    const numbers: number[] = [];
    for (at of values) {
      const place = { line, column: names[at] || at + 1 };
      if (holdsWords) numbers.push(this.#category(cells[at], place));
      else if (this.#unknown.size > 0 && this.#isRemark(cells[at], at)) numbers.push(NaN);
      else numbers.push(this.reader.number(cells[at], place, advice));
    }
    return numbers;
  }

  protected take(values: number[], { cells, line }: Row): void {
    const width = values.length;
    this.#reading.checkSize({ line }, width, this.#height + 1);
    const offset = this.#height++ * width;
    for (let i = 0; i < width; i++) this.#values.set(offset + i, values[i]);
    for (const [at, texts] of this.#texts)
      texts.push(detached(labelOf(cells[at], { line }, this.#reading)));
  }

  protected build(): Grid {
    const reading = this.#reading;
    const { values: columns, names, isNamed, groups, holdsWords, labels, leftOut } = this.#columns;
    const [width, height] = [columns.length, this.#height];
    const values = new Float64Array(width * height);
    for (let at = 0; at < values.length; at++) values[at] = this.#values.get(at);
    this.#values.release();
    const across = (cells: readonly string[]): string[] => columns.map((at) => cells[at] ?? "");
    const [rowLabels, used] = rowLabelsOf(this.#columns, this.#texts, this.#mergesCells, reading);
    const track = (side: Track["side"], title: string, texts: string[]): Track => ({
      side,
      type: "colors",
      title,
      values: texts.map((text) => text || null),
    });
    const tracks = [
      ...this.#columns.tracks.map((at) => track("left", names[at], this.#texts.get(at)!)),
      ...[...this.#columns.traits].map(([title, cells]) => track("top", title, across(cells))),
    ];
    const grid: Grid = {
      width,
      height,
      values,
      ...(rowLabels && { rowLabels }),
      ...(isNamed && { columnLabels: asDates(across(names), reading) }),
      ...(groups && { xAxis: { groups: across(groups) } }),
      ...(holdsWords && { categories: [...this.#categories.keys()] }),
      ...(tracks.length > 0 && { tracks }),
    };
    if (tracks.length > 0)
      reading.note("Tracks", tracks.map(({ title }) => show(title)).join(", "));
    const unused =
      reading.options.columns === undefined ? labels.filter((at) => !used.includes(at)) : [];
    warnOfLeftOut(names, [...leftOut, ...unused, ...this.#remarks], reading);
    if (!holdsWords) warnOfSentinel(values, reading);
    return holdsWords ? grid : withoutTotals(this.#withoutRemarks(grid), reading);
  }

  #withoutRemarks(grid: Grid): Grid {
    if (this.#remarks.size === 0) return grid;
    const { values } = this.#columns;
    return reorder(grid, {
      columns: indices(grid.width).filter((i) => !this.#remarks.has(values[i])),
    });
  }

  /** A column that was empty in the first rows is what its first cell shows it to be. */
  #isRemark(cell: unknown, at: number): boolean {
    if (!this.#unknown.has(at)) return false;
    if (this.#remarks.has(at)) return true;
    const { na } = this.#reading.options;
    if (isProse(cell, na)) this.#remarks.add(at);
    else if (kindOf(cell, na) !== "missing") this.#unknown.delete(at);
    return this.#remarks.has(at);
  }

  #category(cell: unknown, place: Place): number {
    const word = this.reader.word(labelOf(cell, place, this.#reading));
    if (word === undefined) return NaN;
    if (kindOf(word) === "number") {
      this.#reading.fail(
        place,
        `${show(cell)} is a number among words. If the words mean missing, list them in na (--na).`,
      );
    }
    if (!this.#categories.has(word)) this.#categories.set(detached(word), this.#categories.size);
    if (this.#categories.size > MOST_CATEGORIES) {
      const cause = `${nameColumns(this.#columns.names, this.#columns.values)} hold no numbers, and over ${MOST_CATEGORIES} different words.`;
      this.#reading.fail(
        {},
        `the columns ${cause} To count records, name two columns with x and y (--x, --y).`,
      );
    }
    return this.#categories.get(word)!;
  }

  #advice(cell: unknown, at: number): string {
    const { labels, values, names, isNamed } = this.#columns;
    if (kindOf(cell) !== "word") return "";
    if (at === 0 && labels.length === 0)
      return "If this column names the rows, set rowLabels (--row-labels).";
    if (!isNamed && this.#height === 0) {
      return "If this row names the columns, set header (--header); if it is a title, skip (--skip).";
    }
    const drop =
      values.length > 1
        ? `To leave the column out, set drop (--drop ${typedList(names, [at])}).`
        : "";
    return `${missingAdvice(cell)} ${drop}`.trim();
  }
}

/** Advice for a word where a number should be. None for "12 kg", since that would lose a value. */
export function missingAdvice(cell: unknown): string {
  const word = String(cell).trim();
  return isProse(cell) && word.length <= 40
    ? `If it means missing, list it in na (--na ${typed(word)}).`
    : "";
}
