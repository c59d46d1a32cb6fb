import type { Row } from "../../table.ts";

/** A line drawn under a header or around a table, as by Markdown, psql and sqlite. */
const [RULE, STROKE] = [/^[-=+: ]*$/, /[-=]{4}|-[:+]|:-/];

export function isRule({ cells }: Row<string>): boolean {
  // Three dashes or fewer may be the mark of a missing value.
  return cells.every((cell) => RULE.test(cell)) && cells.some((cell) => STROKE.test(cell));
}

/**
 * Text that is padded into columns shows a missing value as mere space. This tells which columns the
 * words of such a line are in, by where they end under those of the last full line.
 */
export class Alignment {
  /** That line, cut at every space. */
  #full: readonly string[] = [];
  #width = 0;

  /** The cells of a line that was cut at every space. */
  cellsOf(pieces: readonly string[]): string[] {
    const words = pieces.filter(Boolean);
    const cells = words.length > 1 && words.length < this.#width ? this.#placed(pieces) : undefined;
    if (!cells && words.length > 0) [this.#full, this.#width] = [pieces, words.length];
    return cells ?? words;
  }

  #placed(pieces: readonly string[]): string[] | undefined {
    const columns = [...wordsByEnd(this.#full).keys()];
    const words = wordsByEnd(pieces);
    // A label is set flush left, so it may end anywhere before the second column.
    const [[labelEnd, label], ...values] = words;
    const cells = [label, ...columns.slice(1).map((end) => words.get(end) ?? "")];
    const isAligned = labelEnd < columns[1] && cells.filter(Boolean).length === values.length + 1;
    // A line that merely stops early may have been cut short.
    return isAligned && cells.indexOf("") < cells.findLastIndex(Boolean) ? cells : undefined;
  }
}

function wordsByEnd(pieces: readonly string[]): Map<number, string> {
  const words = new Map<number, string>();
  let end = -1;
  for (const piece of pieces) {
    end += piece.length + 1;
    if (piece) words.set(end, piece);
  }
  return words;
}
