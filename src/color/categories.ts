import { hcl } from "d3-color";
import { refuse } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import type { Blend } from "./blend.ts";
import { namedScheme } from "./named-palettes.ts";
import { type CategoryColors, colorTable, isCategoryColors, type Palette } from "./palette.ts";
import { parseColor } from "./parse-color.ts";
import { type ColorResolver, pack, type Rgba } from "./rgba.ts";
import { hasPositions, isValueStops } from "./stops.ts";

/**
 * The golden angle, in degrees. A hue this far from the last falls in the widest gap among the
 * earlier hues.
 */
const GOLDEN_ANGLE = 137.508;
const LIGHTNESSES = [42, 82, 62];

/**
 * A colour for each category, from the palette that was `given`, or else the default ones. `option`
 * names that palette in errors.
 */
export function categoryColors(
  option: string,
  names: readonly string[],
  given: Palette | CategoryColors | undefined,
  resolve?: ColorResolver,
  blend?: Blend,
): Rgba[] {
  const parse = (css: string): Rgba => parseColor(option, css, resolve);
  if (given === undefined) return names.map((_, index) => defaultCategoryColor(index));
  if (isCategoryColors(given)) {
    return names.map((name) => {
      if (Object.hasOwn(given, name)) return parse(given[name]);
      const message = `${option} has no colour for ${show(name)}. Add it to its keys, ${show(Object.keys(given))}.`;
      throw new FairheatError("option", message);
    });
  }
  if (isValueStops(given)) {
    refuse(option, "stops at values need numbers. For categories, give a colour for each name.");
  }
  if (Array.isArray(given) && given.length >= names.length && !hasPositions(given)) {
    return given.map(parse).slice(0, names.length);
  }
  const scheme = typeof given === "string" ? namedScheme(given) : undefined;
  if (scheme && scheme.length < names.length) {
    refuse(option, `${show(given)} has ${scheme.length} colours for ${names.length} categories.`);
  }
  const levels = Math.max(2, names.length);
  return [...colorTable(given, { levels, blend }, resolve).subarray(0, names.length)];
}

/**
 * The default colour of a category: one of Observable's ten, and then ever new hues. None repeats.
 */
export function defaultCategoryColor(index: number): Rgba {
  const scheme = colorTable("observable10", { levels: 10 });
  if (index < scheme.length) return scheme[index];
  // The lightness rises slowly with the index, to tell apart colours whose hues come out nearly
  // equal.
  const lightness = LIGHTNESSES[index % LIGHTNESSES.length] + index / 32;
  const { r, g, b } = hcl(index * GOLDEN_ANGLE, 38, lightness).rgb();
  return pack(r, g, b);
}
