import { type Axis, axisWithout } from "../../grid/axis.ts";

/** Gives each missing cell the last value before it in its row, in place. */
export function carryForward(values: Float64Array, width: number): void {
  for (let start = 0; start < values.length; start += width) {
    for (let at = start + 1; at < start + width; at++) {
      if (Number.isNaN(values[at])) values[at] = values[at - 1];
    }
  }
}

/**
 * A value that is carried forward holds until the next key, so its axis has no holes. Each column
 * of a time axis reaches to the next one, and other keys are evenly spaced.
 */
export function withoutHoles(axis: Axis): Axis {
  const { starts, step, type } = axis;
  if (!starts) return axis;
  const rest = axisWithout(axis, ["starts", "step"]);
  return type === "time" ? { ...rest, edges: [...starts, +starts.at(-1)! + step!] } : rest;
}
