import { memoizeWeakly } from "../../memo/memoize.ts";
import { LABEL, type LayoutContext, type TextStyle } from "../layout-context.ts";
import type { Size } from "../marks.ts";
import type { Span } from "./bands.ts";

/** How many labels are measured to choose an axis's layout. Those that are shown are all measured. */
const SAMPLE = 40;

/**
 * The width of the widest label and the height of the tallest. Only the labels with the most
 * characters or lines are measured, so this stays cheap for any number of them.
 */
export function largestLabel(
  labels: readonly string[],
  context: LayoutContext,
  style: TextStyle = LABEL,
): Size {
  const candidates = longestLabels(labels);
  return {
    width: Math.max(0, ...candidates.map((label) => context.width(label, style))),
    height: Math.max(0, ...candidates.map((label) => context.height(label, style))),
  };
}

/** The labels of a run of cells. For all the cells it is the same array, whose longest are known. */
export function labelsOfCells(labels: readonly string[], [start, end]: Span): readonly string[] {
  return end - start === labels.length ? labels : labels.slice(start, end);
}

const longestLabels = /* @__PURE__ */ memoizeWeakly((labels: readonly string[]) => {
  if (labels.length <= 3 * SAMPLE) return labels;
  const withBreaks = labels.filter((label) => label.includes("\n"));
  const stride = Math.ceil(labels.length / SAMPLE);
  return [
    ...greatest(labels, (label) => label.length),
    ...greatest(withBreaks, (label) => label.split("\n").length),
    // Short labels in a wide script may be wider than the longest.
    ...labels.filter((_, i) => i % stride === 0),
  ];
});

/** The `SAMPLE` labels that score highest. */
function greatest(labels: readonly string[], score: (label: string) => number): string[] {
  const best: string[] = [];
  for (const label of labels) {
    if (best.length === SAMPLE && score(label) <= score(best[SAMPLE - 1])) continue;
    best.push(label);
    best.sort((a, b) => score(b) - score(a)).splice(SAMPLE);
  }
  return best;
}
