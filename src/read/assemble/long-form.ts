import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { BinTable } from "../../shape/bin/bin.ts";
import { PivotTable } from "../../shape/pivot/pivot.ts";
import { isBlank } from "../../shape/records/to-number.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { cellText, isEmpty, kindOf, labelOf, looksLikeDate } from "../cell/cell.ts";
import type { Reading } from "../reading.ts";
import type { Frame } from "../region/frame.ts";
import type { Row } from "../table.ts";
import { Collector } from "./collector.ts";
import { missingAdvice } from "./matrix.ts";
import type { Builder, Field, Fields } from "./plan.ts";
import { FastPath } from "./fast-path.ts";
import { isTotalLabel, KEEP_TOTALS, RunningSum, withoutTotals } from "./totals.ts";

type Values = [x: unknown, y: unknown, value: unknown];

/** Gives each row of a table to a grid builder, as a record. */
export class LongForm extends Collector<Values | undefined> {
  readonly used: number[];
  readonly #reading: Reading;
  readonly #builder: Builder;
  readonly #fields: Fields;
  readonly #sum = new RunningSum();
  /** A record with no keys of its own. It is the total if the others turn out to add up to it. */
  #keyless?: { values: Values; line: number };
  #unplaced = 0;
  #hasDroppedTotal = false;

  constructor(
    reading: Reading,
    reader: CellReader,
    builder: Builder,
    fields: Fields,
    frame: Frame,
  ) {
    super(reader);
    this.#reading = reading;
    this.#builder = builder;
    this.#fields = fields;
    const present = [fields.x, fields.y, fields.value].filter((field) => field !== undefined);
    this.used = present.map(({ at }) => at);
    for (const field of present)
      for (const { cells } of frame.body) this.#settle(field, cells[field.at]);
    const marks = [...(reading.options.na ?? []), ...(frame.missing ?? [])];
    const isPlain =
      !marks.some((mark) => /\d/.test(mark)) &&
      present.every(({ role }) => role !== "position" && role !== "word");
    if (isPlain)
      this.plainRecords = new FastPath(builder, fields, frame.width, this.#sum, reader, reading);
    for (const [key, field] of Object.entries(fields)) {
      if (field)
        reading.note(
          key === "value" ? "Value" : `Key ${key}`,
          `${show(field.name)}, as ${field.role}s`,
        );
    }
  }

  protected convert(row: Row): Values | undefined {
    if (this.#isTotal(row)) return undefined;
    const { x, y, value } = this.#fields;
    return [this.#read(x, row), y && this.#read(y, row), value ? this.#read(value, row) : 1];
  }

  protected take(values: Values | undefined, { line }: Row): void {
    if (values === undefined) return this.#dropTotal(line);
    const isKeyless = (key: unknown): boolean => isBlank(key) || isTotalLabel(key);
    if (
      !isKeyless(values[0]) ||
      !isKeyless(values[1]) ||
      !this.#fields.value ||
      this.#reading.options.keepTotals
    ) {
      return this.#add(values, line);
    }
    if (this.#keyless) this.#add(this.#keyless.values, this.#keyless.line);
    this.#keyless = { values, line };
  }

  protected build(): Grid {
    const [reading, builder] = [this.#reading, this.#builder];
    if (this.#keyless) {
      const { values, line } = this.#keyless;
      if (this.#sum.count > 1 && this.#sum.equals(Number(values[2]))) this.#dropTotal(line);
      else this.#add(values, line);
    }
    if (this.#unplaced > 0) {
      const records = this.#unplaced === 1 ? "1 record was" : `${this.#unplaced} records were`;
      reading.warn({}, `${records} left out for lack of a date or position.`);
    }
    let grid: Grid;
    try {
      grid = builder.finish();
    } catch (error) {
      this.#reading.relay({}, error);
    }
    const { x, y, value } = this.#fields;
    this.#warnOfLookalikes(x, grid.columnLabels);
    this.#warnOfLookalikes(y, grid.rowLabels);
    if (builder instanceof BinTable) return grid;
    if (builder.merged && value && reading.options.aggregate === undefined) {
      const advice = "Set aggregate (--aggregate mean), or (--aggregate sum) if that is meant.";
      reading.warn({ column: value.name }, `records that share a cell were added up. ${advice}`);
    }
    return value && builder instanceof PivotTable && !grid.categories
      ? withoutTotals(grid, reading)
      : grid;
  }

  #add([x, y, value]: Values, line: number): void {
    const isLost = (field: Field | undefined, key: unknown): boolean =>
      field !== undefined && isBlank(key);
    if (
      !(this.#builder instanceof PivotTable) &&
      (isLost(this.#fields.x, x) || isLost(this.#fields.y, y))
    )
      this.#unplaced++;
    if (typeof value === "number") this.#sum.add(value);
    try {
      this.#builder.add(x, y, value);
    } catch (error) {
      this.#reading.relay({ line }, error);
    }
  }

  #read(field: Field, { cells, line }: Row): unknown {
    const cell = cells[field.at];
    if (field.role === "label") return typeof cell === "string" ? cellText(cell) : cell;
    const place = { line, column: field.name };
    this.#settle(field, cell);
    if (field.role === "date") return this.reader.date(cell, place);
    if (field.role === "number") return this.reader.number(cell, place, missingAdvice);
    return field.role === "word"
      ? this.reader.word(labelOf(cell, place, this.#reading))
      : undefined;
  }

  /** A position is a number or a date, as its first cell shows. */
  #settle(field: Field, cell: unknown): void {
    if (field.role !== "position") return;
    const kind = kindOf(cell, this.#reading.options.na);
    if (kind !== "missing")
      field.role = kind === "word" && looksLikeDate(String(cell).trim()) ? "date" : "number";
  }

  /** "Total" with nothing beside it is a spreadsheet's sum. With both keys, it may be a category. */
  #isTotal({ cells }: Row): boolean {
    const isUnfit = (key?: Field): boolean =>
      key !== undefined &&
      (isEmpty(cells[key.at]) || (key.role !== "label" && isTotalLabel(cells[key.at])));
    if (!isUnfit(this.#fields.x) && !isUnfit(this.#fields.y)) return false;
    return !this.#reading.options.keepTotals && isTotalLabel(cells.find((cell) => !isEmpty(cell)));
  }

  #dropTotal(line: number): void {
    if (this.#hasDroppedTotal) return;
    this.#hasDroppedTotal = true;
    this.#reading.noteLines("Totals", line);
    this.#reading.warn({ line }, `a row of totals was left out. ${KEEP_TOTALS}`);
  }

  /** Keys are kept as given, so "Jan" and "JAN." split what may be meant as one. */
  #warnOfLookalikes(field: Field | undefined, labels: readonly string[] = []): void {
    if (field?.role !== "label") return;
    const seen = new Map<string, string>();
    for (const label of labels) {
      const folded = label.normalize("NFKC").toLowerCase().replace(/\.0*$/, "");
      if (seen.has(folded)) {
        const pair = `${show(seen.get(folded))} and ${show(label)}`;
        return this.#reading.warn({ column: field.name }, `${pair} count as different keys.`);
      }
      seen.set(folded, label);
    }
  }
}
