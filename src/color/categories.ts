import { hcl } from "d3-color";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { namedScheme } from "./named-palettes.ts";
import { type CategoryColors, colorTable, isCategoryColors, type Palette } from "./palette.ts";
import { type ColorResolver, pack, parseColor, type Rgba } from "./rgba.ts";

/** Each turn by this many degrees lands in the widest gap that the earlier hues have left. */
const GOLDEN_ANGLE = 137.508;
const LIGHTNESSES = [42, 82, 62];

/** A colour for each name. The default colours start after the first `taken` of them. */
export function categoryColors(
  option: string,
  names: readonly string[],
  given?: Palette | CategoryColors,
  resolve?: ColorResolver,
  taken = 0,
): Rgba[] {
  const parse = (css: string): Rgba => parseColor(option, css, resolve);
  if (given === undefined) return defaultColors(taken + names.length).slice(taken);
  if (isCategoryColors(given)) {
    return names.map((name) => {
      if (Object.hasOwn(given, name)) return parse(given[name]);
      const known = show(Object.keys(given));
      return refuse(`${option} has no colour for ${show(name)}. Add it to its keys, ${known}.`);
    });
  }
  if (Array.isArray(given) && given.length >= names.length)
    return given.map(parse).slice(0, names.length);
  const scheme = typeof given === "string" ? namedScheme(given) : undefined;
  if (scheme && scheme.length < names.length) {
    refuse(
      `${option}: ${show(given)} has ${scheme.length} colours for ${names.length} categories.`,
    );
  }
  const levels = Math.max(2, names.length);
  return [...colorTable(given, { levels }, resolve).subarray(0, names.length)];
}

/** A designed scheme while it lasts, then hues that stay apart: no colour repeats. */
function defaultColors(count: number): Rgba[] {
  const scheme = namedScheme("observable10")!;
  return Array.from({ length: count }, (_, i) => {
    if (i < scheme.length) return scheme[i];
    // The slow drift parts two colours whose hues have come almost full circle.
    const lightness = LIGHTNESSES[i % LIGHTNESSES.length] + i / 32;
    const { r, g, b } = hcl(i * GOLDEN_ANGLE, 38, lightness).rgb();
    return pack(r, g, b);
  });
}

function refuse(message: string): never {
  throw new FairheatError("option", message);
}
