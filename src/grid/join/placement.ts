import type { Axis } from "../axis.ts";
import type { LinesOfGrid } from "../lines.ts";

/**
 * Where the rows, or the columns, of one grid go in a join. A list has the new index of each. A number
 * moves them all by that much. A line whose new index is outside the result, such as -1, is left out.
 */
export type Placement = number | ArrayLike<number>;

/** The rows, or the columns, of a join. */
export interface LinePlan {
  count: number;
  /** One for each grid. */
  placements: readonly Placement[];
  /** Labels for the lines, by index, in place of those that the grids have. */
  labels?: ReadonlyMap<number, string>;
  /** Where the lines lie along their axis, in place of what the grids say. */
  places?: Axis;
}

/** The rows or columns of one grid, and where they go. */
export interface PlacedLines extends LinesOfGrid {
  placement: Placement;
}

/** The plan for lines of a single grid that stay as they are. */
export function unchanged(count: number): LinePlan {
  return { count, placements: [0] };
}

/** The plan for a single grid of `count` lines, given the old index of each new line, or else -1. */
export function picking(picks: readonly number[], count: number): LinePlan {
  const placement = new Int32Array(count).fill(-1);
  for (const [index, old] of picks.entries()) if (old >= 0) placement[old] = index;
  return { count: picks.length, placements: [placement] };
}

export function newIndex(placement: Placement, old: number): number {
  return typeof placement === "number" ? old + placement : placement[old];
}

/** Calls `visit` for each line that is kept in a result of `count` lines. */
export function eachKept(
  lines: Pick<PlacedLines, "count" | "placement">,
  count: number,
  visit: (old: number, index: number) => void,
): void {
  for (let old = 0; old < lines.count; old++) {
    const index = newIndex(lines.placement, old);
    if (index >= 0 && index < count) visit(old, index);
  }
}

/** Whether a result of `count` lines has exactly these lines, in their order. */
export function isUnmoved(lines: Pick<PlacedLines, "count" | "placement">, count: number): boolean {
  const { placement } = lines;
  if (lines.count !== count) return false;
  if (typeof placement === "number") return placement === 0;
  for (let old = 0; old < count; old++) if (placement[old] !== old) return false;
  return true;
}

/**
 * Joins lists that have an item for each line, such as groups. The first list with an item for a line
 * gives it, and a line with none gets `blank`. Undefined if no grid has the list.
 */
export function joinLists<Item>(
  parts: readonly PlacedLines[],
  count: number,
  blank: Item,
  listOf: (part: PlacedLines, index: number) => ArrayLike<Item | undefined> | undefined,
): Item[] | undefined {
  let items: Item[] | undefined;
  for (const [i, part] of parts.entries()) {
    const list = listOf(part, i);
    if (!list) continue;
    const into = (items ??= Array<Item>(count).fill(blank));
    eachKept(part, count, (old, index) => {
      if (Object.is(into[index], blank)) into[index] = list[old] ?? blank;
    });
  }
  return items;
}
