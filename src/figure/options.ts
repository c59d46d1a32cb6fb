import type { Theme } from "../color/theme.ts";
import type { Colormap } from "../colormap/colormap.ts";
import type { ColorOptions } from "../colormap/options.ts";
import type { SavedColormap } from "../colormap/saved.ts";
import type { Axis } from "../grid/axis.ts";
import type { Mask } from "../grid/blank.ts";
import type { Track } from "../grid/track.ts";
import type { Messages } from "../text/messages.ts";
import type { Annotation } from "./annotation/annotation.ts";
import type { CustomTrack, Layer } from "./layer/layer.ts";

/** What to paint and how. Every renderer takes the same options. Lengths are in CSS pixels. */
export interface HeatmapOptions extends ColorOptions {
  /**
   * A colour map, or a saved one, to use as it is, with its `reduce`, its categories and the keys
   * of its legend. It takes the place of every other colour option.
   */
  colormap?: Colormap | SavedColormap | string;
  /**
   * Leaves the "upper" or "lower" triangle unpainted, and out of the scale's fit. The diagonal
   * stays.
   */
  mask?: Mask;
  /** False leaves the diagonal unpainted and out of the fit. Default true. */
  diagonal?: boolean;
  /**
   * Makes the area of each cell's mark follow a number's magnitude. Give the name of one of the
   * grid's `extras`, or "value" for the cell's own value.
   */
  sizeBy?: string | Encoding;
  /** Makes each cell's opacity follow a number's magnitude. It takes the same forms as `sizeBy`. */
  opacityBy?: string | Encoding;
  /** The shape of each cell's mark, where the cell has room for one. Default "square". */
  shape?: "square" | "circle";

  /** The whole picture's width. By default it suits the grid. */
  width?: number;
  /** The whole picture's height. By default it suits the grid and the width. */
  height?: number;
  /** Device pixels per CSS pixel. Default 1. */
  pixelRatio?: number;
  /** Cells only: no text, legend or background. With no size given, one pixel per cell. */
  bare?: boolean;
  /** A fixed size for each cell, or its [width, height], in place of `width` and `height`. */
  cellSize?: number | readonly [width: number, height: number];
  /** Keeps cells square within a given `width` and `height`. */
  square?: boolean;
  /** The space between cells, where they have room. Default 1 in a labelled table, otherwise 0. */
  gap?: number;
  /** The radius of the cells' corners. Default 0. */
  radius?: number;
  /** Where row 0 goes. Default "top". */
  origin?: "top" | "bottom";

  /** The heading. */
  title?: string;
  /** A line of smaller text under the heading. */
  subtitle?: string;
  /** What a screen reader says of the picture. Default: its size, range and scale. */
  description?: string;
  /** The horizontal axis, or false for none. */
  xAxis?: Axis | false;
  /** The vertical axis, or false for none. */
  yAxis?: Axis | false;
  /** The legend's options, or false for none. */
  legend?: boolean | LegendOptions;
  /** Rules, bands, boxes, points and lines over the cells, placed by data value. */
  annotations?: readonly Annotation[];
  /** Strips of bars, text or colours beside the plot, after any that the grid has. */
  tracks?: readonly (Track | CustomTrack)[];
  /** Functions that give marks of your own, which are painted over the cells. */
  layers?: readonly Layer[];
  /**
   * Writes each value in its cell where it fits. By default, only if they all fit. A function gives
   * your own text for each cell that is not missing.
   */
  cellLabels?: boolean | ((cell: CellValue & { value: number; level: number }) => string);
  /** Formats values in cells, the legend and tooltips: a d3-format specifier or a function. */
  format?: string | ((value: number) => string);
  /** A BCP 47 tag for numbers, dates and their names. Default: English, whatever the host's is. */
  locale?: string;
  /** Your own words for the fixed phrases, such as "No data". */
  messages?: Partial<Messages>;
  /** The colours around the cells. Default "light"; `mount` follows the page. */
  theme?: "light" | "dark" | Theme;

  /**
   * How SVG and PDF hold the cells: as vector "shapes", or as an embedded "image". By default they
   * are shapes if there would be at most 10,000, counting neighbours of one colour in a row as one.
   */
  svgCells?: "shapes" | "image";
  /** Font files for `toPNG` and `toPDF` to use for characters that the shipped font lacks. */
  fonts?: readonly string[];
}

/** One cell of a grid. */
export interface CellValue {
  /** The index of its row, from 0. */
  row: number;
  /** The index of its column, from 0. */
  column: number;
  /** The raw value, or null if it is missing. */
  value: number | bigint | null;
  /** The value's level, or null if it is missing. */
  level: number | null;
  /** The label of its row, if the grid has row labels. */
  rowLabel?: string;
  /** The label of its column, if the grid has column labels. */
  columnLabel?: string;
  /** The name of its category, in a grid of categories. */
  category?: string;
  /** Its day, such as "2024-07-19", in a calendar. */
  date?: string;
  /** Its further numbers by name, if the grid has extras. One that is missing is null. */
  extras?: Record<string, number | null>;
}

/** Which number a cell's size or opacity follows, and over what range. */
export interface Encoding {
  /** The name of one of the grid's extras, or "value" for the cells' own values. */
  extra: string;
  /**
   * The magnitudes that get the smallest or faintest mark, and the full one. By default it runs
   * from 0 to the greatest magnitude, or for opacity to the upper quartile if a few are far greater
   * than the rest.
   */
  domain?: readonly [lo: number, hi: number];
}

/** What the legend shows, and where. */
export interface LegendOptions {
  /** Names the values, such as "Rainfall, mm". */
  title?: string;
  /** Default "right", or "bottom" where the picture is low or narrow. */
  position?: "right" | "bottom";
  /** Default "classed" when at most 12 levels can hold a value, otherwise "continuous". */
  type?: "continuous" | "classed";
  /** Your own ticks for the bar: values, or `{ at, label }`. Those outside the domain are left out. */
  ticks?: readonly (number | { at: number; label: string })[];
  /** A name for each class or category, from the lowest up, in place of its values. */
  labels?: readonly string[];
  /** Adds bars that show how the cells fill the levels. */
  histogram?: boolean;
  /** Paints the legend and nothing else, to stand beside panels that share a scale. */
  alone?: boolean;
  /**
   * A fixed width for a legend at the side, or height for one below, in CSS pixels. It lets the
   * plots of several pictures line up.
   */
  size?: number;
}
