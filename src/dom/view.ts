import type { Viewport } from "../figure/axis/bands.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Values } from "../kernel/arrays.ts";

/** The options of every renderer, and those of a live view. */
export interface MountOptions extends HeatmapOptions {
  /** False for no tooltip, or a function that gives its text, with a line for each line. */
  tooltip?: boolean | ((cell: Cell) => string);
  /** False turns off zooming and panning by pointer and keyboard. */
  zoom?: boolean;
}

/** One cell, as events and tooltips see it. */
export interface Cell {
  row: number;
  column: number;
  /** The raw value, or null if it is missing. */
  value: number | bigint | null;
  /** The value's level, or null if it is missing. */
  level: number | null;
  rowLabel?: string;
  columnLabel?: string;
}

/** A rectangle of cells. Each span includes its start and excludes its end. */
export interface Region extends Viewport {
  /** The values at the edges of the columns, if that axis has an extent. */
  x?: readonly [number, number];
  /** The values at the edges of the rows, if that axis has an extent. */
  y?: readonly [number, number];
}

/** What a view reports, by event name. */
export interface ViewEvents {
  /** The pointer or the keyboard reached a cell, or (null) left the cells. */
  hover: Cell | null;
  /** A cell was clicked, tapped, or chosen with Enter or Space. */
  click: Cell;
  /** A range was brushed, or (null) the brush was cleared. */
  brush: Region | null;
  /** The cells in view changed. */
  zoom: Region;
  /** A frame could not be painted. With no listener, the error is reported as uncaught. */
  error: Error;
}

/** A live heatmap. Changes are painted once, in the next frame. */
export interface View {
  /**
   * Replaces the grid, unless it is undefined, and merges in `options`; set one to undefined to
   * remove it. Bad input throws and leaves the view as it was.
   */
  update(grid: GridInput | undefined, options?: MountOptions): void;
  /** Overwrites a block of cells, whose first cell goes at this row and column. */
  patch(block: GridInput, at: { row: number; column: number }): void;
  /**
   * Adds one column of values, or a grid of columns, on the right, and drops the oldest beyond
   * `window` columns (by default, the present width). A linear or time extent moves along.
   */
  append(columns: Values | GridInput, options?: { window?: number }): void;
  /** Shows only these cells, or with no argument all of them. */
  zoom(region?: Partial<Viewport>): void;
  /** Listens to an event, and returns a function that stops listening. */
  on<Name extends keyof ViewEvents>(
    name: Name,
    listener: (detail: ViewEvents[Name]) => void,
  ): () => void;
  /** What the view shows, as an SVG document. */
  toSVG(): string;
  /** What the view shows, as a PNG file. */
  toPNG(): Promise<Blob>;
  /** Removes the view, and lets go of its listeners, observers and memory. */
  destroy(): void;
}
