import type Papa from "papaparse";
import { countLines } from "../../input/decode.ts";
import type { Reading } from "../../reading.ts";
import { hasNumber } from "../../region/sample.ts";
import type { Row } from "../../table.ts";
import { Alignment, isRule } from "./aligned.ts";

const MIB = 1 << 20;
const MAX_FIELD = MIB;
export const MAX_LINE = 64 * MIB;
const SHORT_ROW = 4096;

interface ParsedText {
  data: string[][];
  errors: Papa.ParseError[];
  /** Where the row that is not yet finished starts. */
  meta: { cursor: number };
}

/** Splits text into rows of fields, a piece at a time. */
export class RowSplitter {
  /** The number of the line that the next row starts on. */
  line: number;
  readonly #delimiter: string;
  readonly #reading: Reading;
  readonly #alignment = new Alignment();
  #parser?: Papa.Parser;
  #isInBody = false;
  #text = "";
  /** A long unfinished row is parsed again only once it has doubled, so that it stays linear. */
  #nextParse = 0;

  /** The delimiter " " stands for any run of spaces and tabs. */
  constructor(delimiter: string, line: number, reading: Reading) {
    this.#delimiter = delimiter;
    this.line = line;
    this.#reading = reading;
  }

  get isBetweenRows(): boolean {
    return this.#text === "";
  }

  get lastLine(): number {
    return this.line + countLines(this.#text);
  }

  /** The rows that this piece finishes. */
  async push(piece: string): Promise<Row<string>[]> {
    if (!this.#parser && piece.includes('"')) {
      const { Parser } = (await import("papaparse")).default;
      this.#parser = new Parser({ delimiter: this.#delimiter, newline: "\n" });
    }
    const text = (this.#text += this.#delimiter === " " ? piece.replaceAll("\t", " ") : piece);
    if (text.length < this.#nextParse) return [];
    const parsed = this.#parse(text, true);
    const rows = this.#toRows(text, parsed);
    const rest = (this.#text = text.slice(parsed.meta.cursor));
    if (rest.length > MAX_LINE)
      this.#reading.fail({ line: this.line }, "a row is over 64 MiB long.", "limit");
    if (rest.length > MAX_FIELD) this.#checkFields(this.#parse(rest, false).data[0]);
    this.#nextParse = rest.length < SHORT_ROW ? 0 : Math.min(rest.length * 2, MAX_LINE);
    return rows;
  }

  /** The rows that are left when the text ends. */
  end(): Row<string>[] {
    const trimmed = this.#text.trimEnd();
    const text = this.#delimiter === " " || trimmed.endsWith('"') ? trimmed : this.#text;
    return text === "" ? [] : this.#toRows(text, this.#parse(text, false));
  }

  /** Until a quote turns up there is nothing to parse, and a small file need not wait for a parser. */
  #parse(text: string, isPartial: boolean): ParsedText {
    if (this.#parser) return this.#parser.parse(text, 0, isPartial);
    const lines = text.split("\n");
    const cursor = text.length - (isPartial ? lines.pop()!.length : 0);
    return { data: lines.map((line) => line.split(this.#delimiter)), errors: [], meta: { cursor } };
  }

  #toRows(text: string, { data, errors }: ParsedText): Row<string>[] {
    const hasQuotes = text.includes('"');
    const rows = data.map((fields, index) => {
      if (text.length * 3 > MAX_FIELD) this.#checkFields(fields);
      if (errors[0]?.row === index) {
        const isOpen = errors[0].code === "MissingQuotes";
        const cause = isOpen ? "is never closed" : 'inside a quoted field must be doubled ("")';
        this.#reading.fail({ line: this.line }, `a quote ${cause}.`);
      }
      const row = {
        cells: this.#delimiter === " " ? this.#alignment.cellsOf(fields) : fields,
        line: this.line++,
      };
      if (hasQuotes) for (const field of fields) this.line += countLines(field);
      return row;
    });
    return "| ".includes(this.#delimiter) ? rows.filter((row) => !this.#isRule(row)) : rows;
  }

  /** Between spaces, dashes below the first numbers may be a row of missing values. */
  #isRule(row: Row<string>): boolean {
    this.#isInBody ||= this.#delimiter === " " && hasNumber(row);
    return !this.#isInBody && isRule(row);
  }

  #checkFields(cells: string[]): void {
    const at = cells.findIndex(
      (cell) => cell.length * 3 > MAX_FIELD && new TextEncoder().encode(cell).length > MAX_FIELD,
    );
    if (at < 0) return;
    const cause = "a field is over the limit of 1 MiB. Is a closing quote missing?";
    this.#reading.fail({ line: this.line, column: at + 1 }, cause, "limit");
  }
}
