import type { CategoryColors, Palette } from "../color/palette.ts";
import type { Axis } from "../grid/axis.ts";
import type { Mask } from "../grid/blank.ts";
import type { Track } from "../grid/track.ts";
import type { Reduction } from "../kernel/reduce/reduce.ts";
import type { ScaleName, ScaleSpec } from "../scale/fit/fit.ts";
import type { Scale } from "../scale/scale.ts";
import type { Messages } from "../text/messages.ts";
import type { Annotation } from "./annotation/annotation.ts";

/** What to paint and how. Every renderer takes the same options. Lengths are in CSS pixels. */
export interface HeatmapOptions {
  /**
   * How values become levels. A name (default "linear") or `{ type, ...options }` is fitted to the
   * finite values unless it has a `domain`; a ready scale is used as it is.
   */
  scale?: ScaleName | (ScaleSpec & FitPer) | Scale;
  /**
   * The levels' colours. Default "viridis", or blue through white to red on a diverging scale.
   * For categories, it can be an object with a colour for each.
   */
  palette?: Palette | CategoryColors;
  /** Runs the palette from its end to its start. */
  reverse?: boolean;
  /** Respaces a sequential palette into equal steps of Lab lightness. */
  evenLightness?: boolean;
  /** The colour of missing cells. Default: transparent when bare, otherwise a faint grey. */
  missing?: string;
  /** A colour of their own for cells that are exactly 0. */
  zero?: string;
  /** A colour of their own for cells below the domain. */
  under?: string;
  /** A colour of their own for cells above the domain. */
  over?: string;
  /**
   * How cells that share a pixel combine, before colouring. Default "max", so that a spike stays
   * visible; "extreme" on a diverging scale and "first" on a modulo scale.
   */
  reduce?: Reduction;
  /** Leaves that triangle unpainted and out of the fit. The diagonal stays. */
  mask?: Mask;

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
  /** A quieter line under the heading. */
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
  tracks?: readonly Track[];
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

  /** How SVG and PDF hold the cells. Default: "shapes" for up to 10,000 runs of one colour, then "image". */
  svgCells?: "shapes" | "image";
  /** Font files for `toPNG` and `toPDF` to use for characters that the shipped font lacks. */
  fonts?: readonly string[];
}

/** One cell of a grid. */
export interface CellValue {
  row: number;
  column: number;
  /** The raw value, or null if it is missing. */
  value: number | bigint | null;
  /** The value's level, or null if it is missing. */
  level: number | null;
  rowLabel?: string;
  columnLabel?: string;
  /** The name of its category, in a grid of categories. */
  category?: string;
}

interface FitPer {
  /** Fits each row, or each column, on its own. */
  per?: "row" | "column";
}

/** What the legend shows, and where. */
export interface LegendOptions {
  /** Names the values, such as "Rainfall, mm". */
  title?: string;
  /** Default "right", or "bottom" where the picture is low or narrow. */
  position?: "right" | "bottom";
  /** Default "classed" when at most 12 levels can hold a value, otherwise "continuous". */
  type?: "continuous" | "classed";
  /** Adds bars that show how the cells fill the levels. */
  histogram?: boolean;
  /** Paints the legend and nothing else, to stand beside panels that share a scale. */
  alone?: boolean;
  /** A fixed depth in CSS pixels, so that the plots of several panels line up. */
  size?: number;
}

/** A theme of your own. The quieter tones are mixed from `text` and `background`. */
export interface Theme {
  /** The theme that fills in what is not given. Default: the one that suits `background`. */
  base?: "light" | "dark";
  /** A CSS colour, which may be "transparent". */
  background?: string;
  /** A CSS colour. */
  text?: string;
  /** A CSS font-family list. */
  font?: string;
  /** The size of the ticks' text in CSS pixels, which all other text follows. Default 11. */
  fontSize?: number;
}
