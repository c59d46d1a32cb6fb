import { allWhole } from "../../kernel/whole.ts";
import type { Scale } from "../../scale/scale.ts";
import type { Coloring, Special } from "../color/coloring.ts";
import type { Fitted } from "../color/fit-grid.ts";
import type { LegendOptions } from "../options.ts";

/** What the colour bar has to show, whatever its size. */
export interface LegendKey {
  /** The level of each of the bar's equal segments, from low to high. */
  levels: number[];
  isClassed: boolean;
  /** Whether the data is whole numbers. */
  isWhole: boolean;
  /** Whether the lowest and the highest colour also stand for values outside the domain. */
  isOpen: readonly [below: boolean, above: boolean];
  /** Whether 0 has a swatch, and so no place on the bar. */
  isZeroApart: boolean;
  /** How many cells each segment has. */
  counts?: number[];
}

const MOST_CLASSES = 12;
const CHUNK = 1 << 16;

export function legendKey(fitted: Fitted, coloring: Coloring, options: LegendOptions): LegendKey {
  const { scale, values, range, per, categories } = fitted;
  const has = (special: Special): boolean => coloring.specials.includes(special);
  const isWhole = values.length > 0 && scale.domain.every(Number.isSafeInteger) && allWhole(values);
  const isOpen = [
    fitted.overflows[0] && !has("under"),
    fitted.overflows[1] && !has("over"),
  ] as const;
  const isZeroApart = !per && (has("zero") || (has("missing") && fitted.isEmptyZero));

  const all = Array.from({ length: categories?.length ?? scale.levels }, (_, level) => level);
  const hasOnlyZero = (level: number): boolean =>
    isWhole &&
    scale.bucket(level).integers?.every((end) => end === 0) === true &&
    !(level === 0 ? isOpen[0] : level === scale.levels - 1 && isOpen[1]);
  const held = all.filter(
    (level) => canHold(scale, level, isWhole) && !(isZeroApart && hasOnlyZero(level)),
  );
  const hasNoRamp = categories !== undefined || scale.domain[0] === scale.domain[1];
  const isClassed =
    hasNoRamp ||
    (!per && (options.type ? options.type === "classed" : held.length <= MOST_CLASSES));
  const isAllZero = has("zero") && range.min === range.max && !range.hasInfinite;
  const levels = isAllZero ? [] : isClassed ? held : all;
  const counts = options.histogram ? countCodes(fitted, coloring) : undefined;
  return {
    levels,
    isClassed,
    isWhole,
    isOpen,
    isZeroApart,
    counts: counts && levels.map((level) => counts[level]),
  };
}

/** Where a value lies along the bar, from 0 to 1: always within its own level's segment. */
export function shareOfValue(
  { levels, isClassed }: LegendKey,
  scale: Scale,
  value: number,
): number {
  const level = scale(value) || 0;
  const { from, to } = scale.bucket(level);
  const within = isClassed || !(to > from) ? 0.5 : (value / 2 - from / 2) / (to / 2 - from / 2);
  const segment = isClassed ? levels.findLastIndex((other) => other <= level) : level;
  return (Math.max(0, segment) + Math.max(0, Math.min(within || 0, 0.999))) / levels.length;
}

/** The value at a place along the bar, from 0 to 1. */
export function valueAtShare({ levels }: LegendKey, scale: Scale, share: number): number {
  const position = Math.max(0, Math.min(share, 1)) * levels.length;
  const segment = Math.min(levels.length - 1, Math.floor(position));
  const { from, to } = scale.bucket(levels[segment]);
  return from * (1 - (position - segment)) + to * (position - segment);
}

function canHold(scale: Scale, level: number, isWhole: boolean): boolean {
  const { from, to, integers } = scale.bucket(level);
  if (scale.type === "threshold") return true;
  if (isWhole) return integers !== undefined;
  return from < to || level === scale(scale.domain[1]);
}

function countCodes({ values }: Fitted, { colors, encode }: Coloring): Float64Array {
  const counts = new Float64Array(colors.length);
  for (let start = 0; start < values.length; start += CHUNK) {
    const codes = encode(values.subarray(start, start + CHUNK));
    for (let i = 0; i < codes.length; i++) counts[codes[i]]++;
  }
  return counts;
}
