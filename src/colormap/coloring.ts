import type { ColorResolver, Rgba } from "../color/rgba.ts";
import type { ThemeColors } from "../color/theme.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import type { Measure } from "../grid/grid.ts";
import type { NumberArray } from "../kernel/arrays.ts";
import type { ValueRange } from "../kernel/range.ts";
import type { Pivot, Reduction } from "../kernel/reduce/reduce.ts";
import type { Domain, Scale } from "../scale/scale.ts";
import type { Locale } from "../text/locale.ts";
import type { ColorOptions } from "./options.ts";

/** The cells that are painted apart from the levels. Their codes follow the levels, in this order. */
export const SPECIALS = ["missing", "zero", "under", "over", "blank"] as const;
export type Special = (typeof SPECIALS)[number];

/** For each of some cells, its level, or the number of levels plus an index into `SPECIALS`. */
export type Codes = Uint8Array | Uint16Array;

export function codeOf(scale: Scale, special: Special): number {
  return scale.levels + SPECIALS.indexOf(special);
}

/** What the colours will be seen against, and in. */
export interface ColorSetting {
  theme: ThemeColors;
  /** Whether the picture is cells alone. Its colours are then never adjusted to the theme. */
  isBare: boolean;
  resolve?: ColorResolver;
  /** Stands in for "viridis" where the caller gave no palette. */
  sequential?: readonly string[];
}

/** A grid's cells, as numbers that a rule's scale can read. */
export interface ScaledCells {
  /** The grid as it is painted. Its categories are the rule's own, in the rule's order. */
  grid: DenseGrid;
  /** The grid's own values, unless each row or column has a scale of its own. */
  values: NumberArray;
  range: ValueRange;
}

/**
 * How cells get their levels, and what to call those. There are three rules: continuous.ts,
 * categorical.ts and per-line.ts. Nothing outside this folder asks which one it has.
 */
export interface ColorRule {
  /** Gives a level to each of the numbers that `read` returns. */
  scale: Scale;
  read(grid: DenseGrid): ScaledCells;
  /** The same for a lone value, with NaN for one that is missing. */
  readValue(value: unknown): number | bigint;
  /** The number that stands for 0, or NaN if there is none. */
  zero: number;
  /** Whether zeros have a colour of their own even if the caller gives none. */
  isZeroApart: boolean;
  /** The neutral value, if the levels diverge from one. */
  pivot?: Pivot;
  /** How cells that share a pixel combine, unless the caller says. */
  reduce: Reduction;
  /** Whether a value can lie outside the scale's domain. */
  isBounded: boolean;
  levelColors(options: ColorOptions, setting: ColorSetting): ArrayLike<Rgba>;
  /** The same rule over another range of values, unless it has no range to change. */
  narrowed?(domain: Domain, grids: readonly DenseGrid[]): ColorRule;

  /** Which row or column a cell shares its scale with, if it is not with all the others. */
  lineOf?(column: number, row: number): number;
  /** A name for each level, if they are categories. A legend then has keys and no bar. */
  names?: readonly string[];
  /** Words for a bar's two ends and for what lies beyond them, if a level has no single value. */
  relativeLabels?(locale: Locale): Record<"low" | "high" | "under" | "over", string>;
  /** Names the scale, as in "log scale". Unless `always`, only if a reader could not assume it. */
  note(locale: Locale, always?: boolean): string | undefined;
  /** What a screen reader says of a grid, given its size in words, and its values' range in words. */
  describe(locale: Locale, size: Record<"rows" | "columns", string>, values: string): string;
  /** Whether "auto" chose the scale. */
  isAuto?: boolean;
}

/** What can be found in some data, as far as a legend cares. */
export const FINDINGS = ["values", "fractions", "missing", "zero", "under", "over"] as const;
export type Finding = (typeof FINDINGS)[number];

/** A colour map as the library uses it: a rule and its colours, fitted once. */
export interface Coloring {
  rule: ColorRule;
  /** The colour of each code. */
  colors: Uint32Array;
  /** The special cases that have a colour of their own. "missing" is listed if the caller gave it. */
  apart: readonly Special[];
  reduce: Reduction;
  /** What a translucent colour is taken to lie on. */
  backdrop: Rgba;
  /** Whether something was found in the data that it was fitted to. Its legend keeps those keys. */
  found(finding: Finding): boolean;
  /** What that data's values stand for. */
  measure?: Measure;
}

/** Whether a missing cell is a count of 0. */
export function isCount(measure?: Measure): boolean {
  return measure?.statistic === "count";
}
