import { show } from "../../error/show.ts";
import { cellText } from "../cell/cell.ts";
import { findColumn, nameColumns, suggestName } from "../cell/names.ts";
import { allowedValues } from "../options.ts";
import type { Reading } from "../reading.ts";
import type { RowSink } from "../region/body.ts";
import { namesOf, type TableFrame } from "../region/frame.ts";
import type { RawTable, Row } from "../table.ts";
import { findOutline, type Outline } from "./outline.ts";

/** What takes the clean rows, and which of their cells it reads as labels. */
interface LabelledSink extends RowSink {
  readonly labels: readonly number[];
}

/** What `where` asks of one column. */
interface Condition {
  at: number;
  /** The values that pass: as text, and as numbers, so that "2024" finds "2024.0". */
  allowed: Set<unknown>;
  /** The first values that did not, to show if no row passes. */
  seen: Set<string>;
}

const MOST_SEEN = 12;

/**
 * Cleans rows in the same way for wide tables and for records: it repeats labels that were written
 * once, leaves out subtotals, and keeps only the rows that `where` asks for.
 */
export class Cleaner implements RowSink {
  readonly keepsEmptyRows: boolean;
  /** The cells that it looks at. */
  readonly used: number[];
  /** Whether it would pass on every row unchanged, so that the fast path may go round it. */
  readonly isIdle: boolean;
  readonly #sink: RowSink;
  readonly #reading: Reading;
  readonly #names: string[];
  readonly #conditions: Condition[];
  readonly #outline?: Outline;
  readonly #writers: [at: number, write: (count: number) => string][];
  #passed = 0;

  constructor(frame: TableFrame, table: RawTable, sink: LabelledSink, reading: Reading) {
    this.#sink = sink;
    this.#reading = reading;
    this.#names = namesOf(frame);
    this.#conditions = [...allowedValues(reading.options)].map(([name, values]) => ({
      at: findColumn(this.#names, name, reading),
      allowed: new Set([...values.map(cellText), ...values.flatMap(plainNumber)]),
      seen: new Set(),
    }));
    const labels = new Set([...sink.labels, ...this.#conditions.map(({ at }) => at)]);
    const innermost = sink.labels.reduce((most, at) => Math.max(most, at), -1);
    const levels = [...labels].filter((at) => at <= innermost);
    this.#outline = findOutline(frame.body, levels, table.isSheet ?? false, reading);
    this.#writers = [...(frame.labelWriters ?? [])].filter(([at]) => labels.has(at));
    this.used = [...labels];
    this.keepsEmptyRows = sink.keepsEmptyRows && this.#conditions.length === 0;
    this.isIdle = !this.#outline && this.#conditions.length + this.#writers.length === 0;
  }

  add(given: Row): void {
    if (this.isIdle) return this.#sink.add(given);
    const cells = given.cells.slice();
    for (const [at, write] of this.#writers)
      if (cells[at] != null) cells[at] = write(Number(cells[at]));
    if (this.#outline?.complete(cells) === false) return;
    if (!this.#conditions.every((condition) => meets(cells[condition.at], condition))) return;
    this.#passed++;
    this.#sink.add({ cells, line: given.line });
  }

  finish(): void {
    this.#outline?.report(this.#names);
    if (this.#conditions.length === 0) return;
    const columns = this.#conditions.map(({ at }) => at);
    this.#reading.note("Chosen", `${this.#passed} by ${nameColumns(this.#names, columns)}`);
    const unmet = this.#conditions.findLast(({ seen }) => seen.size > 0);
    if (this.#passed > 0 || !unmet) return;
    const [wanted] = unmet.allowed;
    const others = unmet === this.#conditions[0] ? "" : " and meets the other conditions";
    const cause = `no row has ${show(wanted)} here${others}. ${suggestName(String(wanted), [...unmet.seen])}`;
    this.#reading.fail({ column: this.#names[unmet.at] || unmet.at + 1 }, cause, "option");
  }
}

function meets(cell: unknown, { allowed, seen }: Condition): boolean {
  const text = cellText(String(cell ?? ""));
  if (allowed.has(text) || plainNumber(text).some((number) => allowed.has(number))) return true;
  if (seen.size < MOST_SEEN) seen.add(text);
  return false;
}

/** The number in text, unless it is a code that a number would not tell from others, such as "007". */
function plainNumber(text: string): number[] {
  return /^-?(?:0|[1-9]\d{0,14})(?:[.,]\d+)?$/.test(text) ? [Number(text.replace(",", "."))] : [];
}
