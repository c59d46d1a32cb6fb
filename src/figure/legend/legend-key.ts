import type { Rgba } from "../../color/rgba.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { allWhole } from "../../kernel/whole.ts";
import type { Scale } from "../../scale/scale.ts";
import { type Coloring, type Special } from "../color/coloring.ts";
import type { Fitted } from "../color/fit-grid.ts";
import type { LegendOptions } from "../options.ts";

/** What a legend has to show, whatever its size. */
export interface LegendKey {
  /** The level of each of the bar's equal segments, from low to high. */
  levels: number[];
  isClassed: boolean;
  /** Whether the data is whole numbers. */
  isWhole: boolean;
  /** Whether the lowest and the highest colour also stand for values outside the domain. */
  isOpen: readonly [below: boolean, above: boolean];
  swatches: { special: Special; color: Rgba }[];
  /** Names a scale that the reader could not take for granted. */
  note?: string;
  /** How many cells each segment has. */
  counts?: number[];
}

const MOST_CLASSES = 12;
const CHUNK = 1 << 16;

const NOTES: Record<string, string> = {
  sqrt: "square root scale",
  reverseLog: "reverse log scale",
  fromD3: "custom scale",
};

export function legendKey(
  grid: DenseGrid,
  fitted: Fitted,
  coloring: Coloring,
  options: LegendOptions,
): LegendKey {
  const { scale, values, per } = fitted;
  const isWhole = values.length > 0 && scale.domain.every(Number.isSafeInteger) && allWhole(values);
  const all = Array.from({ length: scale.levels }, (_, level) => level);
  const held = all.filter((level) => canHold(scale, level, isWhole));
  const isClassed =
    !per && (options.type ? options.type === "classed" : held.length <= MOST_CLASSES);
  const levels = isClassed ? held : all;
  const [below, above] = fitted.overflows;
  const shown = coloring.specials.filter((special) => special !== "missing" || hasGaps(grid));
  const counts = options.histogram ? countCodes(fitted, coloring) : undefined;
  return {
    levels,
    isClassed,
    isWhole,
    isOpen: [below && !shown.includes("under"), above && !shown.includes("over")],
    swatches: shown.map((special) => ({
      special,
      color: coloring.colors[coloring.codeOf(special)],
    })),
    note: note(fitted),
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

function canHold(scale: Scale, level: number, isWhole: boolean): boolean {
  const { from, to, integers } = scale.bucket(level);
  if (scale.type === "threshold") return true;
  if (isWhole) return integers !== undefined;
  return from < to || level === scale(scale.domain[1]);
}

function hasGaps({ values, padding }: DenseGrid): boolean {
  if (!padding) return true;
  const isPadding = new Set(padding);
  return values.some((value, index) => Number.isNaN(value) && !isPadding.has(index));
}

function countCodes({ values }: Fitted, { colors, encode }: Coloring): Float64Array {
  const counts = new Float64Array(colors.length);
  for (let start = 0; start < values.length; start += CHUNK) {
    const codes = encode(values.subarray(start, start + CHUNK));
    for (let i = 0; i < codes.length; i++) counts[codes[i]]++;
  }
  return counts;
}

function note({ type, per, isAuto }: Fitted): string | undefined {
  const isPlain = !isAuto && ["linear", "diverging", "threshold"].includes(type);
  if (isPlain) return per && `scaled per ${per}`;
  const name = NOTES[type] ?? `${type} scale`;
  return per ? `${name} per ${per}` : name;
}
