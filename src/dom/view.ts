import type { CellValue, HeatmapOptions } from "../figure/options.ts";
import type { AxisValue } from "../grid/axis.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import type { Source } from "../grid/source.ts";
import type { TrackValue } from "../grid/track.ts";
import type { Values } from "../kernel/arrays.ts";

/** The options of every renderer, and those of a live view. */
export interface MountOptions extends HeatmapOptions {
  /**
   * False for no tooltip, or a function that gives its content: text, which may have several lines,
   * a DOM node, or null for none.
   */
  tooltip?: boolean | ((cell: CellEvent) => string | Node | null | undefined);
  /** The directions in which the pointer and the keyboard zoom, or false for none. Default: both. */
  zoom?: boolean | Axes;
  /** The directions in which a drag selects, or false for no selecting. Default "xy". */
  brush?: Axes | false;
  /**
   * Keeps the cells at their `cellSize`, or else at a size with room for their labels, and scrolls
   * them under fixed axes and a fixed legend. The reader scrolls in place of zooming. Default false.
   */
  scroll?: boolean;
  /** False makes the view an image that follows its size and theme, with no tab stop. Default true. */
  interactive?: boolean;
}

/** What a live view can show: a grid, panels, or a source that is asked for what is in view. */
export type HeatmapData = GridInput | Panels | Source;

/** One direction, or both. */
export type Axes = "x" | "y" | "xy";

/** Who made a change: the reader, the program, or new data that no longer holds what was there. */
export type ChangeSource = "user" | "api" | "data";

/** One cell of a grid. */
export interface Cell extends CellValue {
  /** The index of its panel, if the data is `{ panels }`. */
  panel?: number;
  /** The values at the edges of its column, on a number or time axis. */
  x?: readonly [number, number];
  /** The values at the edges of its row, on a number or time axis. */
  y?: readonly [number, number];
  /** Its colour, in hex. */
  color?: string;
  /** Its box in the window, in the terms of `getBoundingClientRect`. */
  rect?: Omit<DOMRectReadOnly, "toJSON">;
  /** The DOM event that led to it. Not enumerable, so that a cell can be cloned or saved. */
  event?: Event;
}

/** A cell on the screen, as events and tooltips get it. */
export type CellEvent = Cell & Required<Pick<Cell, "color" | "rect">>;

/** The label of a row or a column that was chosen. */
export interface LabelEvent {
  /** "x" for a column's label, and "y" for a row's. */
  axis: "x" | "y";
  /** The column or the row. */
  index: number;
  /** Its label as it was given, never shortened or translated. */
  label: string;
  /** The index of its panel, if the data is `{ panels }`. */
  panel?: number;
  /** The DOM event. Not enumerable, so that the rest can be cloned or saved. */
  event: Event;
}

/** A rectangle of cells. Each span includes its start and excludes its end. */
export interface Region {
  /** The first column, and the one after the last. */
  columns: readonly [start: number, end: number];
  /** The first row, and the one after the last. */
  rows: readonly [start: number, end: number];
  /** The values at the edges of the columns, on a number or time axis. */
  x?: readonly [number, number];
  /** The values at the edges of the rows, on a number or time axis. */
  y?: readonly [number, number];
  /** The index of the panel that it was set on, if the data is `{ panels }`. */
  panel?: number;
  /** In an event, who made the change. */
  source?: ChangeSource;
}

/** A region in cells, in data values, or in both. A direction that is left out is taken whole. */
export interface RegionInput {
  /** The first column, and the one after the last. */
  columns?: readonly [start: number, end: number];
  /** The first row, and the one after the last. */
  rows?: readonly [start: number, end: number];
  /** Two numbers or dates, or the labels of the first and the last column. */
  x?: readonly [AxisValue | string, AxisValue | string];
  /** Two numbers or dates, or the labels of the first and the last row. */
  y?: readonly [AxisValue | string, AxisValue | string];
  /** The index of the panel whose rows and columns are meant. Default 0. The others follow it. */
  panel?: number;
  /** Ignored, so that an event can be passed straight on. */
  source?: ChangeSource;
}

/** Where a crosshair is. It has a line for each direction that is given. */
export interface Cursor {
  /** The column that it is in. */
  column?: number;
  /** The row that it is in. */
  row?: number;
  /** A value within the column, on a number or time axis. */
  x?: number;
  /** A value within the row, on a number or time axis. */
  y?: number;
  /** The index of the panel that it was set on, if the data is `{ panels }`. */
  panel?: number;
  /** In an event, who made the change. */
  source?: ChangeSource;
}

