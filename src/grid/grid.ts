import type { Values } from "../kernel/arrays.ts";
import type { WEEKDAYS } from "../time/names.ts";
import type { Axis } from "./axis.ts";
import type { Track } from "./track.ts";

/** Numbers in rows and columns. */
export interface Grid {
  /** The number of columns. */
  width: number;
  /** The number of rows. */
  height: number;
  /** The cells, row by row with row 0 on top. NaN, null and undefined are missing. */
  values: Values;
  /** One label per row, kept as given. */
  rowLabels?: readonly string[];
  /** One label per column, kept as given. */
  columnLabels?: readonly string[];
  /** What the columns stand for. A renderer's `xAxis` option overrides it, key by key. */
  xAxis?: Axis;
  /** What the rows stand for. A renderer's `yAxis` option overrides it, key by key. */
  yAxis?: Axis;
  /** Indices of missing cells that are mere padding, as around a calendar's days. Never painted. */
  padding?: readonly number[];
  /** Names of categories. `values` are then indices into them. List the worst last. */
  categories?: readonly string[];
  /** What the values stand for. It titles the legend, and guides `scale: "auto"`. */
  measure?: Measure;
  /** Strips beside the plot that belong to the data, and so follow it when it is reordered. */
  tracks?: readonly Track[];
  /** Set by `calendar`: the days that the cells stand for. */
  calendar?: CalendarSpan;
}

/** The first and the last day of a calendar, as "2024-01-31", and the day on which its weeks start. */
export interface CalendarSpan {
  first: string;
  last: string;
  weekStart: (typeof WEEKDAYS)[number];
}

/** What a grid's values stand for. */
export interface Measure {
  /** The name of the field that they come from. */
  field?: string;
  /** How they were worked out. Left out when each is one record's own value. */
  statistic?: Statistic;
}

export const STATISTICS = [
  "count",
  "sum",
  "mean",
  "median",
  "min",
  "max",
  "first",
  "last",
  "zscore",
  "share",
  "correlation",
  "difference",
] as const;
export type Statistic = (typeof STATISTICS)[number];

/** A grid, or an array of rows of equal length. Rows that hold only words are categories. */
export type GridInput =
  Grid | readonly Values[] | readonly (readonly (string | null | undefined)[])[];
