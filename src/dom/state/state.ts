import type { Span, Viewport } from "../../figure/axis/bands.ts";
import { type ResolvedAxis, valuesOfCells } from "../../figure/axis/resolved-axis.ts";
import type { Emitter } from "../emitter.ts";
import type { ChangeSource, Cursor, Region } from "../view.ts";
import { type Area, EVERYTHING, extentOf, type AxisRange, settle } from "./range.ts";

/** The areas that have events. */
export const REPORTED = ["zoom", "brush", "cursor"] as const;
/** "focus" is the keyboard's cell, and "anchor" is where the selection being made began. */
const NAMES = [...REPORTED, "focus", "anchor"] as const;
export type AreaName = (typeof NAMES)[number];

/** The axes that the areas lie on. */
export interface ViewAxes {
  directions: readonly [columns: ResolvedAxis, rows: ResolvedAxis];
  /** For a source, the axes of all its data. `directions` show only a window of those that have values. */
  whole?: readonly [columns: ResolvedAxis, rows: ResolvedAxis];
}

/** The zoom, the selection and the crosshair. They are held in data values, and follow the data. */
export class State {
  viewAxes!: ViewAxes;
  readonly areas: Partial<Record<AreaName, Area>> = {};
  /** Whether a pointer is drawing the selection. Its event comes when the drag ends. */
  isBrushing = false;
  /** Called after each change, before any listener. */
  onChange?: (name: AreaName, source: ChangeSource) => void;
  readonly #events: Emitter;

  constructor(events: Emitter) {
    this.#events = events;
  }

  get isZoomed(): boolean {
    return this.areas.zoom !== undefined;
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

  /** Changes an area, or with none clears it, and says whether that changed anything. */
  set(name: AreaName, wanted: Area | undefined, source: ChangeSource, isQuiet = false): boolean {
    const [before, last] = [JSON.stringify(this.detail(name)), this.areas[name]];
    this.areas[name] = wanted && this.#settle(name, wanted);
    if (JSON.stringify(this.detail(name)) === before) {
      // An event that is passed back names every cell of a direction that was left whole. Keeping
      // the old area lets that direction go on growing with the data.
      this.areas[name] = last;
      return false;
    }
    this.onChange?.(name, source);
    if (!isQuiet) this.report(name, source);
    return true;
  }

  /** Clears an area, with no event. */
  clear(name: AreaName): void {
    this.areas[name] = undefined;
  }

  /**
   * Moves the areas onto a new grid, and reports those whose meaning changed.
   *
   * @param dropped How many columns a stream has dropped from the left.
   * @param scrolls Whether the view scrolls. It then keeps its position, rather than follow the data.
   */
  moveTo(viewAxes: ViewAxes, dropped: number, scrolls: boolean): void {
    this.viewAxes = viewAxes;
    const changed = NAMES.filter((name) => {
      const area = this.areas[name];
      if (!area) return false;
      if (scrolls && name === "zoom") {
        const [across, down] = area.map((range) => range && { cells: range.cells });
        this.areas.zoom = this.#settle(name, [across, down]);
        return false;
      }
      const moved = this.#settle(name, [area[0] && shifted(area[0], dropped), area[1]]);
      this.areas[name] = moved;
      return !moved || area.some((range, i) => meaning(range) !== meaning(moved[i]));
    });
    for (const name of changed) this.report(name, "data");
  }

  /** Emits an area's event, if it has one. */
  report(name: AreaName, source: ChangeSource): void {
    if (name === "zoom") this.#events.emit(name, { ...this.region(name), source }, source);
    else if (name === "brush" || name === "cursor") {
      const detail = this.detail(name);
      this.#events.emit(name, detail && { ...detail, source }, source);
    }
  }

  /** An area as its event gives it, or null if it is not set. */
  detail(name: "cursor"): Cursor | null;
  detail(name: "zoom" | "brush"): Region | null;
  detail(name: AreaName): Region | Cursor | null;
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
