// The public interface of layers. All lengths are in CSS pixels, from the plot's top left corner.
import type { Colormap } from "../../colormap/colormap.ts";
import type { Grid } from "../../grid/grid.ts";
import type { Track } from "../../grid/track.ts";
import type { NumberArray } from "../../kernel/arrays.ts";

/**
 * A function that gives marks of your own, which are painted over the cells. It is called again
 * whenever the plot changes, as when it is zoomed. All lengths are in CSS pixels, from the plot's
 * top left corner.
 */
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
  grid: Omit<Grid, "values" | "extras"> & {
    /** The cells' values, row by row. */
    values: NumberArray;
    /** The cells' further numbers by name, each in the same order. */
    extras?: Readonly<Record<string, NumberArray>>;
  };
  /** The colours of the cells. */
  colormap: Colormap;
  /** The theme's colours, in hex. */
  theme: {
    /** The colour of text. */
    text: string;
    /** The colour behind the cells, which is always opaque. */
    background: string;
  };
  /** Writes a value in the picture's `format` and locale. */
  format(value: number): string;
  /** The width of a text mark of this font size, or of the default one. */
  textWidth(text: string, size?: number): number;
}

/** A rectangle, by its top left corner and its size. */
export interface LayerBox {
  /** Its left edge. */
  x: number;
  /** Its top edge. */
  y: number;
  /** Its width. */
  width: number;
  /** Its height. */
  height: number;
}

/** Something that a layer paints. */
export type LayerMark = LayerRect | LayerText | LayerPath;

/** A filled rectangle. */
export interface LayerRect extends LayerBox {
  /** Says that the mark is a rectangle. */
  kind: "rect";
  /** A CSS colour. Default: that of the theme's text. */
  color?: string;
}

/** A line of text. */
export interface LayerText {
  /** Says that the mark is text. */
  kind: "text";
  /** Where the text's middle is, or its start or end if `anchor` says so. */
  x: number;
  /** Half way up the text. */
  y: number;
  /** The words to write. */
  text: string;
  /** A CSS colour. Default: that of the theme's text. */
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
  /** Says that the mark is a path. */
  kind: "path";
  /** The lines, each a list of [x, y] points. A point with NaN in it leaves a gap. */
  lines: readonly (readonly (readonly number[])[])[];
  /** The width of the lines, or 0 to fill each one as a polygon. Default 1. */
  stroke?: number;
  /** A CSS colour. Default: that of the theme's text. */
  color?: string;
}

/** A strip beside the plot that a function paints, as a layer paints the plot. */
export interface CustomTrack extends Pick<Track, "side" | "title" | "format" | "size"> {
  /** Gives its marks, from the strip's top left corner. */
  type: (strip: TrackStrip) => readonly LayerMark[];
  /** As in any track. The function gets them in the order of the rows or columns. */
  values?: Track["values"];
}

/**
 * A strip as a track's function sees it. `width` and `height` are those of the strip, and a cell's
 * box reaches right across it.
 */
export interface TrackStrip extends LayerPlot {
  /** The track's value for each row or column, or null where it has none. */
  values: readonly (number | string | null)[];
}
