import type { ColoredGrid } from "../../colormap/colored-grid.ts";
import { type Finding, isCount } from "../../colormap/coloring.ts";
import { check } from "../../error/check.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { ScaleTraits } from "../../scale/kind.ts";
import { traitsOf } from "../../scale/kinds.ts";
import type { Scale } from "../../scale/scale.ts";
import type { Locale } from "../../text/locale.ts";
import type { Format } from "../../text/number-format.ts";
import type { LegendOptions } from "../options.ts";

/** What a key is for: some coloured cells, and how to write their values. */
export interface KeySubject {
  /** One for each panel. They all have the same colouring. */
  grids: readonly ColoredGrid[];
  locale: Locale;
  format?: Format;
  /** Whether an axis has stretches with no cell, which are painted as missing. */
  hasHoles?: boolean;
}

/** What a colour bar has to show, whatever its size. */
export interface ColorBar extends Pick<KeySubject, "locale" | "format"> {
  scale: Scale;
  traits: ScaleTraits;
  /** The colour of each level. */
  colors: Uint32Array;
  /** The bar is cut into equal segments. This is the level of each, from low to high. */
  levels: number[];
  /** Whether the segments are shown as separate classes, and not as one continuous ramp. */
  isClassed: boolean;
  /** Whether the data is whole numbers. */
  isWhole: boolean;
  /** Whether the lowest and the highest colour also stand for values outside the domain. */
  isOpen: readonly [below: boolean, above: boolean];
  /** Whether 0 has a swatch of its own, and so no place on the bar. */
  isZeroApart: boolean;
  /** For a histogram, how many cells each segment has. */
  counts?: number[];
  /** Words for the two ends, if a level stands for no particular value. */
  ends?: { low: string; high: string };
  /** The caller's own ticks. */
  ticks?: LegendOptions["ticks"];
  /** A name for each level that has one. */
  names?: readonly string[];
}

/** By default a bar shows classes if at most this many levels can hold a value. */
const MOST_CLASSES = 12;
/** How many cells are counted at a time for a histogram. */
const CHUNK = 1 << 16;

/**
 * Whether the legend must allow for something, such as missing cells. It must if these cells
 * contain it, or the data that their colours were fitted to did.
 */
export function isKeyed({ grids }: KeySubject, finding: Finding): boolean {
  return grids[0].coloring.found(finding) || grids.some(({ has }) => has(finding));
}

export function colorBar(subject: KeySubject, options: LegendOptions): ColorBar {
  const { grids, locale, format, hasHoles } = subject;
  const [colored] = grids;
  const { rule, colors, apart } = colored.coloring;
  const { scale } = rule;
  const traits = traitsOf(scale);
  const ends = rule.relativeLabels?.(locale);
  const has = (finding: Finding): boolean => isKeyed(subject, finding);
  const isWhole = has("values") && scale.domain.every(Number.isSafeInteger) && !has("fractions");
  const isOpen = [
    has("under") && !apart.includes("under"),
    has("over") && !apart.includes("over"),
  ] as const;
  const hasZeros = apart.includes("zero") && has("zero");
  const hasEmptyCounts = isCount(colored.measure) && (hasHoles || has("missing"));
  const isZeroApart = !ends && (hasZeros || hasEmptyCounts);

  // If the data is whole numbers, a level that has no whole number in it can never be used.
  const canHold = (level: number): boolean => {
    if (traits.isUnbounded) return true;
    const { from, to, integers } = scale.bucket(level);
    return isWhole ? integers !== undefined : from < to || level === scale(scale.domain[1]);
  };
  const hasOnlyZero = (level: number): boolean =>
    isWhole &&
    scale.bucket(level).integers?.every((end) => end === 0) === true &&
    !(level === 0 ? isOpen[0] : level === scale.levels - 1 && isOpen[1]);
  const all = Array.from({ length: rule.names?.length ?? scale.levels }, (_, level) => level);
  const held = all.filter((level) => canHold(level) && !(isZeroApart && hasOnlyZero(level)));

  const names = levelNames(options.labels, all, held);
  const { type = names || held.length <= MOST_CLASSES ? "classed" : "continuous" } = options;
  const hasNoRamp = rule.names !== undefined || scale.domain[0] === scale.domain[1];
  const isClassed = hasNoRamp || (type === "classed" && (!ends || names !== undefined));
  const isAllZero = hasZeros && scale.domain.every((end) => end === 0);
  const named = names && all.filter((level) => level in names);
  const levels = isAllZero ? [] : isClassed ? (named ?? (rule.names ? all : held)) : all;
  const counts = options.histogram ? countCodes(grids) : undefined;
  check(
    !ends || !options.ticks,
    "legend.ticks",
    "left out where each row or column has its own scale",
    options.ticks,
  );
  return {
    scale,
    traits,
    colors,
    locale,
    format,
    levels,
    isClassed,
    isWhole,
    isOpen,
    isZeroApart,
    counts: counts && levels.map((level) => counts[level]),
    ends,
    ticks: options.ticks,
    names: names ?? rule.names,
  };
}

/**
 * The caller's labels, indexed by level. There may be one for every level, or one for each level
 * that can hold a value.
 */
function levelNames(
  labels: readonly string[] | undefined,
  all: readonly number[],
  held: readonly number[],
): string[] | undefined {
  if (!labels) return undefined;
  const levels = labels.length === all.length ? all : held;
  const count = held.length <= MOST_CLASSES && all.length > MOST_CLASSES ? held.length : all.length;
  check(
    labels.length === levels.length,
    "legend.labels",
    `a list of ${count} names, one for each class`,
    labels,
  );
  const names: string[] = [];
  for (const [index, level] of levels.entries()) names[level] = labels[index];
  return names;
}

/**
 * Where a value lies along the bar, from 0 to 1. It is always within the segment of the value's own
 * level.
 */
export function shareOfValue({ levels, isClassed, scale }: ColorBar, value: number): number {
  const level = scale(value) || 0;
  const { from, to } = scale.bucket(level);
  const within = isClassed || !(to > from) ? 0.5 : (value / 2 - from / 2) / (to / 2 - from / 2);
  const segment = isClassed ? levels.findLastIndex((other) => other <= level) : level;
  return (Math.max(0, segment) + clamp(within || 0, 0, 0.999)) / levels.length;
}

/** The value at a place along the bar, from 0 to 1. */
export function valueAtShare({ levels, scale }: ColorBar, share: number): number {
  const position = clamp(share, 0, 1) * levels.length;
  const segment = Math.min(levels.length - 1, Math.floor(position));
  const { from, to } = scale.bucket(levels[segment]);
  return from * (1 - (position - segment)) + to * (position - segment);
}

function countCodes(grids: readonly ColoredGrid[]): Float64Array {
  const counts = new Float64Array(grids[0].coloring.colors.length);
  for (const { values, encode } of grids) {
    for (let start = 0; start < values.length; start += CHUNK) {
      const codes = encode(values.subarray(start, start + CHUNK));
      for (let i = 0; i < codes.length; i++) counts[codes[i]]++;
    }
  }
  return counts;
}
