import type { MeasureText } from "../../text/text-width.ts";
import { faceOf, glyphOf, MISSING_GLYPH, raisedGlyphOf, UNITS_PER_EM } from "./inter.ts";

/** A glyph in a line of text. */
export interface ShapedGlyph {
  glyph: number;
  /** How far along the line it starts, in font units. */
  x: number;
  /** Whether it is a combining accent, which belongs over or under the letter before it. */
  isAccent: boolean;
}

export interface ShapedLine {
  glyphs: ShapedGlyph[];
  /** In font units. */
  width: number;
}

const ASCII = /^[ -~]*$/;
/** Joiners, direction marks and the like, which have no shape. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const ACCENT = /\p{Mn}/u;
/** An accent above an i or a j takes the place of its dot. */
const DOT_UNDER_ACCENT = /[ij](?=[\u0300-\u0314])/g;

/** Chooses the glyphs for a line of text, and spaces them. */
export function shape(text: string, weight: number): ShapedLine {
  const face = faceOf(weight);
  const characters = charactersOf(text);
  const raised = raisedSigns(characters);
  const glyphs: ShapedGlyph[] = [];
  let previous: number | undefined;
  let width = 0;
  characters.forEach((character, i) => {
    const glyph = raised?.has(i) ? raisedGlyphOf(character)! : glyphOf(character);
    const isAccent = character >= "\u0300" && glyph !== MISSING_GLYPH && ACCENT.test(character);
    if (!isAccent && previous !== undefined) width += face.kerning(previous, glyph);
    glyphs.push({ glyph, x: width, isAccent });
    if (isAccent) return;
    width += face.advance(glyph);
    previous = glyph;
  });
  return { glyphs, width };
}

export const measureInter: MeasureText = (text, size, weight) =>
  (shape(text, weight).width * size) / UNITS_PER_EM;

/** The glyphs that a text needs besides those of ASCII. They may include `MISSING_GLYPH`. */
export function glyphsBeyondAscii(text: string): number[] {
  return ASCII.test(text) ? [] : charactersOf(text).map(glyphOf);
}

/** A letter and its accent become one character wherever Inter has a glyph for the two together. */
function charactersOf(text: string): string[] {
  if (ASCII.test(text)) return text.split("");
  const composed = text
    .replace(INVISIBLE, "")
    .normalize("NFC")
    .replace(DOT_UNDER_ACCENT, (letter) => (letter === "i" ? "ı" : "ȷ"));
  return [...composed].flatMap((character) => {
    if (glyphOf(character) !== MISSING_GLYPH) return character;
    const parts = [...character.normalize("NFD")];
    return parts.every((part) => glyphOf(part) !== MISSING_GLYPH) ? parts : character;
  });
}

/** Runs of signs to raise, in a text spelled by `kindOf`: after, before, and between tall characters. */
const RAISED_RUN = /(?<=A)-+(?!-| {0,2}a)|(?<![a-])-+(?=A)|(?<=A {1,2})-+(?= {1,2}A)/g;
const CLOSING_BRACKETS = ")]}";
const OPENING_BRACKETS = "([{";

/**
 * The places of the signs that stand beside capitals or digits, as in "10:45" and "(UTC)". Inter
 * centres those on the height of capitals. A closing bracket follows its opening one.
 */
function raisedSigns(characters: readonly string[]): Set<number> | undefined {
  if (!characters.some((character) => raisedGlyphOf(character))) return undefined;
  const raised = new Set<number>();
  for (const run of characters.map(kindOf).join("").matchAll(RAISED_RUN)) {
    for (let i = 0; i < run[0].length; i++) raised.add(run.index + i);
  }
  const open: number[] = [];
  characters.forEach((character, i) => {
    if (OPENING_BRACKETS.includes(character)) open.push(i);
    if (!CLOSING_BRACKETS.includes(character) || open.length === 0) return;
    if (raised.has(open.pop()!)) raised.add(i);
    else raised.delete(i);
  });
  return raised;
}

/** "-" for a sign that can be raised, "A" for a tall character, "a" for a small letter. */
function kindOf(character: string): "-" | "A" | "a" | " " | "." {
  if (raisedGlyphOf(character)) return "-";
  if (/[\d!$%&?|¢£¥€‰]/.test(character) || character !== character.toLowerCase()) return "A";
  if (character !== character.toUpperCase()) return "a";
  return character.trim() === "" ? " " : ".";
}
