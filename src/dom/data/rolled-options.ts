import type { Annotation, AxisPosition } from "../../figure/annotation/annotation.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { type Axis, axisWithout, CELL_KEYS } from "../../grid/axis.ts";
import { isSame } from "../../memo/is-same.ts";

/**
 * New options for a grid that a stream has changed. A framework sends a whole option again when any
 * part of it changes. The parts that are as they were `before` must keep their `rolled` state, and
 * not go back to how they were when the stream began.
 */
export function keepRolled(
  rolled: HeatmapOptions,
  before: HeatmapOptions,
  after: HeatmapOptions,
): HeatmapOptions {
  const axisOf = (name: "xAxis" | "yAxis"): Axis | false | undefined => {
    const [was, now, axis] = [before[name] || {}, rolled[name] || {}, after[name]];
    if (!axis) return axis;
    // The stream has moved these keys from the options into the grid.
    const moved = CELL_KEYS.filter((key) => !(key in now) && isSame(was[key], axis[key]));
    return axisWithout(axis, moved);
  };
  const tracks = Array.isArray(after.tracks)
    ? after.tracks.map((track, i) =>
        rolled.tracks?.[i] && isSame(track?.values, before.tracks?.[i].values)
          ? { ...track, values: rolled.tracks[i].values }
          : track,
      )
    : after.tracks;
  return {
    ...after,
    xAxis: axisOf("xAxis"),
    yAxis: axisOf("yAxis"),
    tracks,
    annotations: (isSame(after.annotations, before.annotations) ? rolled : after).annotations,
  };
}

/** Keeps an annotation on its columns, along an axis with no values. `labels` include the dropped ones. */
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
  const roll = (at: AxisPosition): number => +at - dropped;
  return {
    ...annotation,
    x: x === undefined ? x : Array.isArray(x) ? [roll(x[0]), roll(x[1])] : roll(x as AxisPosition),
    points: points?.map(([at, y]) => [at == null ? at : roll(at), y]),
  };
}
