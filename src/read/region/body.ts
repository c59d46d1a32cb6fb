import type { Collector } from "../assemble/collector.ts";
import { extentOf, isEmpty, isProse, kindOf } from "../cell/cell.ts";
import { typed } from "../cell/names.ts";
import type { Reading } from "../reading.ts";
import type { Row } from "../table.ts";
import type { Frame } from "./frame.ts";
import { hasNumber, isSameRow } from "./sample.ts";

type Sink = Pick<Collector, "add" | "keepsEmptyRows">;

const MOST_HELD = 100;
/** How a footnote starts, even with no gap above it. */
const NOTE =
  /^(?:[*†©]|\(\w\) |(?:sources?|notes?|quelle|fuente|fonte)\b ?[:\d]|last updated|data from|\(\d+ rows?\)$)/i;

/**
 * Passes on the rows of a table's body, and finds where it ends. Rows that do not look like data are
 * held: they are a footer if the file ends with them, and otherwise rows or another table.
 */
export class Body {
  /** Whether another table has begun. */
  isOver = false;
  readonly #frame: Frame;
  readonly #sink?: Sink;
  readonly #reading: Reading;
  /** The columns that hold numbers. */
  readonly #valued: number[];
  readonly #headers: Row[];
  #held: Row[] = [];
  #isAfterGap = false;
  #hasRows = false;
  #emptyRows = 0;
  #repeatedHeader?: number;
  /** A row of months that stops early, which only the last may. */
  #yearUnderWay?: Row;

