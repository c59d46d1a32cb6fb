// The types behind a colour map. A value gets its colour in two steps:
//
// 1. It gets a "code". For most values that is their level. Missing values, and zeros and outliers
//    that have colours of their own, are "special", and get the codes after the last level.
// 2. The code is looked up in a table of colours.
//
// A `ColorRule` gives the levels, and a `Coloring` is a rule together with its table.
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

/**
 * The kinds of cell that do not take a level's colour, in the order of their codes. A "blank" cell,
 * such as one under a mask, is not painted at all.
 */
export const SPECIALS = ["missing", "zero", "under", "over", "blank"] as const;
export type Special = (typeof SPECIALS)[number];

/**
 * The codes of some cells. A special cell's code is the number of levels plus its index in
 * `SPECIALS`.
 */
export type Codes = Uint8Array | Uint16Array;

export function codeOf(scale: Scale, special: Special): number {
  return scale.levels + SPECIALS.indexOf(special);
}

/** The surroundings of a picture, on which the default colours depend. */
export interface ColorSetting {
  theme: ThemeColors;
  /** Whether the picture is cells alone. Its colours are then never adjusted to the theme. */
  isBare: boolean;
  /** Reads the CSS colours that only a page knows. */
  resolve?: ColorResolver;
  /** The sequential palette to use if the caller gave none. Default "viridis". */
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
 * How cells get their levels, and how a legend words those. There are three kinds of rule, in
 * continuous.ts, categorical.ts and per-line.ts. No code outside this folder asks which kind it
 * has.
 */
export interface ColorRule {
  /** Gives a level to each of the numbers that `read` returns. */
  scale: Scale;
  /** Turns a grid's cells into the numbers that `scale` takes. */
  read(grid: DenseGrid): ScaledCells;
  /** The same for a single value. It gives NaN for one that is missing. */
  readValue(value: unknown): number | bigint;
  /**
   * The number that `read` gives for a cell of 0, or NaN if zeros cannot have a colour of their
   * own.
   */
  zero: number;
  /** Whether zeros have a colour of their own even if the caller gives none. */
  isZeroApart: boolean;
  /** The neutral value, if the levels diverge from one. */
  pivot?: Pivot;
  /** How cells that share a pixel combine, unless the caller says. */
  reduce: Reduction;
  /** Whether a value can lie outside the scale's domain. */
  isBounded: boolean;
  /** The colour of each level, from the palette in the options. */
  levelColors(options: ColorOptions, setting: ColorSetting): ArrayLike<Rgba>;
  /** The same rule over another range of values, unless it has no range to change. */
  narrowed?(domain: Domain, grids: readonly DenseGrid[]): ColorRule;

  /** If each row or each column has a scale of its own, the index of the one that a cell is in. */
  lineOf?(column: number, row: number): number;
  /** A name for each level, if they are categories. A legend then has keys and no bar. */
  names?: readonly string[];
  /**
   * Words such as "Low" and "High" to label a legend with, if a level stands for no particular
   * value.
   */
  relativeLabels?(locale: Locale): Record<"low" | "high" | "under" | "over", string>;
  /**
   * The legend's note on the scale, such as "log scale". Undefined if the ticks make the scale
   * plain. With `always`, it gives the scale's bare name in every case.
   */
  note(locale: Locale, always?: boolean): string | undefined;
  /** What a screen reader says of a grid, given its size in words, and its values' range in words. */
  describe(locale: Locale, size: Record<"rows" | "columns", string>, values: string): string;
  /** Whether "auto" chose the scale. */
  isAuto?: boolean;
}

/**
 * The things that data may contain and that change its legend: any "values" at all, "fractions",
 * and cells that are "missing", "zero", "under" the domain or "over" it.
 */
export const FINDINGS = ["values", "fractions", "missing", "zero", "under", "over"] as const;
export type Finding = (typeof FINDINGS)[number];

/** A colour map as the library uses it: a rule and its colours, fitted once. */
export interface Coloring {
  rule: ColorRule;
  /** The colour of each code. */
  colors: Uint32Array;
  /**
   * The kinds of special cell that have a colour of their own. Missing cells always have one, but
   * "missing" is only listed if the caller chose it.
   */
  apart: readonly Special[];
  reduce: Reduction;
  /** The opaque colour that is assumed to lie behind translucent ones. */
  backdrop: Rgba;
  /**
   * Whether the data that the colours were fitted to contained something. A legend then has the key
   * for it, even in a picture of other data.
   */
  found(finding: Finding): boolean;
  /** What that data's values stand for. */
  measure?: Measure;
}

/** Whether a missing cell is a count of 0. */
export function isCount(measure?: Measure): boolean {
  return measure?.statistic === "count";
}
