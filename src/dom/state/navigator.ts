import type { Span } from "../../figure/axis/bands.ts";
import { type ResolvedAxis, offsetsOfCells, positionAt } from "../../figure/axis/resolved-axis.ts";
import type { Point } from "../../figure/marks.ts";
import type { ZoomWindow, ZoomExtent } from "./zoom-window.ts";
import { type Area, ascending, EVERYTHING, type AxisRange } from "./range.ts";
import type { State } from "./state.ts";

/** The smallest share of a source's range that can be in view. Doubles can still divide it into bins. */
const DEEPEST = 1e-7;
/** Stands for a direction that the reader may not zoom. No gesture can change it. */
const LOCKED: ZoomExtent = { start: 0, count: 1, total: 1, least: 1, isSource: false };

/** Turns the reader's gestures, which are smooth, into a zoom, which holds whole cells. */
export class Navigator {
  readonly #state: State;
  readonly #isFree: (axis: string) => boolean;
  /** What rounding to cells took off each start and count, kept so that small moves add up. */
  #remainder?: { zoomWindow: Point[]; counts: string };

  constructor(state: State, isFree: (axis: string) => boolean) {
    this.#state = state;
    this.#isFree = isFree;
  }

  /** Changes the window in view, and says whether it moved. */
  move(change: (zoomWindow: ZoomWindow) => ZoomWindow): boolean {
    const state = this.#state;
    const exact = this.#zoomWindow();
    const remainder =
      this.#remainder?.counts === this.#counts() ? this.#remainder.zoomWindow : undefined;
    const [across, down] = exact.map((extent, i) => ({
      ...extent,
      start: extent.start + (remainder?.[i][0] ?? 0),
      count: extent.count + (remainder?.[i][1] ?? 0),
    }));
    const before: ZoomWindow = [across, down];
    const after = change(before);
    const isSame = (i: number): boolean =>
      Math.abs(after[i].start - before[i].start) + Math.abs(after[i].count - before[i].count) <
      before[i].count * 1e-9;
    if (isSame(0) && isSame(1)) return false;
    const rangeOf = (i: number): AxisRange | undefined =>
      isSame(i) ? state.areas.zoom?.[i] : this.#range(after[i], i);
    state.set("zoom", [rangeOf(0), rangeOf(1)], "user");
    const zoomWindow = this.#zoomWindow().map(({ start, count }, i): Point => [
      after[i].start - start,
      after[i].count - count,
    ]);
    this.#remainder = { zoomWindow, counts: this.#counts() };
    return true;
  }

  /** Shows an area, or with none everything. */
  show(area?: Area): void {
    this.#remainder = undefined;
    this.#state.set("zoom", area, "user");
  }

  /** Moves as little as brings a cell into view. */
  include(cell: Point): void {
    const state = this.#state;
    const { columns, rows } = state.viewport;
    const [across, down] = [columns, rows].map(([start, end], i): AxisRange | undefined => {
      const by = Math.min(0, cell[i] - start) + Math.max(0, cell[i] + 1 - end);
      return by === 0 ? state.areas.zoom?.[i] : { cells: [start + by, end + by] };
    });
    const { zoom } = state.areas;
    if (across !== zoom?.[0] || down !== zoom?.[1]) state.set("zoom", [across, down], "user");
  }

  /** The numbers of cells in view. The remainder is valid for as long as they stay the same. */
  #counts(): string {
    return String(Object.values(this.#state.viewport).map(([start, end]: Span) => end - start));
  }

  #zoomWindow(): ZoomWindow {
    const [across, down] = (this.#state.areas.zoom ?? EVERYTHING).map((range, i): ZoomExtent => {
      if (!this.#isFree("xy"[i])) return LOCKED;
      const { resolved, unit, isSource } = this.#along(i);
      const { positionScale, count: total } = resolved;
      const [start, end] =
        isSource && range?.values
          ? ascending([
              positionScale!.offsetOf(range.values[0]),
              positionScale!.offsetOf(range.values[1]),
            ])
          : offsetsOfCells(resolved, range?.cells ?? [0, total]);
      const least = isSource ? total * DEEPEST : thinnestCell(resolved) / unit;
      return { start: start / unit, count: (end - start) / unit, total, least, isSource };
    });
    return [across, down];
  }

  #range({ start, count, total }: ZoomExtent, i: number): AxisRange | undefined {
    if (count >= total) return undefined;
    const { resolved, unit, isSource } = this.#along(i);
    const offsets = [start * unit, (start + count) * unit];
    if (isSource) {
      const [from, to] = offsets.map(resolved.positionScale!.valueAt);
      return from === to ? this.#state.areas.zoom?.[i] : { values: ascending([from, to]) };
    }
    const [from, to] = offsets.map((offset) => positionAt(resolved, offset));
    const length = Math.max(1, Math.round(to - from));
    const first = Math.min(Math.round(from), total - length);
    return { cells: [first, first + length] };
  }

  /** The direction that gestures move along, and the length of its mean cell. */
  #along(i: number): { resolved: ResolvedAxis; unit: number; isSource: boolean } {
    const { viewAxes } = this.#state;
    const isSource = this.#state.isWindow(i);
    const resolved = (isSource ? viewAxes.whole! : viewAxes.directions)[i];
    const unit = offsetsOfCells(resolved, [0, resolved.count])[1] / resolved.count;
    return { resolved, unit, isSource };
  }
}

function thinnestCell({ positionScale, count }: ResolvedAxis): number {
  if (!positionScale || positionScale.isEven) return 1;
  let least = Infinity;
  for (let cell = 0; cell < count; cell++) {
    least = Math.min(least, positionScale.end(cell) - positionScale.start(cell));
  }
  return least;
}
