import type { Span, Viewport } from "../../figure/axis/bands.ts";
import type { ViewModel } from "../view-model.ts";
import type { Area } from "../state/range.ts";

/** Remembers where a selection begins, in data values, so that a stream does not move it. */
export function startSelection({ state }: ViewModel, { columns, rows }: Viewport): void {
  // A selection that starts in a hole starts at the next cell.
  const [across, down] = [columns, rows].map(([start, end]) => ({
    cells: [start, Math.max(end, start + 1)] as const,
  }));
  state.set("anchor", [across, down], "user");
}

/** Selects from where the selection began to some cells, with no event yet. Says whether that changed anything. */
export function extendSelection(model: ViewModel, to: Viewport): boolean {
  const { state } = model;
  const { columns, rows } = state.region("anchor");
  // An anchor that has left the stream lay before the first column.
  const from = state.areas.anchor ? columns : ([0, 1] as const);
  const join = (axis: string, a: Span, b: Span): Area[0] =>
    model.canBrush(axis) ? { cells: [Math.min(a[0], b[0]), Math.max(a[1], b[1])] } : undefined;
  return state.set("brush", [join("x", from, to.columns), join("y", rows, to.rows)], "user", {
    isQuiet: true,
  });
}

/** Zooms to a tree's branch, and leaves the other direction as it is. */
export function branchArea({ state }: ViewModel, { columns, rows }: Partial<Viewport>): Area {
  const { zoom } = state.areas;
  return [columns ? { cells: columns } : zoom?.[0], rows ? { cells: rows } : zoom?.[1]];
}
