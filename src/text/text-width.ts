/** The width in pixels of one line of text. */
export type MeasureText = (text: string, size: number, weight: number) => number;

/** Advance widths of Inter Regular from " " to "~", in hundredths of the size, rounded up. */
const ASCII = [
  29, 29, 47, 64, 65, 99, 65, 30, 37, 37, 51, 67, 29, 46, 29, 37, 64, 41, 61, 62, 65, 60, 63, 57,
  62, 63, 29, 31, 67, 67, 67, 52, 97, 69, 66, 74, 73, 61, 60, 75, 75, 27, 58, 68, 57, 91, 76, 77,
  64, 77, 65, 65, 65, 75, 69, 99, 69, 68, 63, 37, 37, 37, 48, 46, 33, 57, 62, 58, 62, 59, 38, 62,
  60, 25, 25, 55, 25, 88, 60, 60, 62, 62, 38, 53, 33, 60, 57, 82, 55, 57, 56, 43, 34, 43, 67,
];
const SEMIBOLD_STRETCH = 1.05;

/** Estimates the width of text for an SVG. For characters outside the table it errs on the wide side. */
export const estimateWidth: MeasureText = (text, size, weight) => {
  let hundredths = 0;
  for (const character of text.normalize("NFD")) hundredths += advance(character);
  return (hundredths / 100) * size * (weight > 400 ? SEMIBOLD_STRETCH : 1);
};

function advance(character: string): number {
  const code = character.codePointAt(0)!;
  if (code < 127) return ASCII[code - 32] ?? 0;
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  if (/[\u00a0\u202f]/.test(character)) return ASCII[0];
  if (/\p{Extended_Pictographic}/u.test(character)) return 130;
  const isFullWidth = code >= 0x1100 && !"−–≤≥‘’“”".includes(character);
  return isFullWidth ? 100 : /\p{Lu}/u.test(character) ? 82 : 68;
}
