import { indices } from "../../grid/lines.ts";
import { extentOf, isEmpty, isProse, kindOf } from "../cell/cell.ts";
import { unread } from "../input/peek.ts";
import type { Reading } from "../reading.ts";
import { BATCH, type Row, type RowBatches } from "../table.ts";
import { endsWithMonths } from "./column-names.ts";
import type { TableFrame } from "./frame.ts";
import { FOOTNOTE, isNote, startsFootnote } from "./notes.ts";
import { filledCells, hasNumber, isFilled, isSameRow } from "./sample.ts";

/** What takes the rows of a table's body. */
export interface RowSink {
  /** Whether a row of bare separators between other rows is a row of missing values. */
  readonly keepsEmptyRows: boolean;
  add(row: Row): void;
}

const MOST_HELD = 100;

/**
 * Passes on the rows of a table's body, and finds where it ends. Rows that do not look like data are
 * held back: they are a footer if the file ends with them, and otherwise rows or another table.
 */
export class TableBody {
  /** Whether another table has begun. */
  isOver = false;
  readonly #frame: TableFrame;
  readonly #sink?: RowSink;
  readonly #reading: Reading;
  /** The columns that hold numbers. */
  readonly #valued: number[];
  /** The first of them that may be painted. */
  readonly #firstValue: number;
  readonly #headers: Row[];
  /** How the preamble's comments start, as in "#datatype". They may come again further down. */
  readonly #annotations: Set<unknown>;
  #held: Row[] = [];
  /** The latest rows that have labels and no values. At the end of the table they may be notes. */
  #valueless: Row[] = [];
  #isAfterGap = false;
  /** The line that came after the latest gap. */
  #lastGap = 0;
  #hasRows = false;
  #emptyRows = 0;
  #repeatedHeader?: number;
  /** A row that stops early. Only the last may, and only if the file was plainly not cut short there. */
  #shortRow?: Row;
  #isShortRowWhole = false;

  /** With no sink, the table is only passed over, and its rows may be ragged. */
  constructor(frame: TableFrame, reading: Reading, sink?: RowSink) {
    this.#frame = frame;
    this.#sink = sink;
    this.#reading = reading;
    const first = frame.body.slice(0, 10);
    const columns = Array.from({ length: Math.min(frame.width, 200) }, (_, at) => at);
    this.#valued = columns.filter((at) => first.some((row) => kindOf(row.cells[at]) === "number"));
    this.#firstValue = this.#valued.find((at) => at > frame.margin) ?? 0;
    this.#headers = frame.header.filter((row) => row.cells.some((c) => kindOf(c) !== "number"));
    const starts = frame.preamble.map(({ cells }) => cells[0]);
    this.#annotations = new Set(starts.filter((start) => /^#\p{L}/u.test(start)));
  }

  /** Whether the next row, if it is full and no header, would be passed on as it is. */
  get isSteady(): boolean {
    return !this.#isAfterGap && this.#held.length + this.#valueless.length === 0;
  }

