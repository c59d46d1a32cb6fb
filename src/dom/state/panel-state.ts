import type { Span, Viewport } from "../../figure/axis/bands.ts";
import { type ResolvedAxis, valuesOfCells } from "../../figure/axis/resolved-axis.ts";
import type { Cursor, Region } from "../view.ts";
import { type Area, type AxisRange, EVERYTHING, extentOf, portable, settle } from "./range.ts";

/** The areas that have events. */
export const REPORTED = ["zoom", "brush", "cursor"] as const;
/** "focus" is the keyboard's cell, and "anchor" is where the selection being made began. */
export const AREA_NAMES = [...REPORTED, "focus", "anchor"] as const;
export type AreaName = (typeof AREA_NAMES)[number];

/** The axes that the areas lie on. */
export interface ViewAxes {
  directions: readonly [columns: ResolvedAxis, rows: ResolvedAxis];
  /** For a source, the axes of all its data. `directions` show only a window of those that have values. */
  whole?: readonly [columns: ResolvedAxis, rows: ResolvedAxis];
}

/** The zoom, the selection and the crosshair, as they lie on one panel's axes. */
export class PanelState {
  viewAxes: ViewAxes;
  readonly areas: Partial<Record<AreaName, Area>> = {};

  constructor(viewAxes: ViewAxes) {
    this.viewAxes = viewAxes;
  }

  /** The cells in view. */
  get viewport(): Viewport {
    const { columns, rows } = this.region("zoom");
    return { columns, rows };
  }

  /** Whether a direction shows only a window of a source's values. */
  isWindow(i: number): boolean {
    return this.viewAxes.whole?.[i].positionScale !== undefined;
  }

  /** Sets an area to as much of it as these axes hold, or with none clears it. */
  set(name: AreaName, wanted: Area | undefined): void {
    this.areas[name] = wanted && this.#settle(name, wanted);
  }

  /** Sets an area to another panel's, by values or labels. */
  copy(name: AreaName, { areas }: PanelState): void {
    const [across, down] = (areas[name] ?? EVERYTHING).map((range, i) => {
      if (!range?.labels) return range && portable(range);
      // Labels may repeat. If the same cells have the same labels here, those are the ones meant.
      const { keys } = this.viewAxes.directions[i];
      const [start, end] = range.cells!;
      return keys?.[start] === range.labels[0] && keys[end - 1] === range.labels[1]
        ? range
        : portable(range);
    });
    this.set(name, areas[name] && [across, down]);
  }

  /**
   * Moves the areas onto new axes, and returns the names of those whose meaning changed.
   *
   * @param dropped How many columns a stream has dropped from the left.
   * @param scrolls Whether the view scrolls. It then keeps its position, rather than follow the data.
   */
  moveTo(viewAxes: ViewAxes, dropped: number, scrolls: boolean): AreaName[] {
    this.viewAxes = viewAxes;
    return AREA_NAMES.filter((name) => {
      const area = this.areas[name];
      if (!area) return false;
      if (scrolls && name === "zoom") {
        const [across, down] = area.map((range) => range && { cells: range.cells });
        this.set(name, [across, down]);
        return false;
      }
      this.set(name, [area[0] && shifted(area[0], dropped), area[1]]);
      const moved = this.areas[name];
      return !moved || area.some((range, i) => meaning(range) !== meaning(moved[i]));
    });
  }

  /** An area as its event gives it, or null if it is not set. */
  detail(name: AreaName): Region | Cursor | null {
    const area = this.areas[name];
    if (!area) return null;
    return name === "cursor" ? cursorOf(area) : this.region(name);
  }

  /** An area's cells and the values at their edges. One that is not set is everything. */
  region(name: AreaName): Region {
    const [across, down] = (this.areas[name] ?? EVERYTHING).map((range, i) => {
      const resolved = this.viewAxes.directions[i];
      const isWindow = this.isWindow(i);
      const cells: Span = (!(isWindow && name === "zoom") && range?.cells) || [0, resolved.count];
      // The edges of a source's window, or of a hole, are not the edges of any cell.
      if (!isWindow && cells[0] < cells[1])
        return { cells, values: valuesOfCells(resolved, cells) };
      const all = extentOf(isWindow ? this.viewAxes.whole![i] : resolved);
      if (!all || !range?.values) return { cells, values: range?.values ?? all };
      const [low, high] = range.values;
      return { cells, values: all[0] > all[1] ? ([high, low] as const) : range.values };
    });
    return {
      columns: across.cells,
      rows: down.cells,
      ...(across.values && { x: across.values }),
      ...(down.values && { y: down.values }),
    };
  }

  #settle(name: AreaName, wanted: Area): Area | undefined {
    const { directions } = this.viewAxes;
    const [across, down] = wanted.map((range, i) => {
      const settled = range && settle(range, directions[i], this.isWindow(i));
      if (name !== "zoom" || !settled) return settled;
      const shown = this.isWindow(i) ? settled : withCells(settled, directions[i]);
      return shown && !this.#coversAll(shown, i) ? shown : undefined;
    });
    // A zoom or a crosshair that loses one direction keeps the other. A selection becomes empty.
    const isKept =
      name === "zoom" || name === "cursor"
        ? across || down
        : (across || !wanted[0]) && (down || !wanted[1]);
    return isKept ? [across, down] : undefined;
  }

  #coversAll({ cells, values }: AxisRange, i: number): boolean {
    if (this.isWindow(i))
      return extentOf(this.viewAxes.whole![i])!.every((end) => values?.includes(end));
    const { count } = this.viewAxes.directions[i];
    return count > 0 && cells![1] - cells![0] === count;
  }
}

/** A picture needs cells, so a zoom into a hole takes in the one on each side. */
function withCells(range: AxisRange, resolved: ResolvedAxis): AxisRange | undefined {
  const [start, end] = range.cells!;
  return start < end || resolved.count === 0
    ? range
    : settle({ cells: [start - 1, end + 1] }, resolved, false);
}

/** A range after a stream has dropped columns. It goes by cells, since a stream's labels often repeat. */
function shifted(range: AxisRange, dropped: number): AxisRange {
  const { values, cells } = range;
  return dropped > 0 && cells ? { values, cells: [cells[0] - dropped, cells[1] - dropped] } : range;
}

/** A key that changes only if the range stands for other data: its values, or else its cells. */
function meaning(range: AxisRange | undefined): string {
  return String(range?.values ?? range?.cells);
}

function cursorOf([across, down]: Area): Cursor {
  const cellOf = (range: AxisRange): number | undefined =>
    range.cells![0] < range.cells![1] ? range.cells![0] : undefined;
  const cursor = {
    column: across && cellOf(across),
    row: down && cellOf(down),
    x: across?.values?.[0],
    y: down?.values?.[0],
  };
  return Object.fromEntries(Object.entries(cursor).filter(([, value]) => value !== undefined));
}
