import { namedScheme } from "../color/named-palettes.ts";
import { parseColor } from "../color/parse-color.ts";
import { type Rgba, TRANSPARENT } from "../color/rgba.ts";
import { hasPositions } from "../color/stops.ts";
import { faintTone } from "../color/theme.ts";
import { rangeWithin } from "../kernel/range.ts";
import { MAX_LEVELS } from "../scale/options.ts";
import {
  codeOf,
  type Coloring,
  type ColorRule,
  type ColorSetting,
  isCount,
  type ScaledCells,
  SPECIALS,
} from "./coloring.ts";
import { indexScale } from "./index-scale.ts";
import type { ColorOptions } from "./options.ts";
import {
  distinctMissing,
  isQuiet,
  quietZero,
  standsOut,
  withoutFaintStart,
} from "./quiet-colors.ts";
import { rampColors } from "./ramp-colors.ts";

type Uncolored = Pick<Coloring, "rule" | "apart" | "found" | "measure">;

/** The table of a colouring: the colour of each level, and then those of the special cells. */
export function codeColors(
  fitted: Uncolored,
  cells: readonly ScaledCells[],
  options: ColorOptions,
  setting: ColorSetting,
): Uint32Array {
  const { rule, apart, found, measure } = fitted;
  const { scale } = rule;
  const { theme, isBare, resolve } = setting;
  const [missing, givenZero, under, over] = (["missing", "zero", "under", "over"] as const).map(
    (special) =>
      options[special] === undefined ? undefined : parseColor(special, options[special], resolve),
  );
  const colors = new Uint32Array(scale.levels + SPECIALS.length).fill(TRANSPARENT);
  const levels = rule.levelColors(options, setting);
  colors.set(levels);

  const isNegative = cells.some(({ range }) => range.min < 0);
  const zero = givenZero ?? quietZero(colors[isNegative ? scale.levels - 1 : 0], theme);
  const own = { missing, zero, under, over };
  for (const special of apart) colors[codeOf(scale, special)] = own[special as keyof typeof own]!;
  if (isBare) return colors;

  // In a grid of counts a missing cell means 0, so it takes `zero` if that is all the caller gave.
  const givenMissing = missing ?? (isCount(measure) ? givenZero : undefined);
  const hasZeros = apart.includes("zero") && found("zero");
  if (hasZeros || (isCount(measure) && found("missing"))) {
    const shownZero = hasZeros ? zero : (givenMissing ?? faintTone(theme));
    const isGiven = shownZero === givenZero || shownZero === missing;
    colors.set(clearOfZero(rule, cells, colors, shownZero, isGiven, options, setting) ?? levels);
  }

  const taken = [
    colors.subarray(0, levels.length),
    apart.map((special) => colors[codeOf(scale, special)]),
  ];
  colors[codeOf(scale, "missing")] = givenMissing ?? distinctMissing(taken, theme);
  return colors;
}

/**
 * New colours for the levels, if the value nearest to 0 would be hard to tell from zero's colour.
 * They come from the same palette, without its faint start.
 *
 * Undefined if the levels are fine as they are, or must be left alone. They are left alone for
 * categories, for values on both sides of 0, and where the caller has clearly chosen them: with a
 * categorical scheme, with positions, or with a list of colours beside a colour for zero.
 */
function clearOfZero(
  rule: ColorRule,
  cells: readonly ScaledCells[],
  colors: Uint32Array,
  zero: Rgba,
  isZeroGiven: boolean,
  options: ColorOptions,
  setting: ColorSetting,
): Uint32Array | undefined {
  const { scale } = rule;
  const { palette = "viridis" } = options;
  const { theme } = setting;
  const isNamed = typeof palette === "string";
  const isFixed = isNamed ? namedScheme(palette) : isZeroGiven || hasPositions(palette);
  const [hasNegative, hasPositive] = [
    cells.some(({ range }) => range.min < 0),
    cells.some(({ range }) => range.max > 0),
  ];
  if (isFixed || rule.pivot || rule.names || (hasNegative && hasPositive)) return undefined;

  const isLone = scale.domain[0] === scale.domain[1];
  // Among negative values, the nearest to 0 is at the top of the scale. A single value is always in
  // level 0.
  const isFromTop = hasNegative && !isLone;
  if (standsOut(colors[isFromTop ? scale.levels - 1 : 0], zero, theme) || !isQuiet(zero, theme))
    return undefined;
  // The end of the palette is too faint, but that only matters if a cell has a colour near it.
  const nearest = cells.map(({ values }) =>
    hasNegative
      ? rangeWithin(values, -Number.MAX_VALUE, -Number.MIN_VALUE).max
      : rangeWithin(values, Number.MIN_VALUE, Number.MAX_VALUE).min,
  );
  const shown = nearest.filter(Number.isFinite).map((value) => colors[scale(value)]);
  if (shown.length > 0 && shown.every((color) => standsOut(color, zero, theme))) return undefined;

  const fine = rampColors(indexScale(MAX_LEVELS), false, options, setting);
  const cleared = withoutFaintStart(
    isFromTop ? fine.toReversed() : fine,
    scale.levels,
    zero,
    theme,
    isLone,
  );
  return isFromTop ? cleared?.reverse() : cleared;
}
