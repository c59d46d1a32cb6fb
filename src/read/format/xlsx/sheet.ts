import { timeLabel } from "../../../time/names.ts";
import { parseDate } from "../../../time/parse-date.ts";
import type { ByteInput } from "../../input/source.ts";
import { columnIndex, type CellRange } from "../../range.ts";
import type { Reading } from "../../reading.ts";
import { timeText, type NumberMeaning } from "./number-format.ts";
import { isTrue, visitXml, type XmlAttributes, type XmlVisitor } from "./xml.ts";

const MOST_CELLS = 2 ** 24;
const LAST_COLUMN = 16_383;

/** What the cells of every sheet refer to. */
export interface WorkbookParts {
  strings: string[];
  /** What each style says about a number. */
  meanings: (NumberMeaning | undefined)[];
  isFrom1904: boolean;
}

/** Joins the runs of a rich text, without the phonetic guides that Japanese workbooks add. */
export class RichText implements XmlVisitor {
  #text = "";
  #isPhonetic = false;

  open(name: string): void {
    this.#isPhonetic ||= name === "rPh";
  }

  close(name: string, text: string): void {
    if (name === "t" && !this.#isPhonetic) this.#text += text;
    if (name === "rPh") this.#isPhonetic = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}

/** The cells of one sheet that lie within `skip` and `range`. A formula gives its saved value. */
export class SheetCells implements XmlVisitor {
  /** The rows from `range.top` on, each with its cells from `range.left` on. Both lists have holes. */
  readonly rows: unknown[][] = [];
  readonly range: CellRange;
  width = 0;
  /** Set once any cell is a time: the columns, counted within the range, that hold elapsed times. */
  durations?: Set<number>;
  hasPercentCells = false;
  hasBareFormula = false;
  /** The hidden columns and rows that hold anything. */
  readonly hidden = { columns: new Set<number>(), rows: new Set<number>() };
  readonly #parts: WorkbookParts;
  readonly #reading: Reading;
  readonly #inline = new RichText();
  readonly #isHiddenColumn = new Uint8Array(LAST_COLUMN + 1);
  #isHiddenRow = false;
  #mostRows = Infinity;
  #rowCount = 0;
  #row = 0;
  #column = -1;
  #cell: XmlAttributes = {};
  #value = "";
  #hasFormula = false;

  constructor(parts: WorkbookParts, reading: Reading) {
    this.#parts = parts;
    this.#reading = reading;
    const top = (reading.options.skip ?? 0) + 1;
    this.range = reading.range ?? { top, bottom: Infinity, left: 0, right: Infinity };
  }

  /** Reads the sheet, or only until it has about `mostRows` filled rows. */
  async read(xml: ByteInput, mostRows = Infinity): Promise<this> {
    this.#mostRows = mostRows;
    await visitXml(xml, this);
    return this;
  }

  isDone(): boolean {
    return this.#rowCount >= this.#mostRows;
  }

  open(name: string, attributes: XmlAttributes): void {
    const { r, hidden, min, max } = attributes;
    if (name === "c") {
      this.#column = r ? columnIndex(r.replace(/[^a-z]/gi, "")) : this.#column + 1;
      this.#cell = attributes;
      this.#value = "";
      this.#hasFormula = false;
    } else if (name === "row") {
      this.#row = r ? Number(r) : this.#row + 1;
      this.#column = -1;
      this.#isHiddenRow = isTrue(hidden);
    } else if (name === "col" && isTrue(hidden))
      this.#isHiddenColumn.fill(1, Number(min) - 1, Number(max));
    else this.#inline.open(name);
  }

  close(name: string, text: string): void {
    if (name === "v") this.#value = text;
    else if (name === "f") this.#hasFormula = true;
    else if (name === "is") this.#value = this.#inline.take();
    else if (name === "c") this.#add();
    else this.#inline.close(name, text);
  }

  #add(): void {
    const { top, bottom, left, right } = this.range;
    const [row, column] = [this.#row, this.#column];
    if (!Number.isInteger(row) || column < 0) throw new Error("a cell has no sound address");
    if (row < top || row > bottom || column < left || column > right) return;
    this.hasBareFormula ||= this.#hasFormula && this.#value === "" && this.#cell.t !== "str";
    const cell = this.#value === "" ? "" : this.#typed(this.#value, column - left);
    if (cell === "") return;
    this.width = Math.max(this.width, column - left + 1);
    if (this.width * Math.max(this.rows.length, row - top + 1) > MOST_CELLS) {
      const cause = `the sheet spans over the limit of ${MOST_CELLS} cells.`;
      this.#reading.fail({}, `${cause} Save it as CSV, which is streamed.`, "limit");
    }
    if (!this.rows[row - top]) this.#rowCount++;
    (this.rows[row - top] ??= [])[column - left] = cell;
    if (this.#isHiddenColumn[column]) this.hidden.columns.add(column);
    if (this.#isHiddenRow) this.hidden.rows.add(row);
  }

  /** A cell's value, by its type: a shared string, a boolean, an error, an ISO date, text or a number. */
  #typed(value: string, at: number): unknown {
    const { t: type = "n", s: style = 0 } = this.#cell;
    if (type === "s") return this.#parts.strings[Number(value)] ?? damaged("a string is missing");
    if (type === "b") return isTrue(value);
    if (type === "e") return "";
    if (type === "d") return isoText(value);
    if (type !== "n") return value;
    const number = Number(value);
    if (Number.isNaN(number)) damaged("a number is not sound");
    const meaning = this.#parts.meanings[Number(style)];
    this.hasPercentCells ||= meaning === "percent";
    if (!meaning || meaning === "percent") return number;
    if (meaning !== "date") this.durations ??= new Set();
    if (meaning === "elapsed") this.durations!.add(at);
    return timeText(number, meaning, this.#parts.isFrom1904);
  }
}

/** A date, a time or both, as written. A sheet has no time zones, so none is applied. */
function isoText(value: string): string {
  const time = parseDate(
    /^T?\d\d:/.test(value) ? `1899-12-30 ${value.replace("T", "")}` : value,
  )?.time;
  if (time === undefined) return value;
  const days = (time - Date.UTC(1899, 11, 30)) / 86_400_000;
  return days >= 0 && days < 2 ? timeText(days, "clock", false) : timeLabel(time);
}

function damaged(cause: string): never {
  throw new Error(cause);
}
