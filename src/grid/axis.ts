/** A place along a number or time axis. */
export type AxisValue = number | Date;

/** Two clusters that join at a height. Below n, a number is a cell; n + i is what merge i made. */
export type TreeMerge = readonly [a: number, b: number, height: number];

/** The keys of an axis that say where its cells lie. An axis has at most one of them. */
export const PLACE_KEYS = ["extent", "edges", "starts"] as const;

/** The keys of an axis that describe particular cells, and so are outdated when the cells change. */
export const CELL_KEYS = [
  ...PLACE_KEYS,
  "step",
  "groups",
  "ticks",
  "tree",
  "labelStamp",
  "sampledAt",
] as const;

/** What one direction of a grid stands for, and how it is labelled. */
export interface Axis {
  /** Names the axis. */
  title?: string;
  /**
   * The values at the outer edges of the first and the last column (or row), which makes this a
   * number or time axis of equal cells. It may descend.
   */
  extent?: readonly [AxisValue, AxisValue];
  /** The n + 1 values between which n cells lie, ascending or descending. */
  edges?: readonly AxisValue[];
  /** Where each cell starts, ascending or descending. What no cell covers is painted as missing. */
  starts?: readonly AxisValue[];
  /**
   * How long each cell of `starts` is. A cell ends early if the next one starts, so 31 days suits months.
   * Default: the shortest distance between two starts.
   */
  step?: number;
  /**
   * How values are spaced: "linear" (the default), "log", "symlog" (even in
   * sign(v) · ln(1 + abs(v))), "time" (the default for dates; numbers are epoch milliseconds) or
   * "ordinal" (equal cells with ticks on their edges; the default when an edge is infinite).
   */
  type?: "linear" | "log" | "symlog" | "time" | "ordinal";
  /** The IANA time zone of a time axis. Default "UTC". */
  timeZone?: string;
  /** Labels to show in place of the automatic ones, `at` a position in cells: 0.5 is mid-cell 0. */
  ticks?: readonly { at: number; label: string }[];
  /** Formats the numbers along the axis: a d3-format specifier or a function. */
  format?: string | ((value: number) => string);
  /** Set by `pivot` and `calendar` when they wrote the labels from dates, so that `locale` rewords them. */
  dateLabels?: boolean;
  /**
   * Set by `pivot` when it worked out the cells' places from their labels. It is a checksum of both:
   * if a program then changes the labels alone, the places are ignored.
   */
  labelStamp?: string;
  /**
   * Set by `fromPrometheus` on a single column, whose length one sample cannot tell: the time at
   * which the column ends, in epoch milliseconds. `append` places the column by it.
   */
  sampledAt?: number;
  /** The group of each row or column. Neighbours in one group get one label, and a gap from others; "" is in no group. */
  groups?: readonly string[];
  /** The merges of a clustering, numbered as scipy numbers them over the cells in their order. */
  tree?: readonly TreeMerge[];
  /** The side of the plot that the axis is on. Default "bottom" or "left". */
  position?: "top" | "right" | "bottom" | "left";
  /** A fixed depth in CSS pixels, so that the plots of several panels line up. */
  size?: number;
}

/** The extent, the edges or the starts of an axis. An axis of labels or of plain cells has none. */
export function placesOf(axis: Axis): readonly AxisValue[] | undefined {
  return axis.extent ?? axis.edges ?? axis.starts;
}

/** A copy of an axis without some of its keys. */
export function axisWithout(axis: Axis, keys: readonly string[]): Axis {
  const kept: Record<string, unknown> = {};
  for (const key in axis) if (!keys.includes(key)) kept[key] = axis[key as keyof Axis];
  return kept;
}
