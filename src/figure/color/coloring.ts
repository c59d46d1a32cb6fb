import { colorTable } from "../../color/palette.ts";
import { type ColorResolver, parseColor, type Rgba, TRANSPARENT } from "../../color/rgba.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import type { Range } from "../../kernel/range.ts";
import { workspace } from "../../kernel/workspace.ts";
import type { Fitted } from "./fit-grid.ts";
import type { HeatmapOptions } from "../options.ts";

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

const levelSpace = /* @__PURE__ */ workspace(Uint8Array);
const codeSpace = /* @__PURE__ */ workspace(Uint16Array);

export function makeColoring(
  fitted: Fitted,
  options: HeatmapOptions,
  defaultMissing: Rgba,
  resolve?: ColorResolver,
): Coloring {
  const { scale, zero, values: all, range } = fitted;
  const codeOf = (special: Special): number => scale.levels + SPECIALS.indexOf(special);
  const colors = new Uint32Array(scale.levels + SPECIALS.length).fill(TRANSPARENT);
  colors.set(levelColors(fitted, options, resolve));
  colors[codeOf("missing")] = defaultMissing;
  for (const special of SPECIALS) {
    const css = special === "blank" ? undefined : options[special];
    if (css !== undefined) colors[codeOf(special)] = parseColor(special, css, resolve);
  }

  const [below, above] = overflows(fitted);
  const occurs: Record<Special, boolean> = {
    missing: range.hasMissing,
    zero: options.zero !== undefined && all.includes(zero),
    under: options.under !== undefined && below,
    over: options.over !== undefined && above,
    blank: false,
  };
  const specials = SPECIALS.filter((special) => occurs[special]);
  const bounds: Bounds = {
    zero: occurs.zero ? zero : NaN,
    lo: occurs.under ? scale.domain[0] : -Infinity,
    hi: occurs.over ? scale.domain[1] : Infinity,
  };
  const encode: Coloring["encode"] = (values, levels) => {
    levels ??= scale.map(values, { into: levelSpace(values.length), missing: 0 });
    return specials.length === 0 ? levels : markSpecials(values, levels, bounds, scale.levels);
  };
  return { colors, specials, codeOf, encode };
}

/** Whether any value lies below the domain, and whether any lies above it. */
export function overflows({
  scale,
  values,
  range,
}: Pick<Fitted, "scale" | "values"> & { range: Range }): [boolean, boolean] {
  if (scale.type === "modulo") return [false, false];
  const holds = (infinity: number): boolean => range.hasInfinite && values.includes(infinity);
  return [
    range.min < scale.domain[0] || holds(-Infinity),
    range.max > scale.domain[1] || holds(Infinity),
  ];
}

function levelColors(
  { scale, type }: Fitted,
  options: HeatmapOptions,
  resolve?: ColorResolver,
): Uint32Array {
  const { palette, reverse = false, evenLightness } = options;
  // ColorBrewer's RdBu runs from red to blue, and readers expect red to be the high end.
  const isWarmCool = palette === undefined && type === "diverging";
  return colorTable(
    isWarmCool ? "rdbu" : (palette ?? "viridis"),
    { levels: scale.levels, reverse: reverse !== isWarmCool, evenLightness },
    resolve,
  );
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
