import { dropNoise } from "../numeric/round.ts";
import { sharpLabels, tickLabels } from "../text/digits.ts";
import { readFormat } from "../text/number-format.ts";
import { ENGLISH } from "../text/numerals.ts";
import { Clock } from "../time/clock.ts";
import type { Axis, AxisValue } from "./axis.ts";
import { typeOfAxis } from "./check/check-axis.ts";
import { checkLines } from "./limits.ts";
import type { LinesOfGrid } from "./lines.ts";

/** The range of values that each row, or each column, stands for. */
export interface Intervals {
  lows: Float64Array;
  highs: Float64Array;
  /** Whether the values fall from the first line to the last. */
  descends: boolean;
}

/** A function under which the cells of an extent are equally wide, and its inverse. */
type Straightening = [forward: (value: number) => number, invert: (value: number) => number];

export function straighteningOf(type: Axis["type"]): Straightening {
  if (type === "log") return [Math.log, Math.exp];
  if (type !== "symlog") return [(value) => value, (value) => value];
  return [
    (value) => Math.sign(value) * Math.log1p(Math.abs(value)),
    (value) => Math.sign(value) * Math.expm1(Math.abs(value)),
  ];
}

/** The intervals of lines that lie along a checked axis. Lines of labels or plain cells have none. */
export function intervalsOf({ line, count, axis = {} }: LinesOfGrid): Intervals | undefined {
  const { extent, edges, starts } = axis;
  if (count === 0 || !(extent ?? edges ?? starts)) return undefined;
  checkLines(line, count, "their edges");
  if (starts) return fromStarts(Float64Array.from(starts, Number), stepOf(axis));
  const all = edges ? Float64Array.from(edges, Number) : evenEdges(extent!, count, axis.type);
  const descends = all[count] < all[0];
  const [before, after] = [all.subarray(0, count), all.subarray(1)];
  return { lows: descends ? after : before, highs: descends ? before : after, descends };
}

/** How long the cells of an axis of `starts` are. It is Infinity if one start is all that is known. */
export function stepOf({ starts = [], step }: Axis): number {
  if (step !== undefined) return step;
  let least = Infinity;
  for (let i = 1; i < starts.length; i++)
    least = Math.min(least, Math.abs(+starts[i] - +starts[i - 1]));
  return least;
}

/** The edges of `count` cells that share an extent equally, without the noise of the arithmetic. */
export function evenEdges(
  [first, last]: readonly [AxisValue, AxisValue],
  count: number,
  type: Axis["type"],
): Float64Array {
  const [forward, invert] = straighteningOf(type);
  const from = forward(+first);
  const width = (forward(+last) - from) / count;
  return Float64Array.from({ length: count + 1 }, (_, i) => {
    if (i === 0 || i === count) return i === 0 ? +first : +last;
    const edge = invert(from + width * i);
    if (type !== "log" && Math.abs(edge) < Math.abs(width) * 1e-9) return 0;
    const rounded = dropNoise(edge);
    const isNoise = Math.abs(forward(rounded) - forward(edge)) < Math.abs(width) * 1e-6;
    return isNoise ? rounded : edge;
  });
}

/**
 * A label for each line that lies along an axis: "10–20" for numbers, and the start for times. Lines
 * that leave their axis, as in a clustering, would otherwise not say what they stand for.
 */
export function intervalLabels({ lows, highs }: Intervals, axis: Axis): string[] {
  if (typeOfAxis(axis) === "time") {
    const clock = new Clock("axis", axis);
    return Array.from(lows, (low) => clock.label(Math.round(low)));
  }
  const edges = [...new Set([...lows, ...highs])].filter(Number.isFinite).sort((a, b) => a - b);
  const format = readFormat(ENGLISH, "axis.format", axis.format);
  const texts = format ? sharpLabels(edges, format) : tickLabels(ENGLISH, edges);
  const textOf = new Map(edges.map((edge, i) => [edge, texts[i]]));
  // A dash between negative numbers would read as a minus.
  const between = edges[0] < 0 ? " to " : "–";
  return Array.from(lows, (low, i) => {
    const [from, to] = [textOf.get(low), textOf.get(highs[i])];
    if (from === undefined) return `<${to ?? "∞"}`;
    return to === undefined ? `>${from}` : from + between + to;
  });
}

/** The lines' own labels, or else those of their intervals. Plain cells have neither. */
export function labelsOrIntervals(lines: LinesOfGrid): readonly string[] | undefined {
  if (lines.labels) return lines.labels;
  const intervals = intervalsOf(lines);
  return intervals && intervalLabels(intervals, lines.axis!);
}

function fromStarts(lows: Float64Array, given: number): Intervals {
  const descends = lows[1] < lows[0];
  const step = given < Infinity ? given : 1;
  const highs = lows.map((low, i) => {
    const next = lows[descends ? i - 1 : i + 1] ?? Infinity;
    // 0.7 + 0.1 falls just short of 0.8, and that is no hole.
    return low + step * 1.001 >= next ? next : low + step;
  });
  return { lows, highs, descends };
}
