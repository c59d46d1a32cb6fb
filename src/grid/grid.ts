import type { Values } from "../kernel/arrays.ts";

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
}

/** A grid, or an array of rows of equal length. */
export type GridInput = Grid | readonly Values[];

/** How one direction of a grid is labelled. */
export interface Axis {
  /** Names the axis. */
  title?: string;
  /**
   * The values at the outer edges of the first and the last column (or row), which makes this a
   * number or time axis. It may descend.
   */
  extent?: readonly [number | Date, number | Date];
  /**
   * How values are spaced along `extent`: "linear" (the default), "log", "symlog" (even in
   * sign(v) · ln(1 + abs(v))) or "time" (the default for dates; numbers are epoch milliseconds).
   */
  type?: "linear" | "log" | "symlog" | "time";
  /** The IANA time zone of a time axis. Default "UTC". */
  timeZone?: string;
  /** Labels to show in place of the automatic ones, `at` a position in cells: 0.5 is mid-cell 0. */
  ticks?: readonly { at: number; label: string }[];
  /** Formats the numbers along `extent`: a d3-format specifier or a function. */
  format?: string | ((value: number) => string);
}