/** A crosshair in cells or in data values. A cell from an event can be passed as it is. */
export interface CursorInput extends Omit<Cursor, "x" | "y"> {
  /** A number, a date, a column's label, or a range whose middle is meant. */
  x?: AxisValue | string | readonly [number, number];
  /** A number, a date, a row's label, or a range whose middle is meant. */
  y?: AxisValue | string | readonly [number, number];
}

/** The least and the greatest value that the colours are spread over. */
export type ColorRange = readonly [low: number, high: number];

/** All that a reader can change, as plain JSON. Each part suits the method of its name. */
export interface ViewState {
  /** In values where the axis has them, and otherwise in cells. Null while everything is in view. */
  zoom: RegionInput | null;
  /** The selection, or null for none. */
  brush: Region | null;
  /** The crosshair, or null for none. */
  cursor: Cursor | null;
  /** The values that the colours were narrowed to, or null if they were not. */
  colorRange: ColorRange | null;
}

/** What a view reports, by event name. */
export interface ViewEvents {
  /** The pointer or the keyboard reached a cell, or (null) left the cells. */
  hover: CellEvent | null;
  /** A cell was clicked, tapped, or chosen with Enter or Space. */
  click: CellEvent;
  /** A label was clicked, tapped, or chosen by keyboard. Labels offer this only while it has a listener. */
  labelClick: LabelEvent;
  /** The selection changed, or (null) was cleared. */
  brush: (Region & { source: ChangeSource }) | null;
  /** The region in view changed, by zooming, panning or scrolling. */
  zoom: Region & { source: ChangeSource };
  /** The crosshair moved, or (null) is gone. The pointer and the keyboard move it too. */
  cursor: (Cursor & { source: ChangeSource }) | null;
  /** The colours were narrowed to a range, or (null) reset. */
  colorRange: { range: ColorRange; source: ChangeSource } | null;
  /** A source's answer is on its way, or (false) no longer is. */
  loading: boolean;
  /** A frame could not be painted, or a source failed. With no listener it is reported as uncaught. */
  error: Error;
}

/** Options of a view's `append`. */
export interface AppendOptions {
  /** How many columns to keep. Default: the present width. */
  window?: number;
  /** Where the first new column starts on the x axis. Steps that were skipped show as a hole. */
  at?: AxisValue;
  /** The new columns' values in tracks along the top or bottom, by each track's title. */
  tracks?: Readonly<Record<string, TrackValue | readonly TrackValue[]>>;
}

/** A live heatmap. Changes are painted once, in the next frame. */
export interface View {
  /** The zoom, selection, crosshair and colour range as they are now. */
  readonly state: ViewState;
  /**
   * Replaces the grid, panels or source, unless it is undefined, and merges in `options`; set one to
   * undefined to remove it. Bad input throws and leaves the view as it was.
   */
  update(data: HeatmapData | undefined, options?: MountOptions): void;
  /** Overwrites a block of cells, whose first cell goes at this row and column. */
  patch(block: GridInput, at: { row: number; column: number }): void;
  /**
   * Adds one column of values, or a grid of columns, on the right, and drops the oldest beyond
   * the window. The x axis moves along.
   */
  append(
    columns: Values | readonly (string | null | undefined)[] | GridInput,
    options?: AppendOptions,
  ): void;
  /** Shows only this region, or with none everything. A view that scrolls goes to its start. */
  zoom(region?: RegionInput | null): void;
  /** Selects a region, or with null nothing. */
  brush(region: RegionInput | null): void;
  /** Shows a crosshair, or with null none. A view that scrolls brings it into sight. */
  cursor(at: CursorInput | null): void;
  /** Spreads the colours over this range of values, or with null over the scale's own. */
  colorRange(range: ColorRange | null): void;
  /** Asks the source again for what is in view: after a failure, or when its data has changed. */
  reload(): void;
  /**
   * Listens to an event, and returns a function that stops listening. The listener is also told
   * who caused it, which a null detail cannot say.
   */
  on<Name extends keyof ViewEvents>(
    name: Name,
    listener: (detail: ViewEvents[Name], source: ChangeSource) => void,
  ): () => void;
  /** What the view shows, or all of one that scrolls, as an SVG document. */
  toSVG(): string;
  /** What the view shows, or all of one that scrolls, as a PNG file. */
  toPNG(): Promise<Blob>;
  /** Removes the view, and lets go of its listeners, observers and memory. */
  destroy(): void;
}
