import { check, checkKeys, checkName, isRecord } from "../error/check.ts";
import { blend, evenLightness, type Ramp } from "./lab.ts";
import { namedRamp, type PaletteName, paletteNames } from "./named-palettes.ts";
import { type ColorResolver, hex, parseColor } from "./rgba.ts";

/** A palette's name, two or more CSS colours to blend in Lab, or a function of t from 0 to 1. */
export type Palette = PaletteName | readonly string[] | ((t: number) => string);

/** A CSS colour for each category, by name. List the worst last. */
export type CategoryColors = Readonly<Record<string, string>>;

export function isCategoryColors(given: unknown): given is CategoryColors {
  return isRecord(given);
}

/** How `palette` samples its colours. */
export interface PaletteOptions {
  /** How many colours to make, from 2 to 256. Default 256. */
  levels?: number;
  /** Runs the palette from its end to its start. */
  reverse?: boolean;
  /** Respaces a sequential palette into equal steps of Lab lightness. */
  evenLightness?: boolean;
}

/**
 * The colour of each level, as hex strings: the very colours that the renderers paint. Colours by
 * name come in the order of their keys.
 *
 * @example palette("magma")[scale(value)]
 */
export function palette(
  source: Palette | CategoryColors = "viridis",
  options: PaletteOptions = {},
): string[] {
  checkKeys("palette", options, ["levels", "reverse", "evenLightness"]);
  if (isCategoryColors(source))
    return Object.values(source).map((css) => hex(parseColor("palette", css)));
  const { levels = 256 } = options;
  const isCount = Number.isInteger(levels) && levels >= 2 && levels <= 256;
  check(isCount, "palette: levels", "a whole number from 2 to 256", levels);
  return Array.from(colorTable(source, { ...options, levels }), hex);
}

/** Tables of named palettes, kept because a live view asks for the same one in every frame. */
const tables = new Map<string, Uint32Array>();

/** The lookup table from level to colour. It may be shared: do not change it. */
export function colorTable(
  source: Palette,
  options: PaletteOptions & { levels: number },
  resolve?: ColorResolver,
): Uint32Array {
  const { levels, reverse } = options;
  const key = typeof source === "string" && `${source} ${levels} ${!options.evenLightness}`;
  let table = key && tables.get(key);
  if (!table) {
    const given = toRamp(source, levels, resolve);
    const ramp = options.evenLightness ? evenLightness(given) : given;
    table = Uint32Array.from({ length: levels }, (_, level) => ramp(level / (levels - 1)));
    if (key) tables.set(key, table);
  }
  return reverse ? table.slice().reverse() : table;
}

function toRamp(source: Palette, levels: number, resolve?: ColorResolver): Ramp {
  const parse = (css: string): number => parseColor("palette", css, resolve);
  if (typeof source === "function") return (t) => parse(source(t));
  if (typeof source !== "string") {
    const wanted = "a name, two or more colours, or a function";
    check(Array.isArray(source) && source.length >= 2, "palette", wanted, source);
    return blend(source.map(parse));
  }
  return namedRamp(checkName("palette", source, paletteNames()), levels);
}