  /** With no sink, the table is only passed over, and may be as ragged as it likes. */
  constructor(frame: Frame, reading: Reading, sink?: Sink) {
    this.#frame = frame;
    this.#sink = sink;
    this.#reading = reading;
    const first = frame.body.slice(0, 10);
    const columns = Array.from({ length: Math.min(frame.width, 200) }, (_, at) => at);
    this.#valued = columns.filter((at) =>
      first.some(({ cells }) => kindOf(cells[at]) === "number"),
    );
    this.#headers = frame.header.filter(({ cells }) =>
      cells.some((cell) => kindOf(cell) !== "number"),
    );
  }

  /** Whether the next row, if it is full and no header, would be passed on as it is. */
  get isSteady(): boolean {
    return !this.#isAfterGap && this.#held.length === 0;
  }

  add(row: Row): void {
    if (this.isOver) return void this.#held.push(row);
    const { cells } = row;
    const { width } = this.#frame;
    const isHeader = this.#isHeader(row);
    if (this.isSteady && !isHeader && cells.length === width && !isEmpty(cells[1] ?? ""))
      return this.#pass(row);
    if (extentOf(cells) === 0) {
      this.#isAfterGap = true;
      if (this.#held.length > 0 && !isBlank(this.#held.at(-1)!)) this.#held.push(row);
      if (this.#sink?.keepsEmptyRows && cells.length >= width) this.#emptyRows++;
    } else if (isComment(row) && (cells.length !== width || isEmpty(cells[1] ?? ""))) return;
    else if (isHeader && !this.#isAfterGap && this.#held.length === 0)
      this.#repeatedHeader ??= row.line;
    else if (isHeader || !this.#isData(row)) this.#hold(row);
    else if (this.#startsTable(row)) {
      this.isOver = true;
      this.#held.push(row);
    } else {
      this.#release();
      this.#pass(row);
    }
  }

  /** Ends the body, and returns the rows already seen of the table that follows it. */
  end(): Row[] {
    const isFooter = this.#isAfterGap || this.#held.some(isNote);
    if (!this.isOver && !isFooter) this.#release();
    return this.isOver ? this.#held : [];
  }

  /** Says what was left out. */
  report(): void {
    const reading = this.#reading;
    if (this.#repeatedHeader !== undefined) {
      reading.warn(
        { line: this.#repeatedHeader },
        "the header is repeated here, and its repeats were left out.",
      );
      reading.note("Header again", `from ${reading.unit} ${this.#repeatedHeader}`);
    }
    if (this.#yearUnderWay) {
      const { line } = this.#yearUnderWay;
      reading.warn({ line }, "this row stops early, and its last months were read as missing.");
    }
    if (this.#held.length === 0) return;
    const { line } = this.#held[0];
    reading.note(this.isOver ? "Next table" : "Footer", `from ${reading.unit} ${line}`);
    if (!this.isOver) return reading.warn({ line }, "the text below the table was left out.");
    const next = [reading.partName ?? [], reading.tableNumber + 1].flat().join("#");
    reading.warn(
      { line },
      `another table starts here and was left out. To read it, set table (--table ${typed(next)}).`,
    );
  }

  #isHeader(row: Row): boolean {
    const [first] = row.cells;
    const text = typeof first === "string" ? first.trim() : String(first);
    for (const header of this.#headers)
      if (header.cells[0] === text && isSameRow(header, row)) return true;
    return false;
  }

  /** Whether a row is meant as data, even if it is ragged. */
  #isData(row: Row): boolean {
    const { cells } = row;
    const { width, margin } = this.#frame;
    const fits = this.#fits(row);
    const filled = cells.filter((cell) => !isEmpty(cell));
    if (filled.length === 1 && width - margin > 1) {
      const isHeading = kindOf(filled[0]) === "word" && extentOf(cells) === margin + 1;
      return fits && !(isHeading && (!this.isSteady || NOTE.test(String(filled[0]).trim())));
    }
    if (fits && this.isSteady) return true;
    if (
      fits &&
      !this.isSteady &&
      cells[margin] === this.#headers[0]?.cells[margin] &&
      isProse(cells[margin])
    )
      return false;
    const judged = fits ? this.#valued.map((at) => cells[at]) : filled;
    const words = judged.filter((cell) => isProse(cell, this.#reading.options.na)).length;
    const numbers = judged.filter((cell) => kindOf(cell) === "number").length;
    return fits ? words <= numbers : hasNumber(row) && words <= numbers + 1 && !isNote(row);
  }

  /** Whether the rows held before this row of data are the title and the header of a new table. */
  #startsTable(row: Row): boolean {
    const held = this.#held.filter((each) => !isBlank(each));
    if (held.length === 0 || !this.#hasRows) return false;
    if (held.every((each) => this.#isHeader(each))) {
      // A header that comes again continues the table, unless its rows start over too.
      const [label] = this.#frame.body[0]?.cells ?? [];
      return !this.#reading.plan && label === String(row.cells[0]).trim();
    }
    const isApart = this.#isAfterGap || held.some(isNote);
    const hasHeader = held.some(({ cells }) => cells.filter((cell) => !isEmpty(cell)).length > 1);
    return isApart && (hasHeader || !this.#fits(row));
  }

  #hold(row: Row): void {
    this.#held.push(row);
    if (this.#held.length <= MOST_HELD) return;
    if (this.#isAfterGap && !this.#held.every((each) => this.#fits(each))) this.isOver = true;
    else this.#release();
  }

  #release(): void {
    for (; this.#emptyRows > 0; this.#emptyRows--) this.#sink?.add({ cells: [], line: 0 });
    for (const row of this.#held.splice(0)) {
      if (this.#isHeader(row)) this.#repeatedHeader ??= row.line;
      else if (!isBlank(row)) this.#pass(row);
    }
    this.#isAfterGap = false;
  }

  #fits({ cells }: Row): boolean {
    const { width } = this.#frame;
    return cells.length === width || (cells.length > width && extentOf(cells) <= width);
  }

  #pass(row: Row): void {
    this.#hasRows = true;
    if (this.#yearUnderWay) this.#refuseRagged(this.#yearUnderWay);
    if (this.#fits(row) || !this.#sink) return this.#sink?.add(row);
    const { width, names = [], mayStopEarly } = this.#frame;
    if (row.cells.length > width || !mayStopEarly) this.#refuseRagged(row);
    this.#yearUnderWay = row;
    this.#sink.add({ ...row, cells: names.map((_, at) => row.cells[at] ?? "") });
  }

  #refuseRagged({ cells: { length }, line }: Row): never {
    const { width, otherStart = 0 } = this.#frame;
    const cause = `the rows are ragged: this one has ${length} field${length === 1 ? "" : "s"}, not ${width}.`;
    const advice = `If the table starts on line ${otherStart}, set skip (--skip ${otherStart - 1}).`;
    this.#reading.fail({ line }, line <= otherStart ? `${cause} ${advice}` : cause);
  }
}

function isBlank({ cells }: Row): boolean {
  return extentOf(cells) === 0;
}

function isComment({ cells }: Row): boolean {
  return /^(?:```|#(?: |#|$))/.test(String(cells[0]));
}

/** Whether a row reads as a remark: it starts as a footnote does, or is several words. */
function isNote({ cells }: Row): boolean {
  const text = cells.join(" ").trim().slice(0, 200);
  return NOTE.test(text) || /\p{L} ?: /u.test(text) || (text.match(/\p{L}{2,}/gu) ?? []).length > 3;
}
