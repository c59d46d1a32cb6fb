import type { Row } from "../table.ts";
import { filledCells } from "./sample.ts";

/** How a footnote starts. Such a row is one even with no gap above it. */
export const FOOTNOTE =
  /^(?:[*†©]|\(\w\) |(?:sources?|notes?|quelle|fuente|fonte)\b ?[:\d]|last updated|data from|\(\d+ rows?\)$)/i;

/** Whether a row starts as a footnote does, with a heading such as "Legend:", or with a dated sentence. */
export function startsFootnote(row: Row): boolean {
  const first = String(filledCells(row)[0]).trim();
  return (
    FOOTNOTE.test(first) ||
    /\p{L}:$/u.test(first) ||
    (/\d/.test(first) && first.split(" ").length > 5)
  );
}

/** Whether a row reads as a remark: it starts as a footnote does, or is several words. */
export function isNote(row: Row): boolean {
  const text = row.cells.join(" ").trim().slice(0, 200);
  return (
    startsFootnote(row) || /\p{L} ?: /u.test(text) || (text.match(/\p{L}{2,}/gu) ?? []).length > 3
  );
}
