import { check, refuse } from "../../error/check.ts";
import type { Axis } from "../../grid/axis.ts";
import { stepOf } from "../../grid/intervals.ts";

/** Where a new column lies along the x axis, as far as that was said. */
export interface ColumnPlace {
  start?: number;
  end?: number;
  /** The step of the axis that the column came with. */
  step?: number;
}

/** An x axis that grows on the right and is cut on the left. */
export interface Timeline {
  /** Whether the values fall from left to right. */
  descends?: boolean;
  /** How many empty columns must go before this one. Throws if it has no place on the axis. */
  skipped(place: ColumnPlace): number;
  /** Takes a column, after the skipped ones. */
  add(place: ColumnPlace): void;
  /** Forgets the first `dropped` columns, and describes the `width` that are left. */
  roll(dropped: number, width: number): Axis;
}

/** The timeline of an axis of `width` columns. An empty one is chosen by the `first` column to come. */
export function timelineOf(axis: Axis, width: number, first: ColumnPlace): Timeline {
  const { extent, edges, starts, sampledAt, type } = axis;
  if (edges) return byEdges(edges.map(Number));
  if (starts) return byStarts(starts.map(Number), axis.step);
  if (width === 1 && sampledAt !== undefined && isPlaced(first)) return bySamples([sampledAt]);
  if (width === 0 && !extent && isPlaced(first)) {
    return first.start === undefined ? bySamples([]) : byStarts([], axis.step ?? first.step);
  }
  const isEven = extent && width > 0 && type !== "log" && type !== "symlog";
  return isEven ? byExtent(+extent[0], +extent[1], width) : unplaced(axis);
}

function isPlaced({ start, end }: ColumnPlace): boolean {
  return start !== undefined || end !== undefined;
}

/** An axis of labels or plain cells, or a log extent, which stays as it is. */
function unplaced({ extent }: Axis): Timeline {
  return {
    skipped: ({ start }) =>
      start === undefined
        ? 0
        : refuse("append", "at needs an x axis with edges, starts, or a linear or time extent."),
    add() {},
    roll: () => ({ extent }),
  };
}

/** Edges are worked out from the first extent, so that rounding errors never add up. */
function byExtent(from: number, to: number, width: number): Timeline {
  const edge = (column: number): number => from + ((to - from) * column) / width;
  let first = 0;
  let next = width;
  const skipped: Timeline["skipped"] = (place) => {
    const start = startOf(place, (to - from) / width);
    if (start === undefined) return 0;
    checkAfter(start, edge(next - 1), to - from);
    return Math.max(0, Math.round(((start - from) / (to - from)) * width - next));
  };
  return {
    descends: to < from,
    skipped,
    add: (place) => void (next += skipped(place) + 1),
    roll: (dropped, left) => ({ extent: [edge((first += dropped)), edge(first + left)] }),
  };
}

/** Nothing is skipped, since the axis itself shows what lies between two starts as a hole. */
function byStarts(starts: number[], given: number | undefined): Timeline {
  // The default step is kept, so that cells keep their length when the two nearest roll away.
  let step = stepOf({ starts, step: given });
  const sign = starts[1] < starts[0] ? -1 : 1;
  const startOrNext = (place: ColumnPlace): number =>
    startOf(place, step) ?? starts.at(-1)! + sign * step;
  return {
    descends: sign < 0,
    skipped(place) {
      const start = startOrNext(place);
      if (!Number.isFinite(start)) {
        refuse("append", "at is needed, until the x axis has a start and a step to go on from.");
      }
      if (starts.length > 0) checkAfter(start, starts.at(-1)!, sign);
      return 0;
    },
    add(place) {
      const start = startOrNext(place);
      if (given === undefined && starts.length > 0) {
        step = Math.min(step, Math.abs(start - starts.at(-1)!));
      }
      starts.push(start);
    },
    roll(dropped) {
      starts.splice(0, dropped);
      return { starts: [...starts], step: step < Infinity ? step : undefined };
    },
  };
}

/** Columns that end at their samples. The shortest time between two samples is their length. */
function bySamples(ends: number[]): Timeline {
  let step = Infinity;
  const endOf = ({ start, end, step: length = step }: ColumnPlace): number =>
    end ?? (start ?? ends.at(-1)!) + length;
  return {
    skipped(place) {
      const end = endOf(place);
      if (!Number.isFinite(end)) refuse("append", "a second sample is needed to tell the step.");
      check(!(end <= ends.at(-1)!), "append: the sample's time", `after ${ends.at(-1)}`, end);
      return 0;
    },
    add(place) {
      const end = endOf(place);
      step = Math.min(step, place.step ?? Infinity, end - (ends.at(-1) ?? -Infinity));
      ends.push(end);
    },
    roll(dropped) {
      ends.splice(0, dropped);
      if (step === Infinity) return { sampledAt: ends[0], type: undefined };
      return { starts: ends.map((end) => end - step), step, type: "time" };
    },
  };
}

/** A column is as long as the one before, unless it says otherwise. A hole is one empty column. */
function byEdges(edges: number[]): Timeline {
  const lastLength = (): number => edges.at(-1)! - edges.at(-2)!;
  const skipped: Timeline["skipped"] = (place) => {
    if (!Number.isFinite(lastLength())) {
      refuse("append", "the x axis needs a last column of finite length to go on from.");
    }
    const start = startOf(place, lastLength());
    if (start === undefined) return 0;
    checkAfter(start, edges.at(-2)!, lastLength());
    return (start - edges.at(-1)!) / lastLength() > 1e-9 ? 1 : 0;
  };
  return {
    descends: lastLength() < 0,
    skipped,
    add(place) {
      const start = startOf(place, lastLength()) ?? edges.at(-1)!;
      const end = place.end ?? start + lastLength();
      if (skipped(place) === 0) edges.pop();
      edges.push(start, end);
    },
    roll(dropped) {
      edges.splice(0, dropped);
      return { edges: [...edges] };
    },
  };
}

/** Where a column starts. One that only says where it ends is taken to have the usual `length`. */
function startOf({ start, end }: ColumnPlace, length: number): number | undefined {
  return start ?? (end === undefined ? undefined : end - length);
}

function checkAfter(start: number, last: number, direction: number): void {
  const wanted = `beyond the start of the last column, ${last} (patch changes a column that is there)`;
  check((start - last) * direction > 0, "append: at", wanted, start);
}
