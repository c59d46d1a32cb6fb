import { partitionPoint } from "../../kernel/search.ts";
import type { Axis } from "../axis.ts";
import { typeOfAxis } from "../check/check-axis.ts";
import { evenEdges, intervalLabels, type Intervals, straighteningOf } from "../intervals.ts";
import { checkLines } from "../limits.ts";
import type { LinesOfGrid } from "../lines.ts";
import { eachKept, isUnmoved, type LinePlan } from "./placement.ts";

/** Rows or columns that lie along an axis. */
export type LinesOnAxis = LinesOfGrid & Intervals & { axis: Axis };

/** Two edges are the same if they differ by less than this share of the narrowest cell beside them. */
const SAME_EDGE = 1e-6;

/**
 * Matches the lines of two grids by the values at their edges. The result has every line of either,
 * in the direction of the first, and empty lines in any gap between the two. Undefined if a line of
 * one only partly covers a line of the other, since no value could then be compared or kept.
 *
 * @param splitsBuckets Whether buckets of a histogram may be split. As in `fromPrometheus`, the count
 *   of a wide bucket is then in the line at its upper bound, and the lines below that are missing.
 */
export function matchEdges(
  first: LinesOnAxis,
  second: LinesOnAxis,
  splitsBuckets = false,
): LinePlan | undefined {
  const both = [first, second];
  const areBuckets = both.every(isBuckets);
  const edges = withGapFilled(distinctEdges(both), first, second);
  const count = edges.length - 1;
  const placements = both.map(({ lows, highs, labels }) =>
    Array.from(lows, (low, i) => {
      const [from, to] = [nearest(edges, low), nearest(edges, highs[i])];
      if (to - from !== 1 && !(splitsBuckets && areBuckets)) return NaN;
      const isZeroRow = areBuckets && labels![i] === "0" && highs[i] > 0;
      const rising = isZeroRow ? partitionPoint(count, (at) => edges[at + 1] <= 0) : to - 1;
      return first.descends ? count - 1 - rising : rising;
    }),
  );
  if (placements.some((placement) => placement.some(Number.isNaN))) return undefined;
  if (isUnmoved({ count: first.count, placement: placements[0] }, count)) {
    return { count, placements: [0, placements[1]] };
  }
  if (first.descends) edges.reverse();
  const plan = { count, placements, places: placesAt(edges, first.axis) };
  return both.some(({ labels }) => labels) ? { ...plan, labels: newLabels(both, plan) } : plan;
}

/** Whether each label is the upper bound of its line. The line of exact zeros reaches above its own. */
function isBuckets({ labels, highs }: LinesOnAxis): boolean {
  const isBound = (label: string, i: number): boolean =>
    highs[i] === Infinity || Number(label) === highs[i] || (label === "0" && highs.length > 1);
  return labels !== undefined && labels.every(isBound);
}

/** The edges of both, ascending. Of two that differ only by rounding, the first grid's is kept. */
function distinctEdges(both: readonly LinesOnAxis[]): number[] {
  const all = both.flatMap(({ lows, highs }, side) =>
    Array.from(lows).flatMap((low, i) => {
      const width = highs[i] - low;
      const slack = Number.isFinite(width) ? width * SAME_EDGE : 0;
      return [low, highs[i]].map((value) => ({ value, slack, side }));
    }),
  );
  const kept: typeof all = [];
  for (const edge of all.sort((a, b) => a.value - b.value || 0)) {
    const last = kept.at(-1);
    const isNew = !last || edge.value - last.value > Math.min(edge.slack, last.slack);
    if (isNew) kept.push(edge);
    else if (edge.side < last.side) kept[kept.length - 1] = edge;
  }
  return kept.map(({ value }) => value);
}

/** If whole cells like the first grid's fit between the two, each gets a line that later data can fill. */
function withGapFilled(edges: number[], first: LinesOnAxis, second: LinesOnAxis): number[] {
  const [[firstLow, firstHigh], [secondLow, secondHigh]] = [first, second].map(rangeOf);
  const gap = [Math.min(firstHigh, secondHigh), Math.max(firstLow, secondLow)] as const;
  const { type } = first.axis;
  const [forward] = straighteningOf(type);
  const cells =
    (forward(gap[1]) - forward(gap[0])) / (forward(first.highs[0]) - forward(first.lows[0]));
  const count = Math.round(cells);
  if (!(count > 1 && Math.abs(cells - count) < 0.01)) return edges;
  checkLines(first.line, edges.length + count, "their edges");
  return [...edges, ...evenEdges(gap, count, type).subarray(1, -1)].sort((a, b) => a - b);
}

function rangeOf({ lows, highs, count, descends }: LinesOnAxis): [low: number, high: number] {
  return descends ? [lows[count - 1], highs[0]] : [lows[0], highs[count - 1]];
}

/** The index of the edge that is nearest to a value. */
function nearest(edges: readonly number[], value: number): number {
  const above = partitionPoint(edges.length - 1, (at) => edges[at] < value);
  return value - edges[above - 1] < Math.abs(edges[above] - value) ? above - 1 : above;
}

function placesAt(edges: number[], axis: Axis): Axis {
  const type = typeOfAxis(axis);
  const fits = edges.every((edge) => Number.isFinite(edge) && (type !== "log" || edge > 0));
  return { edges, type: fits ? type : "ordinal", timeZone: axis.timeZone };
}

/** Labels for the lines that neither grid has labelled. */
function newLabels(
  both: readonly LinesOnAxis[],
  plan: Required<Omit<LinePlan, "labels">>,
): Map<number, string> {
  const edges = Float64Array.from(plan.places.edges!, Number);
  const { descends } = both[0];
  const [before, after] = [edges.subarray(0, -1), edges.subarray(1)];
  const [lows, highs] = descends ? [after, before] : [before, after];
  const texts = both.every(isBuckets)
    ? Array.from(highs, String)
    : intervalLabels({ lows, highs, descends }, plan.places);
  const labels = new Map(texts.entries());
  for (const [i, { count, labels: own }] of both.entries()) {
    if (own)
      eachKept({ count, placement: plan.placements[i] }, plan.count, (_, at) => labels.delete(at));
  }
  return labels;
}
