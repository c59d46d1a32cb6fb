import { show } from "../../error/show.ts";
import { parseDate } from "../../time/parse-date.ts";
import { splitFlag } from "./flags.ts";
import { isMissingText, parseNumber } from "./number-text.ts";
import type { FilePlace } from "../doubt.ts";
import type { Reading } from "../reading.ts";

/** A row of a table: text from a delimited file, or the values of a typed format. */
export interface Row<Cell = unknown> {
  cells: readonly Cell[];
  line: number;
}

/** A cell as a label: no spaces around it, and accents composed so that equal words are equal. */
export function cellText(cell: string): string {
  const text = cell.trim();
  return /[\u0300-\uffff]/.test(text) ? text.normalize() : text;
}

/** The text of a cell that names a row or a column. */
export function labelOf(cell: unknown, place: FilePlace, reading: Reading): string {
  if (typeof cell !== "object" || cell === null) return cellText(String(cell ?? ""));
  reading.fail(place, `a label must be text, not ${show(cell)}.`);
}

/**
 * What a cell looks like, for telling labels from values. "junk" is a mistyped number such as
 * "4..8" or "1O", which must end in an error and never pass for a label.
 */
export function kindOf(cell: unknown, na?: readonly string[]): CellKind {
  if (cell == null) return "missing";
  if (typeof cell !== "string") return typeof cell === "object" ? "junk" : "number";
  const text = cell.trim();
  if (isMissingText(text) || (na && setOf(na).has(text))) return "missing";
  if ((parseNumber(text, ".") ?? parseNumber(text, ",")) !== undefined) return "number";
  return /^-?[\d.,][\d.,Ol]*$/.test(text) && !looksLikeDate(text) ? "junk" : "word";
}

const SETS = new WeakMap<readonly string[], Set<string>>();

function setOf(list: readonly string[]): Set<string> {
  return SETS.get(list) ?? SETS.set(list, new Set(list)).get(list)!;
}

export type CellKind = "missing" | "number" | "word" | "junk";

/** Whether most of the cells that hold anything hold words. */
export function mostlyWords(cells: readonly unknown[], na?: readonly string[]): boolean {
  const kinds = cells.map((cell) => kindOf(cell, na)).filter((kind) => kind !== "missing");
  return kinds.filter((kind) => kind === "word").length * 2 > kinds.length;
}

/** Whether a cell is a number, or the lack of one, with a statistical flag. */
function isFlagged(cell: string): boolean {
  const [rest] = splitFlag(cell.trim()) ?? [];
  return Boolean(rest) && kindOf(rest) !== "word";
}

/** Whether a word is meant as a value all the same: "12 kg", "<5", "12.9 b" or ": c". */
function isQuantity(cell: unknown): boolean {
  const text = String(cell).trim();
  if (text.length > 40) return false;
  if (isFlagged(text)) return true;
  return /^(?:[<>≤≥~] ?-?\d[\d.,]*|-?\d[\d.,]* ?[^\d\s.,:/-][^\d\s]{0,4})$/.test(text);
}

/** Whether a cell is a word and no attempt at a value. */
export function isProse(cell: unknown, na?: readonly string[]): boolean {
  return kindOf(cell, na) === "word" && !isQuantity(cell);
}

export function looksLikeDate(text: string): boolean {
  return (parseDate(text, "dmy") ?? parseDate(text, "mdy")) !== undefined;
}

export function isEmpty(cell: unknown): boolean {
  if (typeof cell !== "string") return false;
  // This runs several times for each row, and most cells start with a visible ASCII character.
  const first = cell.charCodeAt(0);
  return !(first > 32 && first < 127) && cell.trim() === "";
}

/** The length of a row without the empty cells at its end. */
export function extentOf(cells: readonly unknown[]): number {
  return cells.findLastIndex((cell) => !isEmpty(cell)) + 1;
}
