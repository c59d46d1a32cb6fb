import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { indices } from "../../grid/lines.ts";
import { reorder } from "../../grid/reorder.ts";
import type { Track } from "../../grid/track.ts";
import { detached } from "../../shape/records/detached.ts";
import { PagedArray } from "../../shape/records/paged-array.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { isProse, kindOf, labelOf } from "../cell/cell.ts";
import { nameColumns } from "../cell/names.ts";
import { withoutTotals } from "../clean/totals.ts";
import type { FilePlace } from "../doubt.ts";
import type { Reading } from "../reading.ts";
import type { ColumnRoles } from "../region/columns.ts";
import type { Row } from "../table.ts";
import { Collector } from "./collector.ts";
import { rowLabelsOf } from "./labels.ts";
import { warnOfSentinel } from "./sentinel.ts";

/** Each category takes one of the 256 levels. More distinct words than that are names or prose. */
const MOST_CATEGORIES = 256;

/** Makes each row of a table a row of the grid. */
export class WideTable extends Collector<number[], Grid> {
  readonly used: number[];
  readonly labels: number[];
  override readonly keepsEmptyRows: boolean;
  readonly #reading: Reading;
  readonly #columns: ColumnRoles;
  readonly #values = new PagedArray(NaN);
  /** The cells of the columns that give labels and tracks. */
  readonly #texts: Map<number, string[]>;
  readonly #categories = new Map<string, number>();
  readonly #unknown: Set<number>;
  readonly #remarks = new Set<number>();
  #height = 0;

  constructor(reading: Reading, reader: CellReader, columns: ColumnRoles) {
    super(reader);
    this.#reading = reading;
    this.#columns = columns;
    this.labels = columns.labels;
    this.#texts = new Map([...columns.labels, ...columns.tracks].map((at) => [at, []]));
    this.#unknown = new Set(columns.unknown);
    this.used = [...columns.values, ...this.#texts.keys()];
    this.keepsEmptyRows = columns.labels.length === 0;
  }

  protected convert({ cells, line }: Row): number[] {
    const { values, names, holdsWords } = this.#columns;
    const numbers: number[] = [];
    for (const at of values) {
      const place = { line, column: names[at] || at + 1, at };
      if (holdsWords) numbers.push(this.#category(cells[at], place));
      else if (this.#unknown.size > 0 && this.#isRemark(cells[at], at)) numbers.push(NaN);
      else numbers.push(this.reader.number(cells[at], place));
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
    const { values: columns, names, isNamed, groups, holdsWords } = this.#columns;
    const [width, height] = [columns.length, this.#height];
    const values = new Float64Array(width * height);
    for (let at = 0; at < values.length; at++) values[at] = this.#values.get(at);
    this.#values.release();
    const across = (cells: readonly string[]): string[] => columns.map((at) => cells[at] ?? "");
    const [rowLabels, used] = rowLabelsOf(this.#columns, this.#texts, reading);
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
      ...(isNamed && { columnLabels: across(names) }),
      ...(groups && { xAxis: { groups: across(groups) } }),
      ...(holdsWords && { categories: [...this.#categories.keys()], hasSeenOrder: true }),
      ...(tracks.length > 0 && { tracks }),
    };
    if (tracks.length > 0)
      reading.note("Tracks", tracks.map(({ title }) => show(title)).join(", "));
    this.#tellOfLeftOut(new Set(used));
    if (holdsWords) return grid;
    warnOfSentinel(values, reading);
    // A column with no name and no values only makes space.
    const isSpace = (at: number): boolean => this.#unknown.has(at) && !names[at] && !groups?.[at];
    const kept = indices(width).filter(
      (i) => !this.#remarks.has(columns[i]) && !(height > 0 && isSpace(columns[i])),
    );
    return withoutTotals(
      [kept.length < width ? reorder(grid, { columns: kept }) : grid],
      reading,
    )[0];
  }

  #tellOfLeftOut(usedLabels: ReadonlySet<number>): void {
    const { options, wording } = this.#reading;
    const { names, labels, leftOut, fixed } = this.#columns;
    const isEmpty = (at: number): boolean => !names[at] && !this.#texts.get(at)!.some(Boolean);
    const unused = options.columns
      ? []
      : labels.filter((at) => !usedLabels.has(at) && !isEmpty(at));
    const columns = [...leftOut, ...unused, ...this.#remarks].filter((at) => !fixed.has(at));
    if (columns.length === 0) return;
    const listed = nameColumns(
      names,
      columns.sort((a, b) => a - b),
    );
    this.#reading.note("Left out", listed);
    const subject = columns.length === 1 ? `column ${listed} was` : `columns ${listed} were`;
    const choices = `labels (${wording({ labelColumns: undefined })}) or the values (${wording({ columns: undefined })})`;
    this.#reading.omit({}, `the ${subject} left out. To choose, list the ${choices}.`);
  }

  /** A column that was empty in the first rows holds remarks if its first filled cell is text. */
  #isRemark(cell: unknown, at: number): boolean {
    if (!this.#unknown.has(at)) return false;
    if (this.#remarks.has(at)) return true;
    const { na } = this.#reading.options;
    if (isProse(cell, na)) this.#remarks.add(at);
    else if (kindOf(cell, na) !== "missing") this.#unknown.delete(at);
    return this.#remarks.has(at);
  }

  #category(cell: unknown, place: FilePlace): number {
    const word = this.reader.word(labelOf(cell, place, this.#reading));
    if (word === undefined) return NaN;
    if (kindOf(word) === "number") {
      const settings = { na: [...this.#categories.keys()] };
      const remedies = [{ hint: "If the words mean missing, say so", settings }];
      const cause = `${show(cell)} is a number among words.`;
      this.#reading.stop({
        topic: "cell",
        place,
        cause,
        remedies: settings.na.length < 4 ? remedies : [],
      });
    }
    if (!this.#categories.has(word)) this.#categories.set(detached(word), this.#categories.size);
    if (this.#categories.size > MOST_CATEGORIES) {
      const columns = nameColumns(this.#columns.names, this.#columns.values);
      const cause = `the columns ${columns} hold no numbers, and over ${MOST_CATEGORIES} different words.`;
      this.#reading.stop({ topic: "records", place: {}, cause });
    }
    return this.#categories.get(word)!;
  }
}
