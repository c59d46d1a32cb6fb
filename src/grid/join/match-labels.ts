import { refuse } from "../../error/check.ts";
import { show } from "../../error/show.ts";
import { checkLines } from "../limits.ts";
import { areSameLists, type Line } from "../lines.ts";
import type { LinePlan } from "./placement.ts";

/** The labels by which the lines of two grids are matched. */
export interface LabelMatch {
  by: "label";
  first: readonly string[];
  second: readonly string[];
  /** Whether one grid has no labels of its own, so that those of its intervals stand in. */
  areDerived?: boolean;
}

/** Matches the lines of two grids by label. Those of the first stay, and new ones follow them. */
export function matchLabels(
  owner: string,
  line: Line,
  { first, second, areDerived }: LabelMatch,
): LinePlan {
  // The very same labels match by place, even where some repeat.
  if (areSameLists(first, second)) return { count: first.length, placements: [0, 0] };
  const [inFirst, inSecond] = [first, second].map(
    (labels) => new Map(labels.map((label, index) => [label, index])),
  );
  const repeated =
    first.find((label, index) => inSecond.has(label) && inFirst.get(label) !== index) ??
    second.find((label, index) => inFirst.has(label) && inSecond.get(label) !== index);
  if (repeated !== undefined) {
    const cause = `the ${line} label ${show(repeated)} is repeated, so its match is ambiguous.`;
    refuse(owner, `${cause} Rename one.`, "data");
  }
  let count = first.length;
  const placement = second.map((label) => inFirst.get(label) ?? count++);
  if (count > first.length) checkLines(line, count, "a label");
  const plan = { count, placements: [0, placement] };
  if (!areDerived) return plan;
  const added = second.map((label, index) => [placement[index], label] as const);
  return { ...plan, labels: new Map([...first.entries(), ...added]) };
}
