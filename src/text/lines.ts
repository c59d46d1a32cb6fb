/** No text of a figure has more lines than this. */
export const MOST_LINES = 6;

/** More characters than any text has room for. */
const LONGEST_TEXT = 2000;
const LINE_BREAK = /[\n\r\u2028\u2029]/;
/** Printable ASCII words with single spaces, as most labels and numbers are. They need no cleaning. */
const ALREADY_PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** Text as one line that XML can hold and that SVG and canvas space alike. */
export function plainText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .trim();
}

/** The lines of a text, each as `plainText` gives it. Blank lines are left out. */
export function plainLines(text: string): string[] {
  if (text.length <= LONGEST_TEXT && ALREADY_PLAIN.test(text)) return [text];
  const lines = text.slice(0, LONGEST_TEXT).split(LINE_BREAK).map(plainText).filter(Boolean);
  return joinExtraLines(lines, MOST_LINES);
}

/** At most `most` lines, and at least one. Lines that do not fit are added to the last one. */
export function joinExtraLines(lines: string[], most: number): string[] {
  if (lines.length === 0) return [""];
  if (lines.length <= most) return lines;
  const last = Math.max(most, 1) - 1;
  return [...lines.slice(0, last), lines.slice(last).join(" ")];
}
