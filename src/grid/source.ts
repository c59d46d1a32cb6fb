import type { Grid } from "./grid.ts";

/** What a {@link Source} is asked for: a part of the data, and how finely to bin it. */
export interface SourceWindow {
  /** The range across, the lower end first; times are epoch milliseconds. Default: all of it. */
  x?: [number, number];
  /** The range upwards, the lower end first. Default: all of it. */
  y?: [number, number];
  /** How many columns are wanted. */
  width: number;
  /** How many rows are wanted. */
  height: number;
  /** Aborted when the answer is no longer wanted. */
  signal?: AbortSignal;
}

/**
 * A function that bins on demand, so that the data need not fit in the page. Each axis of its grid
 * has an `extent` or else labels, and the grid's size may differ from the one asked for.
 */
export type Source = (window: SourceWindow) => Promise<Grid>;
