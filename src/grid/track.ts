import type { SavedScale, Scale } from "../scale/scale.ts";
import type { ScaleName, ScaleSpec } from "../scale/spec.ts";

export const TRACK_TYPES: readonly Track["type"][] = ["bars", "text", "colors"];

/** A strip beside the plot, with one entry for each row (left or right) or column (top or bottom). */
export interface Track {
  /** The side of the plot that it is on. */
  side: "top" | "right" | "bottom" | "left";
  /** "bars" are as long as their values, "text" writes them, and "colors" paints them. */
  type: "bars" | "text" | "colors";
  /** The "sum" or "mean" of the cells, one value a row or column, or values keyed by label. */
  values: "sum" | "mean" | ArrayLike<TrackValue> | Readonly<Record<string, TrackValue>>;
  /** Names the track. */
  title?: string;
  /**
   * For "bars" and "text", a CSS colour. For a "colors" track of categories, a list of colours, an
   * object with a colour for each value, or the name of a palette. For a ramp, a palette or the
   * colour of its high end.
   */
  color?: string | readonly string[] | Readonly<Record<string, string>>;
  /**
   * Paints the numbers of a "colors" track along a ramp, with a bar in the legend. Default "linear"
   * if they have fractions or more than 12 distinct values; otherwise each is a category.
   */
  scale?: ScaleName | ScaleSpec | Scale | SavedScale;
  /** Formats its numbers: a d3-format specifier or a function. */
  format?: string | ((value: number) => string);
  /** How thick it is, in CSS pixels. */
  size?: number;
}

/** What a track has for one row or column. True and false count as 1 and 0. */
export type TrackValue = number | string | boolean | null | undefined;
