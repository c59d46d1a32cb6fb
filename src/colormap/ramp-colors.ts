import { contrast, isDark } from "../color/contrast.ts";
import { colorTable, isCategoryColors } from "../color/palette.ts";
import { flatten } from "../color/rgba.ts";
import { isValueStops } from "../color/stops.ts";
import { refuse } from "../error/check.ts";
import { clamp } from "../numeric/clamp.ts";
import { traitsOf } from "../scale/kinds.ts";
import type { Scale } from "../scale/scale.ts";
import type { ColorSetting } from "./coloring.ts";
import type { ColorOptions } from "./options.ts";

/** How many levels beyond the domain a stop may be placed. It only keeps positions finite. */
const FAR = 1e9;

/** The colours of the levels of a scale of numbers. The table may be shared: do not change it. */
export function rampColors(
  scale: Scale,
  isDiverging: boolean,
  options: ColorOptions,
  setting: ColorSetting,
): Uint32Array {
  const { theme, isBare, resolve, sequential = "viridis" } = setting;
  // On a dark page, a white centre would make "no change" the most striking colour of all.
  const diverging = !isBare && isDark(theme.backdrop) ? "berlin" : "rdbu";
  const { palette = isDiverging ? diverging : sequential, reverse, evenLightness, blend } = options;
  if (isCategoryColors(palette)) {
    refuse("palette", "colours by name need a grid of categories, and this one has numbers.");
  }
  // ColorBrewer's RdBu runs from red to blue, and readers expect red to be the high end.
  const isBackwards = options.palette === undefined && palette === "rdbu";
  const levelOf = (value: number): number => levelOfStop(scale, value);
  const table = colorTable(
    palette,
    {
      levels: scale.levels,
      reverse: (reverse === true) !== isBackwards,
      evenLightness,
      blend,
      levelOf,
    },
    resolve,
  );
  // "auto" does not turn a diverging palette, whose ends are equally strong, or one with stops at
  // values.
  if (reverse !== "auto" || isDiverging || isValueStops(palette)) return table;
  const strength = (level: number): number =>
    contrast(flatten(table[level], theme.backdrop), theme.backdrop);
  return strength(0) > strength(scale.levels - 1) ? table.toReversed() : table;
}

/**
 * The level that holds a stop's value. For a value beyond the domain, it is as if there were more
 * levels there, of the average width, so that the stop still affects the colours inside.
 */
function levelOfStop(scale: Scale, value: number): number {
  const { isCyclic, isUnbounded } = traitsOf(scale);
  const [lo, hi] = scale.domain;
  const isInside = value >= lo && (isCyclic ? value < hi : value <= hi);
  if (isInside || isUnbounded) return scale(value);
  const position = clamp(((value - lo) / (hi - lo)) * scale.levels, -FAR, FAR);
  return value < lo ? position : position - Number(!isCyclic);
}
