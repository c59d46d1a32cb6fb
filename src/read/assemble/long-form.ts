import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { indices } from "../../grid/lines.ts";
import type { Panels } from "../../grid/panels.ts";
import { BinTable } from "../../shape/bin/bin.ts";
import { PivotTable } from "../../shape/pivot/pivot.ts";
import { isBlank } from "../../shape/records/to-number.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { cellText, isEmpty, isProse, kindOf, labelOf, looksLikeDate } from "../cell/cell.ts";
import { MOST_LEVELS } from "../clean/outline.ts";
import type { Reading } from "../reading.ts";
import type { TableFrame } from "../region/frame.ts";
import type { Row } from "../table.ts";
import { Collector } from "./collector.ts";
import { isTotalLabel, RunningSum, withoutTotals } from "../clean/totals.ts";
import { FastPath } from "./fast-path.ts";
import type { GridBuilder, RecordField, RecordFields } from "./field.ts";

interface RecordValues {
  x: unknown;
  y: unknown;
  value: unknown;
  facet: unknown;
  extras?: unknown[];
}

/** Gives each row of a table to a grid builder, as a record. */
export class LongForm extends Collector<RecordValues | undefined, Grid | Panels> {
  readonly used: number[];
  readonly labels: number[];
  readonly #reading: Reading;
  readonly #builder: GridBuilder;
  readonly #fields: RecordFields;
  readonly #sum = new RunningSum();
  /** A record with no keys of its own. It is the total if the others turn out to add up to it. */
  #keyless?: { values: RecordValues; line: number };
  readonly #mayHaveTotal: boolean;
  #unplaced = 0;
  #hasDroppedTotal = false;

