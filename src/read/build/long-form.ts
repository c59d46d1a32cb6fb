import { show } from "../../error/show.ts";
import { suggest } from "../../error/suggest.ts";
import type { Grid } from "../../grid/grid.ts";
import { PivotTable } from "../../shape/pivot/pivot.ts";
import { isBlank } from "../../shape/records/to-number.ts";
import type { Builder, WantedColumn } from "./builder.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { cellText, isEmpty, kindOf, looksLikeDate, type Row } from "../cell/cell.ts";
import type { Reading } from "../reading.ts";
import { Table } from "./table.ts";
import { KEEP_TOTALS, TOTAL } from "../region/totals.ts";

type Column = WantedColumn & { at: number };

/** The columns called `name`: exactly so if any is, or else in another letter case. */
export function columnsNamed(names: readonly string[], name: string): number[] {
  const matching = (fold: (text: string) => string): number[] => {
    const wanted = fold(cellText(name));
    return names.flatMap((candidate, at) => (fold(cellText(candidate)) === wanted ? [at] : []));
  };
  const exact = matching(String);
  return exact.length > 0 ? exact : matching((text) => text.toLowerCase());
}

/** A table in which each row of the file is a record for a grid builder. */
export class LongForm extends Table<unknown[] | undefined> {
  readonly #reading: Reading;
  readonly #sink: Builder["sink"];
  readonly #x: Column;
  readonly #y?: Column;
  readonly #value?: Column;
  readonly #keepsBlanks: boolean;
  #unplaced = 0;
  #hasDroppedTotal = false;

  constructor(reading: Reading, reader: CellReader, builder: Builder, names: readonly string[]) {
    super(reader);
    this.#reading = reading;
    this.#sink = builder.sink;
    this.#keepsBlanks = builder.sink instanceof PivotTable;
    const [x, y, value] = builder.columns;
    this.#x = this.#find(x, names);
    this.#y = y && this.#find(y, names);
    this.#value = value && this.#find(value, names);
  }

  /** The only cells of a row that are looked at. */
  get used(): number[] {
    return [this.#x, this.#y, this.#value].flatMap((column) => (column ? [column.at] : []));
  }

  protected convert(row: Row): unknown[] | undefined {
    if (this.#isTotal(row)) return undefined;
    return [
      this.#read(this.#x, row),
      this.#y && this.#read(this.#y, row),
      this.#value ? this.#read(this.#value, row) : 1,
    ];
  }

  protected take(values: unknown[] | undefined, { line }: Row): void {
    if (values === undefined) {
      const message = `a row of totals was left out. ${KEEP_TOTALS}`;
      if (!this.#hasDroppedTotal) this.#reading.warn({ line }, message);
      this.#hasDroppedTotal = true;
      return;
    }
    if (!this.#keepsBlanks && (isBlank(values[0]) || (this.#y && isBlank(values[1]))))
      this.#unplaced++;
    try {
      this.#sink.add(values[0], values[1], values[2]);
    } catch (error) {
      this.#reading.relay({ line }, error);
    }
  }

  protected build(): Grid {
    if (this.#unplaced > 0) {
      const records = this.#unplaced === 1 ? "1 record was" : `${this.#unplaced} records were`;
      this.#reading.warn({}, `${records} left out for lack of a date or position.`);
    }
    try {
      const grid = this.#sink.finish();
      this.#warnOfLookalikes(this.#x, grid.columnLabels);
      this.#warnOfLookalikes(this.#y, grid.rowLabels);
      return grid;
    } catch (error) {
      this.#reading.relay({}, error);
    }
  }

  #read(column: Column, { cells, line }: Row): unknown {
    const cell = cells[column.at];
    if (column.role === "label") return typeof cell === "string" ? cellText(cell) : cell;
    if (column.role === "position") {
      const kind = kindOf(cell, this.#reading.options.na);
      if (kind === "missing") return undefined;
      column.role = kind === "word" && looksLikeDate(String(cell).trim()) ? "date" : "number";
    }
    const place = { line, column: column.name };
    if (column.role === "date") return this.reader.date(cell, place);
    return this.reader.number(cell, place, adviseMissing);
  }

  /** "Total" with nothing beside it is a spreadsheet's sum. With both keys, it is a category. */
  #isTotal({ cells }: Row): boolean {
    const isUnfit = (key?: Column): boolean =>
      key !== undefined &&
      (isEmpty(cells[key.at]) || (key.role !== "label" && isTotalLabel(cells[key.at])));
    if (!isUnfit(this.#x) && !isUnfit(this.#y)) return false;
    return !this.#reading.options.keepTotals && isTotalLabel(cells.find((cell) => !isEmpty(cell)));
  }

  /** Keys are kept as given, so "Jan" and "JAN." split what may be meant as one. */
  #warnOfLookalikes(column: Column | undefined, labels: readonly string[] = []): void {
    if (column?.role !== "label") return;
    const seen = new Map<string, string>();
    for (const label of labels) {
      const folded = label.normalize("NFKC").toLowerCase().replace(/\.0*$/, "");
      if (seen.has(folded)) {
        const pair = `${show(seen.get(folded))} and ${show(label)}`;
        return this.#reading.warn({ column: column.name }, `${pair} count as different keys.`);
      }
      seen.set(folded, label);
    }
  }

  #find(column: WantedColumn, names: readonly string[]): Column {
    const { name } = column;
    const found = columnsNamed(names, name);
    if (found.length === 1) return { ...column, at: found[0] };
    if (found.length > 1) {
      const advice = `Give its number instead, such as ${found[0] + 1}.`;
      this.#reading.fail({}, `${found.length} columns are called ${show(name)}. ${advice}`);
    }
    const at = /^[1-9]\d*$/.test(name) ? Number(name) - 1 : Infinity;
    if (at < names.length) return { ...column, at };
    const known = names.filter(Boolean).slice(0, 50);
    const advice = known.length
      ? suggest(
          name,
          known.map((text) => show(text).slice(1, -1)),
        )
      : `With no header, the columns are numbered 1 to ${names.length}.`;
    this.#reading.fail({}, `there is no column ${show(name)}. ${advice}`, "option");
  }
}

function isTotalLabel(cell: unknown): boolean {
  return typeof cell === "string" && TOTAL.test(cell.trim());
}

function adviseMissing(cell: unknown): string {
  return kindOf(cell) === "word" ? "If it means missing, list it in na (--na)." : "";
}
