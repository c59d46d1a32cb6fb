// Inter, from the tables that scripts/build-fonts.js takes out of the font files.
// Glyphs are numbered: the box for a missing character, the raised signs, then the characters.
import { memoize } from "../../memo/memoize.ts";
import { once } from "../../memo/once.ts";
import { CHARACTERS, COMMON_OUTLINES, METRICS, RAISED_SIGNS } from "./common.generated.ts";
import { type GlyphOutline, parseOutline } from "./outline.ts";

/** Inter's measures, in font units above the baseline. */
export const UNITS_PER_EM = 2048;
export const X_HEIGHT = 1118;
export const CAP_HEIGHT = 1490;
export const DESCENDER = -418;

/** The glyph of a character that Inter lacks. */
export const MISSING_GLYPH = 0;

/** One weight of Inter. Lengths are in font units. */
export interface Face {
  advance(glyph: number): number;
  /** What to add to the left glyph's advance where the right one follows it. */
  kerning(left: number, right: number): number;
  /** For a glyph outside the common set, `loadOutlines` must have finished. */
  outline(glyph: number): GlyphOutline;
}

interface FaceMetrics {
  advances: number[];
  /** Glyphs that kern alike share a class. */
  classesAsLeft: number[];
  classesAsRight: number[];
  /** For each left class, its kerning with each right class, between commas. Zeros are left out. */
  kerning: string[];
}

const glyphNumbers = /* @__PURE__ */ once(() => {
  const first = 1 + RAISED_SIGNS.length;
  const numbers = new Map<string, number>();
  for (const character of CHARACTERS) numbers.set(character, first + numbers.size);
  return numbers;
});

export function glyphOf(character: string): number {
  return glyphNumbers().get(character) ?? MISSING_GLYPH;
}

/** The form of a sign, such as a colon or a bracket, that is centred on the height of capitals. */
export function raisedGlyphOf(character: string): number | undefined {
  const index = RAISED_SIGNS.indexOf(character);
  return index < 0 ? undefined : 1 + index;
}

/** The outlines that have been loaded, by face and then by glyph. */
const outlines = /* @__PURE__ */ once(() => COMMON_OUTLINES.map((text) => text.split("|")));

/**
 * Loads the outlines beyond Latin if one of these glyphs needs them. They are several times the
 * size of the rest, so a bundler can put them in a file that most programs never fetch.
 */
export async function loadOutlines(glyphs: readonly number[]): Promise<void> {
  const isLoaded = (): boolean => glyphs.every((glyph) => glyph < outlines()[0].length);
  if (isLoaded()) return;
  const { RARE_OUTLINES } = await import("./rare.generated.ts");
  // Another picture may have added them in the meantime.
  if (!isLoaded()) outlines().forEach((face, i) => face.push(...RARE_OUTLINES[i].split("|")));
}

/** Regular for a weight of up to 400, and otherwise SemiBold. */
export function faceOf(weight: number): Face {
  return faceAt(weight > 400 ? 1 : 0);
}

const faceAt = /* @__PURE__ */ memoize((index: number): Face => {
  const metrics = JSON.parse(METRICS[index]) as FaceMetrics;
  const { advances, classesAsLeft, classesAsRight } = metrics;
  const kerningRow = memoize((left: number) => metrics.kerning[left].split(",").map(Number));
  return {
    advance: (glyph) => advances[glyph],
    kerning: (left, right) => kerningRow(classesAsLeft[left])[classesAsRight[right]],
    outline: memoize((glyph: number) => parseOutline(outlines()[index][glyph])),
  };
});
