import type { Axis } from "./axis.ts";
import type { Grid } from "./grid.ts";
import type { Track } from "./track.ts";

export const LINES = ["row", "column"] as const;

/** A line of a grid is a row or a column. */
export type Line = (typeof LINES)[number];

/** All that a grid holds about its rows, or about its columns. */
export interface LinesOfGrid {
  line: Line;
  count: number;
  labels?: readonly string[];
  axis?: Axis;
  /** The tracks that have an entry for each of these lines. */
  tracks: readonly Track[];
}

/** The keys of a grid that describe its rows, and those that describe its columns. */
export const LINE_KEYS = {
  row: { count: "height", labels: "rowLabels", axis: "yAxis" },
  column: { count: "width", labels: "columnLabels", axis: "xAxis" },
} as const;

export function linesOf(grid: Grid, line: Line): LinesOfGrid {
  const tracks = grid.tracks?.filter((track) => lineOfTrack(track) === line) ?? [];
  return line === "row"
    ? { line, count: grid.height, labels: grid.rowLabels, axis: grid.yAxis, tracks }
    : { line, count: grid.width, labels: grid.columnLabels, axis: grid.xAxis, tracks };
}

/** Whether a track has an entry for each row, or for each column. */
export function lineOfTrack({ side }: Track): Line {
  return side === "left" || side === "right" ? "row" : "column";
}

/** The numbers from 0 to `count` - 1. */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function areSameLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
