import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { Axis } from "../../grid/axis.ts";

/** Where a new column starts and ends along the x axis, as far as that was said. */
export interface Place {
  at?: number;
  end?: number;
}

/** How an x axis grows on the right and is cut on the left. */
export interface Timeline {
  /** How many empty columns must go before one that starts here. Throws if none can. */
  skipped(at: number | undefined): number;
  /** Takes a column, after the skipped ones. */
  add(place: Place): void;
  /** Forgets the first columns, and describes the `width` that are left. */
  roll(dropped: number, width: number): Axis;
}

export function timelineOf(axis: Axis, width: number, hasPlace: boolean): Timeline {
  const { extent, edges, starts, type } = axis;
  if (edges) return byEdges(edges.map(Number));
  if (starts) return byStarts(starts.map(Number), axis.step);
  if (width === 0 && hasPlace && !extent) return byStarts([], axis.step);
  const isEven = extent && width > 0 && type !== "log" && type !== "symlog";
  return isEven ? byExtent(+extent[0], +extent[1], width) : STILL;
}

const STILL: Timeline = {
  skipped: (at) =>
    at === undefined
      ? 0
      : refuse("at needs an x axis with edges, starts, or a linear or time extent."),
  add() {},
  roll: () => ({}),
};

/** Edges are worked out from the first extent, so that rounding errors never add up. */
function byExtent(from: number, to: number, width: number): Timeline {
  const edge = (column: number): number => from + ((to - from) * column) / width;
  let [first, next] = [0, width];
  const skipped: Timeline["skipped"] = (at) => {
    if (at === undefined) return 0;
    checkAfter(at, edge(next - 1), to - from);
    return Math.max(0, Math.round(((at - from) / (to - from)) * width - next));
  };
  return {
    skipped,
    add: ({ at }) => void (next += skipped(at) + 1),
    roll: (dropped, left) => ({ extent: [edge((first += dropped)), edge(first + left)] }),
  };
}

/** The axis itself shows what lies between the starts as a hole. */
function byStarts(starts: number[], given: number | undefined): Timeline {
  // The default step is kept, so that cells stay as they are when the two nearest roll away.
  let step =
    given ??
    starts.reduce(
      (least, at, i) => Math.min(least, i ? Math.abs(at - starts[i - 1]) : least),
      Infinity,
    );
  const sign = starts[1] < starts[0] ? -1 : 1;
  return {
    skipped(at) {
      if (at !== undefined && starts.length > 0) checkAfter(at, starts.at(-1)!, sign);
      if (at === undefined && (starts.length === 0 || step === Infinity))
        refuse("at is needed, until the x axis has a start and a step to go on from.");
      return 0;
    },
    add({ at = starts.at(-1)! + sign * step }) {
      if (given === undefined && starts.length > 0)
        step = Math.min(step, Math.abs(at - starts.at(-1)!));
      starts.push(at);
    },
    roll(dropped) {
      starts.splice(0, dropped);
      return { starts: [...starts], step: step < Infinity ? step : undefined };
    },
  };
}

/** A column is as long as the one before, unless it says otherwise. A hole is one empty column. */
function byEdges(edges: number[]): Timeline {
  const lastLength = (): number => edges.at(-1)! - edges.at(-2)!;
  const skipped: Timeline["skipped"] = (at) => {
    if (!Number.isFinite(lastLength()))
      refuse("the x axis needs a last column of finite length to go on from.");
    if (at === undefined) return 0;
    checkAfter(at, edges.at(-2)!, lastLength());
    return (at - edges.at(-1)!) / lastLength() > 1e-9 ? 1 : 0;
  };
  return {
    skipped,
    add({ at = edges.at(-1)!, end = at + lastLength() }) {
      if (skipped(at) === 0) edges.pop();
      edges.push(at, end);
    },
    roll(dropped) {
      edges.splice(0, dropped);
      return { edges: [...edges] };
    },
  };
}

function checkAfter(at: number, last: number, resolved: number): void {
  const wanted = `beyond the start of the last column, ${last} (patch changes a column that is there)`;
  check((at - last) * resolved > 0, "append: at", wanted, at);
}

function refuse(cause: string): never {
  throw new FairheatError("option", `append: ${cause}`);
}
