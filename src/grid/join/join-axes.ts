import { type Axis, type AxisValue, axisWithout, CELL_KEYS, placesOf } from "../axis.ts";
import { typeOfAxis } from "../check/check-axis.ts";
import { withoutUndefined } from "../dense-grid.ts";
import { stampAxis } from "../edited-axis.ts";
import { intervalLabels, intervalsOf, stepOf } from "../intervals.ts";
import { isUnmoved, joinLists, type LinePlan, newIndex, type PlacedLines } from "./placement.ts";

/** The keys of an axis that mean something only while its lines lie along it. */
const POSITION_KEYS = [...CELL_KEYS, "type", "timeZone"];

/**
 * The labels and the axis of joined rows or columns. Lines that are still in order keep their places
 * along the axis. Others lose them, and if they have no labels, their intervals become their labels.
 */
export function joinAxes(
  parts: readonly PlacedLines[],
  plan: LinePlan,
): { labels?: readonly string[]; axis?: Axis } {
  const { count } = plan;
  const [first] = parts;
  const isWhole = isUnmoved(first, count) && !plan.places;
  if (
    isWhole &&
    !plan.labels &&
    parts.every((part) => part === first || !(part.labels || part.axis))
  )
    return first;

  let labels = joinLists(parts, count, "", (part) => part.labels);
  for (const [index, label] of plan.labels ?? []) (labels ??= Array(count).fill(""))[index] = label;
  const axes = parts.map(({ axis }) => axis).filter((axis) => axis !== undefined);
  if (axes.length === 0 && !plan.places) return { labels };

  const places = plan.places ?? joinPlaces(parts, count);
  const axis: Axis = {
    ...axisWithout(
      axes.reduce((earlier, later) => ({ ...later, ...earlier }), {}),
      POSITION_KEYS,
    ),
    ...places,
    groups: joinLists(parts, count, "", (part) => part.axis?.groups),
    ticks: moveTicks(
      parts.find((part) => part.axis?.ticks),
      count,
    ),
    tree: isWhole ? first.axis?.tree : undefined,
    sampledAt: isWhole ? first.axis?.sampledAt : undefined,
  };
  if (!places && !labels) {
    labels = joinLists(parts, count, "", (part) => {
      const intervals = intervalsOf(part);
      return intervals && intervalLabels(intervals, part.axis!);
    });
    if (labels && typeOfAxis(axes[0]) === "time") axis.dateLabels = true;
  }
  const result = withoutUndefined(axis);
  return { labels, axis: labels && first.axis?.labelStamp ? stampAxis(result, labels) : result };
}

/** The places of joined lines, if all have one and they still ascend or descend. */
function joinPlaces(parts: readonly PlacedLines[], count: number): Axis | undefined {
  const placed = parts.filter((part) => part.axis && placesOf(part.axis));
  if (placed.length === 0) return undefined;
  const whole = placed.find((part) => isUnmoved(part, count));
  const axis = (whole ?? placed[0]).axis!;
  const { type, timeZone, extent, edges, starts, step } = axis;
  if (whole) return { extent, edges, starts, step, type, timeZone };
  if (count === 0) return undefined;

  const intervals = placed.map(intervalsOf);
  const lows = joinLists(placed, count, NaN, (_, i) => intervals[i]?.lows);
  const highs = joinLists(placed, count, NaN, (_, i) => intervals[i]?.highs);
  if (!lows || !highs || lows.some(Number.isNaN)) return undefined;
  const descends = count > 1 ? lows[1] < lows[0] : intervals[0]?.descends;
  const sign = descends ? -1 : 1;
  if (lows.some((low, i) => i > 0 && !(sign * low > sign * lows[i - 1]))) return undefined;

  const areDates = placesOf(axis)![0] instanceof Date;
  const asGiven = (value: number): AxisValue => (areDates ? new Date(value) : value);
  // An axis with an infinite edge is ordinal, and must stay so when that edge is cut off.
  const kind = { type: typeOfAxis(axis) === "ordinal" ? ("ordinal" as const) : type, timeZone };
  if (starts) {
    const length = stepOf(axis);
    return { starts: lows.map(asGiven), step: length < Infinity ? length : undefined, ...kind };
  }
  const [entries, exits] = descends ? [highs, lows] : [lows, highs];
  const isOneExtent = extent && placed.length === 1;
  if (entries.every((entry, i) => i === 0 || entry === exits[i - 1])) {
    const last = asGiven(exits[count - 1]);
    if (isOneExtent) return { extent: [asGiven(entries[0]), last], ...kind };
    return { edges: [...entries.map(asGiven), last], ...kind };
  }
  // Only cells of one length can have holes between them.
  if (!isOneExtent || type === "log" || type === "symlog") return undefined;
  const length = Math.abs(+extent[1] - +extent[0]) / placed[0].count;
  return { starts: lows.map(asGiven), step: length, ...kind };
}

/**
 * Ticks keep their places while their lines slide along or turn round. In any other order, ticks
 * follow their lines only if each names one line, by lying at its middle.
 */
function moveTicks(part: PlacedLines | undefined, count: number): Axis["ticks"] {
  if (!part) return undefined;
  const { placement, axis = {} } = part;
  const { ticks = [] } = axis;
  if (isUnmoved(part, count)) return ticks;
  const position = linearMove(part);
  // A calendar's ticks stand for runs of lines, even those that happen to lie at a line's middle.
  const nameLines = !axis.dateLabels && ticks.every(({ at }) => at % 1 === 0.5);
  if (!position && !nameLines) return undefined;
  return ticks
    .map(({ at, label }) => ({ at: position?.(at) ?? newIndex(placement, at - 0.5) + 0.5, label }))
    .filter(({ at }) => at >= 0 && at <= count)
    .sort((a, b) => a.at - b.at);
}

/** The new position of each old one, if the lines that are kept only slide along or turn round. */
function linearMove({ placement, count }: PlacedLines): ((at: number) => number) | undefined {
  if (typeof placement === "number") return (at) => at + placement;
  const kept = Array.from({ length: count }, (_, old) => old).filter((old) => placement[old] >= 0);
  const [start = 0] = kept;
  const sign = placement[kept[1]] < placement[start] ? -1 : 1;
  const move = (at: number): number => placement[start] + 0.5 + sign * (at - start - 0.5);
  const isLinear = kept.length > 0 && kept.every((old) => move(old + 0.5) === placement[old] + 0.5);
  return isLinear ? move : undefined;
}
