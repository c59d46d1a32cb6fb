// The public interface of layers. All lengths are in CSS pixels, from the plot's top left corner.
import type { Colormap } from "../../colormap/colormap.ts";
import type { Grid } from "../../grid/grid.ts";
import type { Track } from "../../grid/track.ts";

/** Gives marks of your own to paint over the cells. It is called again whenever the plot changes. */
export type Layer = (plot: LayerPlot) => readonly LayerMark[];

/** The plot as a layer sees it. Under zoom, places that are out of view lie outside its size. */
export interface LayerPlot {
  /** The width of the area that the cells fill. */
  width: number;
  /** The height of that area. */
  height: number;
  /** Where a number, a date or a column's label lies. With no axis values, a number is an index. */
  x(value: number | Date | string): number;
  /** Where a number, a date or a row's label lies. With no axis values, a number is an index. */
  y(value: number | Date | string): number;
  /** The box of a cell. */
  cell(row: number, column: number): LayerBox;
  /** The grid as it is painted. Its values and extras are typed arrays, with NaN for missing. */
  grid: Grid & { values: ArrayLike<number>; extras?: Readonly<Record<string, ArrayLike<number>>> };
  /** The colours of the cells. */
  colormap: Colormap;
  /** The theme's colours, in hex. The background is opaque. */
  theme: { text: string; background: string };
  /** Writes a value in the picture's `format` and locale. */
  format(value: number): string;
  /** The width of a text mark of this font size, or of the default one. */
  textWidth(text: string, size?: number): number;
}

/** A rectangle, by its top left corner and its size. */
export interface LayerBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Something that a layer paints. Colours are CSS colours, and default to the theme's text colour. */
export type LayerMark = LayerRect | LayerText | LayerPath;

/** A filled rectangle. */
export interface LayerRect extends LayerBox {
  kind: "rect";
  color?: string;
}

/** A line of text, whose middle passes through (x, y). */
export interface LayerText {
  kind: "text";
  x: number;
  y: number;
  text: string;
  color?: string;
  /** Which part of the text is at `x`. Default "middle". */
  anchor?: "start" | "middle" | "end";
  /** Degrees clockwise. Default 0. */
  angle?: number;
  /** The font size. Default: that of the ticks. */
  size?: number;
  /** Whether it is semibold. Default false. */
  bold?: boolean;
}

/** Lines, or filled polygons. */
export interface LayerPath {
  kind: "path";
  /** Runs of [x, y] points. A point with NaN in it breaks its run. */
  lines: readonly (readonly (readonly number[])[])[];
  /** The width of the lines, or 0 to fill each run as a polygon. Default 1. */
  stroke?: number;
  color?: string;
}

/** A strip beside the plot that a function paints, as a layer paints the plot. */
export interface CustomTrack extends Pick<Track, "side" | "title" | "format" | "size"> {
  /** Gives its marks, from the strip's top left corner. */
  type: (strip: TrackStrip) => readonly LayerMark[];
  /** As in any track. The function gets them in the order of the rows or columns. */
  values?: Track["values"];
}

/** A strip as a track's function sees it. Its size is the strip's, and a cell's box spans its depth. */
export interface TrackStrip extends LayerPlot {
  /** The track's value for each row or column, or null where it has none. */
  values: readonly (number | string | null)[];
}
