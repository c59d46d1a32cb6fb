import { FairheatError } from "../error/fairheat-error.ts";
import { checkGrid } from "../grid/check/check-grid.ts";
import type { GridInput } from "../grid/grid.ts";
import { labelsOrIntervals } from "../grid/intervals.ts";
import { checkLines } from "../grid/limits.ts";
import { linesOf } from "../grid/lines.ts";
import { PLAIN_NUMBER } from "./records/to-number.ts";

/** The text of more cells might not fit in a JavaScript string. */
const MAX_CSV_CELLS = 2 ** 24;

/** A spreadsheet takes a field that starts like this for a formula. Some accept the full-width signs. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/**
 * A grid as comma-separated text, with its labels and every digit of its values. Bins are labelled
 * by their ranges, and categories are written by name. Text that a spreadsheet would run as a formula
 * gets an apostrophe in front. It takes up to 2^24 cells.
 *
 * @example
 * import { toCSV } from "fairheat";
 *
 * const grid = { width: 2, height: 1, values: [0.5, null], rowLabels: ["web"], columnLabels: ["Mon", "Tue"] };
 * toCSV(grid); // ',"Mon","Tue"\n"web",0.5,\n'
 */
export function toCSV(input: GridInput): string {
  const grid = checkGrid(input);
  const { width, height, values, wide } = grid;
  if (values.length > MAX_CSV_CELLS) {
    const size = `${width} x ${height} cells are over the limit of ${MAX_CSV_CELLS} (2^24)`;
    throw new FairheatError("limit", `toCSV: ${size}. Write it in parts, with filterGrid.`);
  }
  checkLines("row", height, "a line of text");
  const rowLabels = labelsOrIntervals(linesOf(grid, "row"))?.map(textField);
  const columnLabels = labelsOrIntervals(linesOf(grid, "column"))?.map(textField);
  const categories = grid.categories?.map(textField);
  // Without a label, a row of missing cells would pass for a blank line.
  const missing = rowLabels ? "" : "NaN";
  const cellField = (at: number): string => {
    if (Number.isNaN(values[at])) return missing;
    return categories ? categories[values[at]] : String(wide?.[at] ?? values[at]);
  };

  const lines: string[] = [];
  if (columnLabels) lines.push((rowLabels ? ["", ...columnLabels] : columnLabels).join(","));
  for (let row = 0; row < height; row++) {
    const fields = rowLabels ? [rowLabels[row]] : [];
    for (let column = 0; column < width; column++) fields.push(cellField(row * width + column));
    lines.push(fields.join(","));
  }
  try {
    return lines.map((line) => `${line}\n`).join("");
  } catch (cause) {
    throw new FairheatError("limit", "toCSV: the text is too long for one string.", { cause });
  }
}

/**
 * All text is quoted, and no number is. By that, and by the empty corner, `readGrid` knows that it need
 * not guess whether "2024", "NA" or "Total" is a label.
 */
function textField(text: string): string {
  const harmless = FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
  return `"${harmless.replaceAll('"', '""')}"`;
}
