import { kindOf, type Row } from "./cell.ts";
import type { PlacedText } from "./convention.ts";
import { parseNumber, type DecimalMark } from "./number-text.ts";

/**
 * A cell that can be read with only one decimal mark, from any column that holds only numbers.
 * Undefined if there is none, or if the columns disagree.
 */
export function decimalClue(
  rows: readonly Row[],
): (PlacedText & { mark: DecimalMark }) | undefined {
  const isText = new Set<number>();
  const clues: (PlacedText & { mark: DecimalMark; at: number })[] = [];
  for (const { cells, line } of rows) {
    cells.forEach((text, at) => {
      if (typeof text !== "string" || kindOf(text) === "missing") return;
      const [point, comma] = [parseNumber(text.trim(), "."), parseNumber(text.trim(), ",")];
      if ((point ?? comma) === undefined) isText.add(at);
      else if (point === undefined || comma === undefined)
        clues.push({ text, line, at, mark: point === undefined ? "," : "." });
    });
  }
  const sound = clues.filter(({ at }) => !isText.has(at));
  return sound.every(({ mark }) => mark === sound[0].mark) ? sound[0] : undefined;
}

/**
 * Whether a column mixes numbers such as "1.020" and "449". A program that pads 1.02 with a zero
 * would write 449.000, so the point more likely groups thousands.
 */
export function mixesPadding(rows: readonly Row[], at: number): boolean {
  const has = (form: RegExp): boolean =>
    rows.some(({ cells }) => form.test(String(cells[at]).trim()));
  return has(/\.\d\d0$/) && has(/^[1-9]\d{0,2}$/);
}
