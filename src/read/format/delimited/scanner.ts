import type { Shortcut } from "../../build/shortcut.ts";
import { utf8 } from "../../input/bytes.ts";
import { FieldReader } from "./plain-fields.ts";

const [NEWLINE, QUOTE, HASH, BACKTICK] = [...'\n"#`'].map((character) => character.charCodeAt(0));

/**
 * Reads the lines of a piece of delimited text into a shortcut's lanes, working on its bytes. A line
 * is plain if papaparse would make one full row of it, and each field that is used is plainly written.
 */
export class Scanner {
  readonly #shortcut: Shortcut;
  readonly #delimiter: number;
  readonly #readers: FieldReader[];
  /** For each column, which of `#bounds` its fields go in, or -1. */
  readonly #slots: Int32Array;
  /** For each column that is used, where its field starts and ends on each line. */
  readonly #bounds: Int32Array;
  readonly #lineStarts: Int32Array;
  #bytes = new Uint8Array(0);
  #size = 0;

  constructor(shortcut: Shortcut, delimiter: string) {
    const { lanes, width, isOdd } = shortcut;
    const columns = [...new Set(lanes.map(({ field }) => field.at))];
    const length = 2 * isOdd.length;
    this.#shortcut = shortcut;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#slots = new Int32Array(width).fill(-1);
    this.#bounds = new Int32Array(columns.length * length);
    this.#lineStarts = new Int32Array(isOdd.length + 1);
    columns.forEach((column, slot) => (this.#slots[column] = slot * length));
    this.#readers = lanes.map(
      (lane) => new FieldReader(shortcut, lane, this.#bounds.subarray(this.#slots[lane.field.at])),
    );
  }

  /** Scans the whole lines of `text`, and returns how many there were. */
  scan(text: string): number {
    if (this.#bytes.length < text.length * 3) this.#bytes = new Uint8Array(text.length * 3);
    this.#size = new TextEncoder().encodeInto(text, this.#bytes).written;
    const count = this.#split(this.#bytes.subarray(0, this.#size).lastIndexOf(NEWLINE) + 1);
    for (const reader of this.#readers) reader.read(this.#bytes, count);
    return count;
  }

  /** The text of some of the lines, or of all that follows the start of one. */
  text(from: number, to?: number): string {
    const end = to === undefined ? this.#size : this.#lineStarts[to];
    return utf8(this.#bytes.subarray(this.#lineStarts[from], end));
  }

  /** Finds the fields. A newline ends the bytes, so no loop needs another bound. */
  #split(end: number): number {
    const [bytes, delimiter, slots, bounds] = [
      this.#bytes,
      this.#delimiter,
      this.#slots,
      this.#bounds,
    ];
    const { isOdd, width } = this.#shortcut;
    let line = 0;
    let at = 0;
    for (; at < end && line < isOdd.length; line++) {
      this.#lineStarts[line] = at;
      let byte = bytes[at];
      let isPlain = true;
      const first = byte === QUOTE ? bytes[at + 1] : byte;
      if (first === HASH || first === BACKTICK) isPlain = false;
      let column = 0;
      do {
        let start = at;
        let stop;
        byte = bytes[at];
        if (byte === QUOTE) {
          start++;
          let hasQuotes = false;
          for (;;) {
            do byte = bytes[++at];
            while (byte !== QUOTE && byte !== NEWLINE);
            if (byte !== QUOTE || bytes[at + 1] !== QUOTE) break;
            hasQuotes = true;
            at++;
          }
          stop = at;
          if (byte === QUOTE) byte = bytes[++at];
          else isPlain = false;
          if ((byte !== delimiter && byte !== NEWLINE) || (hasQuotes && slots[column] >= 0))
            isPlain = false;
          while (byte !== delimiter && byte !== NEWLINE) byte = bytes[++at];
        } else {
          while (byte !== delimiter && byte !== NEWLINE) byte = bytes[++at];
          stop = at;
        }
        if (column < width && slots[column] >= 0) {
          bounds[slots[column] + 2 * line] = start;
          bounds[slots[column] + 2 * line + 1] = stop;
        }
        column++;
        at++;
      } while (byte !== NEWLINE);
      isOdd[line] = isPlain && column === width ? 0 : 1;
    }
    this.#lineStarts[line] = at;
    return line;
  }
}
