const RIGHT_TO_LEFT =
  /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/**
 * Keeps the words of a phrase from `Intl` in order. It writes a Hebrew or Arabic date for a line that
 * runs from right to left, and ours run from left to right, which would put the day after the year.
 * Unicode's isolate marks give such a phrase its own direction, in SVG, on a canvas and in a page.
 */
export function withOwnDirection(phrase: string): string {
  return /\s/.test(phrase) && RIGHT_TO_LEFT.test(phrase) ? `\u2067${phrase}\u2069` : phrase;
}
