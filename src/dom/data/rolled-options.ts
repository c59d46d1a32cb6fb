import type { Annotation, Position } from "../../figure/annotation/annotation.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { Axis } from "../../grid/axis.ts";

/** The keys of an x axis that describe particular columns. A stream keeps them in its grid. */
export const COLUMN_KEYS = [
  "extent",
  "edges",
  "starts",
  "step",
  "groups",
  "ticks",
  "tree",
] as const;

export function without(axis: Axis, keys: readonly string[]): Axis {
  return Object.fromEntries(Object.entries(axis).filter(([key]) => !keys.includes(key)));
}

/**
 * New options for a grid that may have rolled. A framework sends a whole option again when any part
 * of it changes, and the parts that did not must not go back to where the stream began.
 */
export function keepRolled(
  rolled: HeatmapOptions,
  before: HeatmapOptions,
  after: HeatmapOptions,
): HeatmapOptions {
  const [was, now, axis] = [before.xAxis || {}, rolled.xAxis || {}, after.xAxis];
  const moved = COLUMN_KEYS.filter((key) => !(key in now) && axis && isSame(was[key], axis[key]));
  const tracks = Array.isArray(after.tracks)
    ? after.tracks.map((track, i) =>
        rolled.tracks?.[i] && isSame(track?.values, before.tracks?.[i].values)
          ? { ...track, values: rolled.tracks[i].values }
          : track,
      )
    : after.tracks;
  return {
    ...after,
    xAxis: axis && without(axis, moved),
    tracks,
    annotations: (isSame(after.annotations, before.annotations) ? rolled : after).annotations,
  };
}

/** Keeps an annotation on its columns, along an axis with no values. `labels` are those of before. */
export function rollAnnotation(
  annotation: Annotation,
  dropped: number,
  labels: readonly string[] | undefined,
): Annotation {
  const { x, points } = annotation;
  if (labels) {
    if (!Array.isArray(x)) return annotation;
    // A band that has lost one end starts at the first column.
    const isKept = x.map((end) => labels.includes(String(end), dropped));
    return isKept[0] === isKept[1]
      ? annotation
      : { ...annotation, x: [labels[dropped], x[isKept.indexOf(true)]] };
  }
  const roll = (at: Position): number => +at - dropped;
  return {
    ...annotation,
    x: x === undefined ? x : Array.isArray(x) ? [roll(x[0]), roll(x[1])] : roll(x as Position),
    points: points?.map(([at, y]) => [at == null ? at : roll(at), y]),
  };
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
