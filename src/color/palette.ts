import { check, checkName, isRecord, refuse } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import { memoize } from "../memo/memoize.ts";
import { clamp } from "../numeric/clamp.ts";
import { type Blend, BLENDS, gradient, type Ramp } from "./blend.ts";
import { evenLightness } from "./even-lightness.ts";
import { namedRamp, type PaletteName, paletteNames } from "./named-palettes.ts";
import { parseColor } from "./parse-color.ts";
import { type ColorResolver, hex } from "./rgba.ts";
import {
  checkValueStops,
  isValueStops,
  type PaletteStop,
  readPercentStops,
  readValueStops,
} from "./stops.ts";

/**
 * The colours of the levels, in one of four forms:
 *
 * - the name of a palette;
 * - two or more CSS colours to blend, each with an optional position, as in "gold 20%";
 * - stops at values of the data;
 * - a function from t, which runs from 0 to 1, to a CSS colour.
 */
export type Palette =
  PaletteName | readonly string[] | readonly PaletteStop[] | ((t: number) => string);

/**
 * A CSS colour for each category, by name. Where cells share a pixel the later category wins, so
 * put the most severe last.
 */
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
  /** The colour space in which a list of colours is blended. Default "lab". */
  blend?: Blend;
}

const PALETTE: rule.Rules<PaletteOptions> = {
  levels: /* @__PURE__ */ rule.whole(2, 256),
  // Any other value is taken as true or false, but "auto" needs a theme, and must not pass for true.
  reverse: /* @__PURE__ */ rule.is("true or false", (value) => !rule.isText(value)),
  evenLightness: rule.checkedWhereUsed,
  blend: /* @__PURE__ */ rule.oneOf(...BLENDS),
};

/**
 * Lists a palette's colours as hex strings, evenly sampled from end to end. An object of colours
 * gives them in the order of its keys. To find the colour of a value, use `colormap`.
 *
 * @example
 * palette(["white", "black"], { levels: 3, blend: "rgb" }); // ["#ffffff", "#808080", "#000000"]
 */
export function palette(
  source: Palette | CategoryColors = "viridis",
  options: PaletteOptions = {},
): string[] {
  rule.shaped(PALETTE, "palette: ")("palette", options);
  if (isCategoryColors(source)) {
    return Object.values(source).map((css) => hex(parseColor("palette", css)));
  }
  return Array.from(colorTable(source, { ...options, levels: options.levels ?? 256 }), hex);
}

export interface TableOptions extends PaletteOptions {
  levels: number;
  /**
   * Gives the level of a stop's value. By default the levels run evenly from the first stop to the
   * last.
   */
  levelOf?(value: number): number;
}

/** Tables of named palettes, kept because a live view asks for the same one in every frame. */
const namedTables = /* @__PURE__ */ memoize((key: string) => {
  const [name, levels, reverse, evenLightness] = JSON.parse(key);
  const ramp = namedRamp(checkName("palette", name, paletteNames()), levels);
  return sampled(ramp, { levels, reverse, evenLightness });
});

/** The lookup table from level to colour. It may be shared: do not change it. */
export function colorTable(
  source: Palette,
  options: TableOptions,
  resolve?: ColorResolver,
): Uint32Array {
  const { levels, reverse, evenLightness, blend } = options;
  if (typeof source === "string") {
    return namedTables(JSON.stringify([source, levels, Boolean(reverse), Boolean(evenLightness)]));
  }
  if (typeof source === "function") {
    return sampled((t) => parseColor("palette", source(t), resolve), options);
  }
  if (isValueStops(source)) return valueStopsTable(source, options, resolve);
  const wanted = "a name, two or more colours, or a function";
  check(Array.isArray(source) && source.length >= 2, "palette", wanted, source);
  const colorAt = gradient(readPercentStops(source, resolve), blend);
  return sampled((t) => colorAt(t * (source.length - 1)), options);
}

function sampled(given: Ramp, options: TableOptions): Uint32Array {
  const { levels } = options;
  const ramp = options.evenLightness ? evenLightness(given) : given;
  const table = Uint32Array.from({ length: levels }, (_, level) => ramp(level / (levels - 1)));
  return options.reverse ? table.reverse() : table;
}

function valueStopsTable(
  stops: readonly PaletteStop[],
  options: TableOptions,
  resolve?: ColorResolver,
): Uint32Array {
  const [lo, hi] = checkValueStops(stops);
  const moving = (["reverse", "evenLightness"] as const).find((key) => options[key]);
  if (moving) refuse(moving, "it would move the palette's stops from their values. Leave it out.");
  const { levels } = options;
  const evenly = (value: number): number =>
    clamp(Math.floor(levels * ((value - lo) / (hi - lo) || 0)), 0, levels - 1);
  const colorAt = gradient(
    readValueStops(stops, options.levelOf ?? evenly, resolve),
    options.blend,
  );
  return Uint32Array.from({ length: levels }, (_, level) => colorAt(level));
}
