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
  /**
   * Names of categories. `values` are then indices into them. Where cells share a pixel the later
   * category wins, so put the most severe last.
   */
  categories?: readonly string[];
  /**
   * Set where nobody chose the order of `categories`: they are listed as the data first showed them.
   * A palette that names the categories then decides their order.
   */
  hasSeenOrder?: boolean;
  /** What the values stand for. It titles the legend, and guides `scale: "auto"`. */
  measure?: Measure;
  /** Strips beside the plot that belong to the data, and so follow it when it is reordered. */
  tracks?: readonly Track[];
  /** Set by `calendar`: the days that the cells stand for. */
  calendar?: CalendarSpan;
  /** Further numbers for each cell, by name. Each list is laid out as `values` is. */
  extras?: Readonly<Record<string, Values>>;
  /** Names the grid, as a heading over its panel. */
  title?: string;
}

/** The first and the last day of a calendar, as "2024-01-31", and the day on which its weeks start. */
export interface CalendarSpan {
  /** The first day that has a cell. */
  first: string;
  /** The last day that has a cell. */
  last: string;
  /** The first day of each week. */
  weekStart: (typeof WEEKDAYS)[number];
  /** How the days are arranged. Default "weeks". */
  layout?: CalendarLayoutName;
}

export const CALENDAR_LAYOUTS = ["weeks", "vertical", "months"] as const;

/**
 * How a calendar arranges its days: "weeks" makes each week a column, "vertical" makes each week a
 * row, and "months" gives each month a block of its own, as a wall calendar does.
 */
export type CalendarLayoutName = (typeof CALENDAR_LAYOUTS)[number];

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

/** How the values of a grid were worked out from records, or from another grid. */
export type Statistic = (typeof STATISTICS)[number];

/**
 * A grid, or an array of rows of equal length. True and false count as 1 and 0, and rows that hold
 * only words are categories.
 */
export type GridInput =
  | Grid
  | (Omit<Grid, "values"> & { values: readonly (boolean | null | undefined)[] })
  | readonly Values[]
  | readonly (readonly (boolean | null | undefined)[])[]
  | readonly (readonly (string | null | undefined)[])[];
