import type { Span, Viewport } from "../../figure/axis/bands.ts";
import { type ResolvedAxis, valuesOfCells } from "../../figure/axis/resolved-axis.ts";
import type { Emitter } from "../emitter.ts";
import type { ChangeSource, Cursor, Region } from "../view.ts";
import { type Area, EVERYTHING, extentOf, type Range, settle } from "./range.ts";

/** The areas that have events. */
export const REPORTED = ["zoom", "brush", "cursor"] as const;
/** Besides those: the keyboard's cell, and the cells where a selection that is under way began. */
const NAMES = [...REPORTED, "focus", "anchor"] as const;
export type AreaName = (typeof NAMES)[number];

/** What the areas lie on. */
export interface ViewAxes {
  directions: readonly [columns: ResolvedAxis, rows: ResolvedAxis];
  /** Of a source: the directions of all its data, of which those with values show only a window. */
  whole?: readonly [columns: ResolvedAxis, rows: ResolvedAxis];
}

/** The zoom, the selection and the crosshair. They are held in data values, and follow the data. */
export class State {
  viewAxes!: ViewAxes;
  readonly areas: Partial<Record<AreaName, Area>> = {};
  /** Whether a pointer is drawing the selection, which no event has told of yet. */
  isBrushing = false;
  /** Told of each change, before any listener. */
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
      // An event that is handed back would otherwise pin a direction that was whole.
      this.areas[name] = last;
      return false;
    }
    this.onChange?.(name, source);
    if (!isQuiet) this.report(name, source);
    return true;
  }

  /** Moves onto a new grid, which has lost `dropped` columns of the last if it is a stream's. */
  moveTo(viewAxes: ViewAxes, dropped: number): void {
    this.viewAxes = viewAxes;
    const changed = NAMES.filter((name) => {
      const area = this.areas[name];
      if (!area) return false;
      const moved = this.#settle(name, [area[0] && shifted(area[0], dropped), area[1]]);
      this.areas[name] = moved;
      return !moved || area.some((range, i) => meaning(range) !== meaning(moved[i]));
    });
    for (const name of changed) this.report(name, "data");
  }

  report(name: AreaName, source: ChangeSource): void {
    if (name === "zoom") this.#events.emit(name, { ...this.region(name), source }, source);
    else if (name === "brush" || name === "cursor") {
      const detail = this.detail(name);
      this.#events.emit(name, detail && { ...detail, source }, source);
    }
  }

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
      // A window's edges, and a hole's, are not those of any cells.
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
    // A zoom or a crosshair can do with one direction. A selection that loses one is empty.
    const isKept =
      name === "zoom" || name === "cursor"
        ? across || down
        : (across || !wanted[0]) && (down || !wanted[1]);
    return isKept ? [across, down] : undefined;
  }

  #coversAll({ cells, values }: Range, i: number): boolean {
    if (this.isWindow(i))
      return extentOf(this.viewAxes.whole![i])!.every((end) => values?.includes(end));
    const { count } = this.viewAxes.directions[i];
    return count > 0 && cells![1] - cells![0] === count;
  }
}

/** A picture needs cells, so a zoom into a hole takes in the one on each side. */
function withCells(range: Range, resolved: ResolvedAxis): Range | undefined {
  const [start, end] = range.cells!;
  return start < end || resolved.count === 0
    ? range
    : settle({ cells: [start - 1, end + 1] }, resolved, false);
}

/** In a stream, where labels often repeat, the cells are the surer guide. */
function shifted(range: Range, dropped: number): Range {
  const { values, cells } = range;
  return dropped > 0 && cells ? { values, cells: [cells[0] - dropped, cells[1] - dropped] } : range;
}

/** What a range stands for. On an axis of values, other cells for the same values are no change. */
function meaning(range: Range | undefined): string {
  return String(range?.values ?? range?.cells);
}

function cursorOf([across, down]: Area): Cursor {
  const cellOf = (range: Range): number | undefined =>
    range.cells![0] < range.cells![1] ? range.cells![0] : undefined;
  const cursor = {
    column: across && cellOf(across),
    row: down && cellOf(down),
    x: across?.values?.[0],
    y: down?.values?.[0],
  };
  return Object.fromEntries(Object.entries(cursor).filter(([, value]) => value !== undefined));
}