  add(row: Row): void {
    const { cells } = row;
    const { width, after } = this.#frame;
    if (row.line <= after) return;
    if (this.isOver) return void this.#held.push(row);
    const isHeader = this.#isHeader(row);
    const isUnbroken = !this.#isAfterGap && this.#held.length === 0;
    if (
      isUnbroken &&
      !isHeader &&
      cells.length === width &&
      !isEmpty(cells[1] ?? "") &&
      !this.#isComment(row)
    )
      return this.#pass(row);
    const isInRange = Number.isFinite(this.#reading.range?.bottom);
    if (!isFilled(row)) {
      this.#isAfterGap = !isInRange;
      if (this.#held.length > 0 && isFilled(this.#held.at(-1)!)) this.#held.push(row);
      if (this.#sink?.keepsEmptyRows && cells.length >= width) this.#emptyRows++;
    } else if (isHeader && isUnbroken) this.#repeatedHeader ??= row.line;
    else if (isInRange) this.#pass(row);
    else if (this.#isComment(row)) this.#isShortRowWhole = true;
    else if (isHeader || !this.#isData(row, isUnbroken)) this.#hold(row);
    else if (this.#startsTable(row)) {
      this.isOver = true;
      this.#held.push(row);
    } else {
      if (this.#isAfterGap) this.#lastGap = (this.#held[0] ?? row).line;
      this.#release();
      this.#pass(row);
    }
  }

  /** Reads to the end of this table, and gives the rows that follow it. */
  async passOver(batches: RowBatches): Promise<RowBatches> {
    // A loop of `for await` would close the batches on leaving.
    for (let next = await batches.next(); !next.done; next = await batches.next()) {
      for (const row of next.value) this.add(row);
      if (this.isOver) break;
    }
    // Small batches spare each of many short tables from going through all the rows that follow it.
    const seen = this.isOver ? this.#held : [];
    const starts = indices(Math.ceil(seen.length / BATCH)).map((at) => at * BATCH);
    return unread(
      starts.map((start) => seen.slice(start, start + BATCH)),
      batches,
    );
  }

  /** Ends the body, and says what was left out. `nextTable` is the number of the table below. */
  finish(nextTable: number): void {
    const reading = this.#reading;
    const isFooter = (row: Row): boolean =>
      isNote(row) || extentOf(row.cells) <= this.#frame.margin;
    if (!this.isOver && !this.#isAfterGap && !this.#held.some(isFooter)) this.#release();
    const hasNotes = this.#valueless.some(startsFootnote);
    const firstNote = this.#valueless.findIndex(
      (row) =>
        (row.line === this.#lastGap && kindOf(filledCells(row)[0]) === "word") ||
        (hasNotes && isNote(row)),
    );
    const notes = firstNote < 0 ? [] : this.#valueless.splice(firstNote);
    for (const row of this.#valueless) this.#sink?.add(row);
    if (this.#repeatedHeader !== undefined) {
      const line = this.#repeatedHeader;
      reading.omit({ line }, "the header is repeated here, and its repeats were left out.");
      reading.note("Header again", `from ${reading.lines(line)}`);
    }
    if (this.#shortRow) {
      if (!this.#isShortRowWhole) this.#refuseRagged(this.#shortRow);
      const { line } = this.#shortRow;
      reading.warn({ line }, "this row stops early, and its last cells were read as missing.");
    }
    const { line } = (this.isOver ? this.#held[0] : (notes[0] ?? this.#held[0])) ?? {};
    if (line === undefined) return;
    reading.note(this.isOver ? "Next table" : "Footer", `from ${reading.lines(line)}`);
    if (!this.isOver) return reading.omit({ line }, "the text below the table was left out.");
    const table = [reading.partName ?? [], nextTable].flat().join("#");
    const advice = reading.advice("To read it, name it", { table });
    reading.warn({ line }, `another table starts here and was left out. ${advice}`);
  }

  #isHeader(row: Row): boolean {
    const [first] = row.cells;
    const text = typeof first === "string" ? first.trim() : String(first);
    for (const header of this.#headers)
      if (header.cells[0] === text && isSameRow(header, row)) return true;
    return false;
  }

  /** A row that starts with "#" and has the table's shape is data, such as "#1" or "#N/A". */
  #isComment({ cells }: Row): boolean {
    const [first] = cells;
    if (typeof first !== "string" || (first[0] !== "#" && first[0] !== "`")) return false;
    if (this.#annotations.has(first)) return true;
    const fits = cells.length === this.#frame.width && !isEmpty(cells[1] ?? "");
    if (fits) return /^#\W/.test(first) && this.#valued.some((at) => at > 0 && isProse(cells[at]));
    return (
      /^(?:```|#(?!\w))/.test(first) || (cells.length === 1 && /^#\p{L}{3}[^!]*$/u.test(first))
    );
  }

  /** Whether a row is meant as data, even if it is ragged. */
  #isData(row: Row, isUnbroken: boolean): boolean {
    const { cells } = row;
    const { width, margin } = this.#frame;
    const fits = this.#fits(row);
    const filled = filledCells(row);
    if (extentOf(cells) <= margin) return false;
    if (filled.length === 1 && width - margin > 1) {
      const isHeading = kindOf(filled[0]) === "word" && extentOf(cells) <= margin + 1;
      return fits && !(isHeading && (!isUnbroken || FOOTNOTE.test(String(filled[0]).trim())));
    }
    if (fits && isUnbroken) return true;
    if (fits && cells[margin] === this.#headers[0]?.cells[margin] && isProse(cells[margin]))
      return false;
    const judged = fits ? this.#valued.map((at) => cells[at]) : filled;
    const words = judged.filter((cell) => isProse(cell, this.#reading.options.na)).length;
    const numbers = judged.filter((cell) => kindOf(cell) === "number").length;
    return fits ? words <= numbers : hasNumber(row) && words <= numbers + 1 && !isNote(row);
  }

  /** Whether the rows held before this row of data are the title and the header of a new table. */
  #startsTable(row: Row): boolean {
    const held = this.#held.filter(isFilled);
    if (held.length === 0 || !this.#hasRows) return false;
    if (held.every((each) => this.#isHeader(each))) {
      // A header that comes again continues the table, unless its rows start over too.
      const [label] = this.#frame.body[0]?.cells ?? [];
      return !this.#reading.recordColumns && label !== "" && label === String(row.cells[0]).trim();
    }
    const isApart = this.#isAfterGap || held.some(isNote);
    return isApart && (held.some((each) => filledCells(each).length > 1) || !this.#fits(row));
  }

  #hold(row: Row): void {
    this.#held.push(row);
    if (this.#held.length <= MOST_HELD) return;
    if (this.#isAfterGap && !this.#held.every((each) => this.#fits(each))) this.isOver = true;
    else this.#release();
  }

  #release(): void {
    for (const row of this.#held.splice(0)) {
      if (this.#isHeader(row)) this.#repeatedHeader ??= row.line;
      else if (isFilled(row)) this.#pass(row);
    }
    this.#isAfterGap = false;
  }

  #fits({ cells }: Row): boolean {
    const { width } = this.#frame;
    return cells.length === width || (cells.length > width && extentOf(cells) <= width);
  }

  #pass(given: Row): void {
    this.#hasRows = true;
    if (!this.#sink) return;
    if (this.#shortRow) this.#refuseRagged(this.#shortRow);
    const row = this.#fits(given) ? given : this.#padded(given);
    const isValueless = isEmpty(row.cells[this.#frame.width - 1]) && this.#hasNoValues(row);
    if (this.#valueless.length > (isValueless ? MOST_HELD : 0) || this.#emptyRows > 0)
      for (const each of this.#valueless.splice(0)) this.#sink.add(each);
    for (; this.#emptyRows > 0; this.#emptyRows--) this.#sink.add({ cells: [], line: 0 });
    if (isValueless) this.#valueless.push(row);
    else this.#sink.add(row);
  }

  #hasNoValues({ cells }: Row): boolean {
    return extentOf(cells) <= this.#firstValue && !Number.isFinite(this.#reading.range?.bottom);
  }

  /** Pads a short row: in a range, as a spreadsheet shows it, or between spaces, where empty cells leave no trace. */
  #padded(row: Row): Row {
    const { width, isSpaced, names = [] } = this.#frame;
    if (row.cells.length > width || !(isSpaced || this.#reading.range)) this.#refuseRagged(row);
    if (!this.#reading.range) this.#shortRow = row;
    this.#isShortRowWhole = endsWithMonths(names);
    return { ...row, cells: Array.from({ length: width }, (_, at) => row.cells[at] ?? "") };
  }

  #refuseRagged({ cells: { length }, line }: Row): never {
    const fields = `${length} field${length === 1 ? "" : "s"}, not ${this.#frame.width}`;
    const cause = `the rows are ragged: this one has ${fields}.`;
    this.#reading.stop({ topic: "layout", place: { line }, cause });
  }
}