  constructor(
    reading: Reading,
    reader: CellReader,
    builder: GridBuilder,
    fields: RecordFields,
    frame: TableFrame,
  ) {
    super(reader);
    this.#reading = reading;
    this.#builder = builder;
    this.#fields = fields;
    const { x, y, value, facet, extras = [] } = fields;
    const present = [x, y, value, facet, ...extras].filter((field) => field !== undefined);
    this.#mayHaveTotal = value !== undefined && !reading.options.keepTotals;
    this.used = present.map(({ at }) => at);
    for (const field of present)
      for (const { cells } of frame.body) this.#settle(field, cells[field.at]);
    // In an outline, the keys may be any of the columns of text that come before the value.
    const before = indices(Math.min(value?.at ?? frame.width, MOST_LEVELS));
    const texts = before.filter((at) => frame.body.some(({ cells }) => isProse(cells[at])));
    const isLabel = (key?: RecordField): key is RecordField =>
      key !== undefined && (key.role === "label" || !frame.labelWriters?.has(key.at));
    this.labels = [...new Set([...[x, y, facet].filter(isLabel).map(({ at }) => at), ...texts])];
    const marks = [...(reading.options.na ?? []), ...(frame.missing ?? [])];
    const isPlain =
      !facet &&
      extras.length === 0 &&
      !marks.some((mark) => /\d/.test(mark)) &&
      present.every(
        ({ role, writeLabel }) => role !== "position" && role !== "word" && !writeLabel,
      );
    if (isPlain)
      this.plainRecords = new FastPath(builder, fields, frame.width, this.#sum, reader, reading);
    for (const [region, field] of Object.entries({
      "Key x": x,
      "Key y": y,
      Value: value,
      Facet: facet,
    }))
      if (field) reading.note(region, `${show(field.name)}, as ${field.role}s`);
  }

  protected convert(row: Row): RecordValues | undefined {
    if (this.#isTotal(row)) return undefined;
    const { x, y, value, facet, extras } = this.#fields;
    return {
      x: this.#read(x, row),
      y: y && this.#read(y, row),
      value: value ? this.#read(value, row) : 1,
      facet: facet && this.#read(facet, row),
      extras: extras?.map((extra) => extra && this.#read(extra, row)),
    };
  }

  protected take(values: RecordValues | undefined, { line }: Row): void {
    if (values === undefined) return this.#dropTotal(line);
    if (!this.#mayHaveTotal || !isKeyless(values.x) || !isKeyless(values.y)) {
      return this.#add(values, line);
    }
    if (this.#keyless) this.#add(this.#keyless.values, this.#keyless.line);
    this.#keyless = { values, line };
  }

  protected build(): Grid | Panels {
    const [reading, builder] = [this.#reading, this.#builder];
    if (this.#keyless) {
      const { values, line } = this.#keyless;
      if (this.#sum.count > 1 && this.#sum.equals(Number(values.value))) this.#dropTotal(line);
      else this.#add(values, line);
    }
    if (this.#unplaced > 0) {
      const records = this.#unplaced === 1 ? "1 record was" : `${this.#unplaced} records were`;
      reading.omit({}, `${records} left out for lack of a date or position.`);
    }
    const { x, y, value, facet } = this.#fields;
    let panels: readonly Grid[];
    try {
      panels = facet ? builder.finishPanels().panels : [builder.finish()];
    } catch (error) {
      this.#reading.relay({}, error);
    }
    this.#warnOfLookalikes(x, panels[0]?.columnLabels);
    this.#warnOfLookalikes(y, panels[0]?.rowLabels);
    if (!(builder instanceof BinTable) && builder.merged && value && !reading.options.aggregate) {
      const mean = reading.advice("To average them, say so", { aggregate: "mean" });
      const sum = reading.advice("If sums are meant, say that", { aggregate: "sum" });
      reading.warn(
        { column: value.name },
        `records that share a cell were added up. ${mean} ${sum}`,
      );
    }
    if (value && builder instanceof PivotTable) panels = withoutTotals(panels, reading);
    return facet ? { panels } : panels[0];
  }

  #add({ x, y, value, facet, extras }: RecordValues, line: number): void {
    const isLost = isBlank(x) || (this.#fields.y !== undefined && isBlank(y));
    if (isLost && !(this.#builder instanceof PivotTable)) this.#unplaced++;
    if (typeof value === "number") this.#sum.add(value);
    try {
      this.#builder.add(x, y, value, facet, extras);
    } catch (error) {
      this.#reading.relay({ line }, error);
    }
  }

  #read(field: RecordField, { cells, line }: Row): unknown {
    const cell = cells[field.at];
    if (field.writeLabel) return field.writeLabel(cellText(String(cell ?? "")));
    if (field.role === "label") return typeof cell === "string" ? cellText(cell) : cell;
    const place = { line, column: field.name, at: field.at };
    this.#settle(field, cell);
    if (field.role === "date") return this.reader.date(cell, place);
    if (field.role === "number") return this.reader.number(cell, place);
    return field.role === "word"
      ? this.reader.word(labelOf(cell, place, this.#reading))
      : undefined;
  }

  /** A position is a number or a date, as its first cell shows. */
  #settle(field: RecordField, cell: unknown): void {
    if (field.role !== "position") return;
    const kind = kindOf(cell, this.#reading.options.na);
    if (kind !== "missing")
      field.role = kind === "word" && looksLikeDate(String(cell).trim()) ? "date" : "number";
  }

  /** Whether a row starts with "Total" and lacks a key. With both keys, "Total" may be a category. */
  #isTotal({ cells }: Row): boolean {
    if (!lacksKey(cells, this.#fields.x) && !lacksKey(cells, this.#fields.y)) return false;
    return !this.#reading.options.keepTotals && isTotalLabel(cells.find((cell) => !isEmpty(cell)));
  }

  #dropTotal(line: number): void {
    if (this.#hasDroppedTotal) return;
    this.#hasDroppedTotal = true;
    this.#reading.note("Totals", this.#reading.lines(line));
  }

  /** Keys are kept as given, so warn of a pair such as "Jan" and "JAN." that may be meant as one. */
  #warnOfLookalikes(field: RecordField | undefined, labels: readonly string[] = []): void {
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

function isKeyless(key: unknown): boolean {
  return isBlank(key) || isTotalLabel(key);
}

/** Whether a key's cell is empty, or says "Total" where a number or a date should be. */
function lacksKey(cells: Row["cells"], key: RecordField | undefined): boolean {
  if (key === undefined) return false;
  return isEmpty(cells[key.at]) || (key.role !== "label" && isTotalLabel(cells[key.at]));
}
