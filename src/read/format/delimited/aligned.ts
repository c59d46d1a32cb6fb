import type { Row } from "../../table.ts";

/** A line drawn under a header or around a table, as by Markdown, psql and sqlite. */
const RULE = /^[-=+: ]*$/;
const STROKE = /[-=]{4}|-[:+]|:-/;

export function isRule({ cells }: Row<string>): boolean {
  // Three dashes or fewer may be the mark of a missing value.
  return cells.every((cell) => RULE.test(cell)) && cells.some((cell) => STROKE.test(cell));
}

interface PlacedWord {
  text: string;
  start: number;
  end: number;
}

/**
 * In text that is padded into columns, a missing value is mere space, and a label may be several words.
 * This finds the column of each word by where it ends, compared with the words of the last full line.
 */
export class Alignment {
  /** That line, cut at every space. */
  #full: readonly string[] = [];
  #width = 0;
  /** Whether that line is a header with nothing above the labels. */
  #isShort = false;

  /** The cells of a line that was cut at every space. */
  cellsOf(pieces: readonly string[]): string[] {
    const words = pieces.filter(Boolean);
    const cells =
      words.length > 1 && this.#width > 1 && (this.#isShort || words.length !== this.#width)
        ? this.#placed(pieces)
        : undefined;
    if (cells || words.length === 0) return cells ?? words;
    this.#full = pieces;
    this.#width = words.length;
    this.#isShort = false;
    return words;
  }

  #placed(pieces: readonly string[]): string[] | undefined {
    const words = placedWords(pieces);
    const full = placedWords(this.#full);
    this.#isShort ||= full[0].start > words[0].end && words.length > full.length + 1;
    const columns = full.slice(this.#isShort ? 0 : 1);
    const byEnd = new Map(words.map(({ end, text }) => [end, text]));
    const values = columns.map(({ end }) => byEnd.get(end) ?? "");
    const label = words.slice(0, words.length - values.filter(Boolean).length);
    const isPhrase = label.every(
      ({ start }, at) =>
        at === 0 || (start === label[at - 1].end + 1 && /\p{L}/u.test(label[0].text)),
    );
    if (label.length === 0 || !isPhrase || label.at(-1)!.end >= columns[0].end) return undefined;
    // A line that only stops early may have been cut short, and a sentence has no numbers.
    const gap = values.indexOf("");
    const isSound =
      gap < 0
        ? label.length > 1 && /\d/.test(values.join(""))
        : gap < values.findLastIndex(Boolean);
    return isSound ? [label.map(({ text }) => text).join(" "), ...values] : undefined;
  }
}

function placedWords(pieces: readonly string[]): PlacedWord[] {
  let start = 0;
  return pieces.flatMap((text) => {
    const word = { text, start, end: start + text.length };
    start = word.end + 1;
    return text ? word : [];
  });
}
