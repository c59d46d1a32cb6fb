import type { Target } from "../layout/target.ts";
import { type Mark, moved, type Size } from "../marks.ts";

/** Some or all of a legend, with its corner at (0, 0). */
export interface LegendBox extends Size {
  marks: Mark[];
  targets: Target[];
}

/** Down a column, or across a row. */
export type Orientation = "down" | "across";

/** The same box with empty space to its left and above it. */
export function indented(box: LegendBox, dx: number, dy: number): LegendBox {
  if (dx === 0 && dy === 0) return box;
  return {
    marks: box.marks.map((mark) => moved(mark, dx, dy)),
    targets: box.targets.map((target) => ({ ...target, box: moved(target.box, dx, dy) })),
    width: box.width + dx,
    height: box.height + dy,
  };
}

/** Boxes one after the other, with a gap between those that are not empty. */
export function joined(
  orientation: Orientation,
  boxes: readonly LegendBox[],
  gap: number,
): LegendBox {
  const whole: LegendBox = { marks: [], targets: [], width: 0, height: 0 };
  for (const box of boxes.filter(({ width, height }) => width > 0 && height > 0)) {
    const start = lengthOf(orientation, whole) && lengthOf(orientation, whole) + gap;
    const placed = orientation === "down" ? indented(box, 0, start) : indented(box, start, 0);
    whole.marks.push(...placed.marks);
    whole.targets.push(...placed.targets);
    whole.width = Math.max(whole.width, placed.width);
    whole.height = Math.max(whole.height, placed.height);
  }
  return whole;
}

/** Boxes that run one way for at most `room`, and then start again alongside, as words do. */
export function flowed(
  orientation: Orientation,
  boxes: readonly LegendBox[],
  room: number,
  [gap, betweenRuns]: readonly [number, number],
): LegendBox {
  const runs: LegendBox[][] = [];
  let used = Infinity;
  for (const box of boxes.filter(({ width }) => width > 0)) {
    used += gap + lengthOf(orientation, box);
    if (runs.length > 0 && used <= room) runs.at(-1)!.push(box);
    else {
      runs.push([box]);
      used = lengthOf(orientation, box);
    }
  }
  const lines = runs.map((run) => joined(orientation, run, gap));
  return joined(orientation === "down" ? "across" : "down", lines, betweenRuns);
}

function lengthOf(orientation: Orientation, { width, height }: Size): number {
  return orientation === "down" ? height : width;
}
