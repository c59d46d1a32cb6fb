import { placesOf } from "../axis.ts";
import { intervalsOf, labelsOrIntervals } from "../intervals.ts";
import { areSameLists, type LinesOfGrid } from "../lines.ts";
import type { LinesOnAxis } from "./match-edges.ts";
import type { LabelMatch } from "./match-labels.ts";

/** What the rows, or the columns, of two grids can be matched by. */
export type LineMatch =
  { by: "edge"; first: LinesOnAxis; second: LinesOnAxis } | LabelMatch | { by: "place" };

/** Finds the surest way to tell which lines of two grids are the same. */
export function chooseMatch(first: LinesOfGrid, second: LinesOfGrid): LineMatch {
  const [a, b] = [first, second].map(({ axis }) => axis && placesOf(axis));
  const areLabelled = first.labels !== undefined && second.labels !== undefined;
  // The starts of labelled lines only show holes, and each grid may have guessed another step.
  const hasStarts = first.axis?.starts !== undefined || second.axis?.starts !== undefined;
  if (a && b && first.count > 0 && second.count > 0 && !(areLabelled && hasStarts)) {
    const isSameAxis =
      first.count === second.count &&
      first.axis!.type === second.axis!.type &&
      first.axis!.step === second.axis!.step &&
      areSameLists(a.map(Number), b.map(Number));
    if (!isSameAxis) return { by: "edge", first: onAxis(first), second: onAxis(second) };
    if (!areLabelled || areSameLists(first.labels!, second.labels!)) return { by: "place" };
  }
  if (areLabelled) return { by: "label", first: first.labels!, second: second.labels! };
  if (!first.labels && !second.labels) return { by: "place" };

  // Bins that were reordered have become labels, which the other grid's bins may still match.
  const [own, other] = [first, second].map(labelsOrIntervals);
  const known = new Set(own);
  return own && other?.some((label) => known.has(label))
    ? { by: "label", first: own, second: other, areDerived: true }
    : { by: "place" };
}

function onAxis(lines: LinesOfGrid): LinesOnAxis {
  return { ...lines, ...intervalsOf(lines)!, axis: lines.axis! };
}
