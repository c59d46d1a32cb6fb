import { categoryColors } from "../../color/categories.ts";
import { contrast } from "../../color/contrast.ts";
import { colorTable, isCategoryColors } from "../../color/palette.ts";
import {
  type ColorResolver,
  fade,
  flatten,
  parseColor,
  type Rgba,
  TRANSPARENT,
} from "../../color/rgba.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { workspace } from "../../kernel/workspace.ts";
import type { Fitted } from "./fit-grid.ts";
import type { HeatmapOptions } from "../options.ts";
import type { ResolvedTheme } from "../theme.ts";

/** The cells that are painted apart from the levels. Their codes follow the levels, in this order. */
export const SPECIALS = ["missing", "zero", "under", "over", "blank"] as const;
export type Special = (typeof SPECIALS)[number];

/** A level, or the number of levels plus an index into `SPECIALS`, for each of some cells. */
export type Codes = Uint8Array | Uint16Array;

/** From values to codes, and from codes to colours. */
export interface Coloring {
  /** The colour of each code. */
  colors: Uint32Array;
  /** The special cases that have a colour and occur in the grid. */
  specials: Special[];
  codeOf(special: Special): number;
  /** The codes of some fitted values, until the next call. `levels` may hold their levels already. */
  encode(values: NumberArray, levels?: Uint8Array): Codes;
}

/** How much of the text's colour common zeros have: enough to tell them from missing cells. */
const QUIET = 0.15;
/** The same for missing cells that must stand out from a near-white centre. */
const PLAIN = 0.28;
/** The WCAG contrast below which one colour all but fades into another. */
const PALE = 1.15;

const levelSpace = /* @__PURE__ */ workspace(Uint8Array);
const codeSpace = /* @__PURE__ */ workspace(Uint16Array);

export function makeColoring(
  fitted: Fitted,
  options: HeatmapOptions,
  theme: ResolvedTheme,
  resolve?: ColorResolver,
): Coloring {
  const { scale, zero, range } = fitted;
  const codeOf = (special: Special): number => scale.levels + SPECIALS.indexOf(special);
  const colors = new Uint32Array(scale.levels + SPECIALS.length).fill(TRANSPARENT);
  colors.set(levelColors(fitted, options, resolve));
  colors[codeOf("missing")] = options.bare ? TRANSPARENT : missingColor(fitted, colors, theme);
  colors[codeOf("zero")] = quietColor(colors[range.min < 0 ? scale.levels - 1 : 0], theme);
  for (const special of SPECIALS) {
    const css = special === "blank" ? undefined : options[special];
    if (css !== undefined) colors[codeOf(special)] = parseColor(special, css, resolve);
  }
  // An empty count is a zero, and is keyed as one.
  if (fitted.isEmptyZero && options.zero !== undefined && !options.missing && !options.bare)
    colors[codeOf("missing")] = colors[codeOf("zero")];

  const [below, above] = fitted.overflows;
  const occurs: Record<Special, boolean> = {
    missing: range.hasMissing,
    zero: !Number.isNaN(zero),
    under: options.under !== undefined && below,
    over: options.over !== undefined && above,
    blank: false,
  };
  const specials = SPECIALS.filter((special) => occurs[special]);
  const bounds: Bounds = {
    zero,
    lo: occurs.under ? scale.domain[0] : -Infinity,
    hi: occurs.over ? scale.domain[1] : Infinity,
  };
  const encode: Coloring["encode"] = (values, levels) => {
    levels ??= scale.map(values, { into: levelSpace(values.length), missing: 0 });
    return specials.length === 0 ? levels : markSpecials(values, levels, bounds, scale.levels);
  };
  return { colors, specials, codeOf, encode };
}

function levelColors(
  { scale, categories, isCentred }: Fitted,
  options: HeatmapOptions,
  resolve?: ColorResolver,
): ArrayLike<Rgba> {
  const { palette, reverse = false, evenLightness } = options;
  if (categories) {
    const colors = categoryColors("palette", categories, palette, resolve);
    return reverse && !isCategoryColors(palette) ? colors.reverse() : colors;
  }
  if (isCategoryColors(palette)) {
    const message = "palette: colours by name need a grid of categories, and this one has numbers.";
    throw new FairheatError("option", message);
  }
  // ColorBrewer's RdBu runs from red to blue, and readers expect red to be the high end.
  const isWarmCool = palette === undefined && isCentred;
  return colorTable(
    isWarmCool ? "rdbu" : (palette ?? "viridis"),
    { levels: scale.levels, reverse: reverse !== isWarmCool, evenLightness },
    resolve,
  );
}

/** The theme's, unless that would pass for the neutral middle of a diverging palette. */
function missingColor(fitted: Fitted, colors: Uint32Array, theme: ResolvedTheme): Rgba {
  const { text, backdrop, missing } = theme;
  if (!fitted.isCentred || fitted.isEmptyZero) return missing;
  const middle = flatten(colors[fitted.scale.levels >> 1], backdrop);
  return contrast(middle, missing) < PALE ? flatten(fade(text, PLAIN), backdrop) : missing;
}

/** For common zeros: a grey, unless that would be louder than the palette's end beside them. */
function quietColor(neighbor: Rgba, { text, backdrop }: ResolvedTheme): Rgba {
  const isPale = contrast(flatten(neighbor, backdrop), backdrop) < PALE;
  return isPale ? backdrop : flatten(fade(text, QUIET), backdrop);
}

interface Bounds {
  zero: number;
  lo: number;
  hi: number;
}

function markSpecials(
  values: NumberArray,
  levels: Uint8Array,
  { zero, lo, hi }: Bounds,
  first: number,
): Codes {
  const codes = codeSpace(levels.length);
  codes.set(levels);
  for (let i = 0; i < codes.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) codes[i] = first;
    else if (value === zero) codes[i] = first + 1;
    else if (value < lo) codes[i] = first + 2;
    else if (value > hi) codes[i] = first + 3;
  }
  return codes;
}
