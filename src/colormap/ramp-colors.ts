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

/** In levels. A stop this far beyond a domain has no effect on the colours within it. */
const FAR = 1e9;

/** The colours of the levels of a scale of numbers. The table may be shared: do not change it. */
export function rampColors(
  scale: Scale,
  isDiverging: boolean,
  options: ColorOptions,
  setting: ColorSetting,
): Uint32Array {
  const { theme, isBare, resolve, sequential = "viridis" } = setting;
  // On a dark page a white centre would make "no change" the loudest colour of all.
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
  // Both ends of a diverging palette are strong, and stops at values stay where they are put.
  if (reverse !== "auto" || isDiverging || isValueStops(palette)) return table;
  const strength = (level: number): number =>
    contrast(flatten(table[level], theme.backdrop), theme.backdrop);
  return strength(0) > strength(scale.levels - 1) ? table.toReversed() : table;
}

/** The level that holds a value. Beyond the domain the levels go on, at their mean width. */
function levelOfStop(scale: Scale, value: number): number {
  const { isCyclic, isUnbounded } = traitsOf(scale);
  const [lo, hi] = scale.domain;
  const isInside = value >= lo && (isCyclic ? value < hi : value <= hi);
  if (isInside || isUnbounded) return scale(value);
  const position = clamp(((value - lo) / (hi - lo)) * scale.levels, -FAR, FAR);
  return value < lo ? position : position - Number(!isCyclic);
}
