export type { Blend } from "./color/blend.ts";
export type { PaletteName } from "./color/named-palettes.ts";
export {
  type CategoryColors,
  palette,
  type Palette,
  type PaletteOptions,
} from "./color/palette.ts";
export type { PaletteStop } from "./color/stops.ts";
export type { Theme } from "./color/theme.ts";
export {
  type Colormap,
  colormap,
  type ColormapOptions,
  type ColorStop,
  restoreColormap,
} from "./colormap/colormap.ts";
export { fitScale, rankScales } from "./colormap/fit-scale.ts";
export type { FitData } from "./colormap/grids-of.ts";
export type { ColorOptions } from "./colormap/options.ts";
export type { RgbaOptions } from "./colormap/rgba-bytes.ts";
export type { SavedColormap } from "./colormap/saved.ts";
export { type ContourOptions, contours } from "./contour/contours.ts";
export { type ErrorCode, FairheatError } from "./error/fairheat-error.ts";
export type { Annotation, AxisPosition } from "./figure/annotation/annotation.ts";
export type {
  CustomTrack,
  Layer,
  LayerBox,
  LayerMark,
  LayerPath,
  LayerPlot,
  LayerRect,
  LayerText,
  TrackStrip,
} from "./figure/layer/layer.ts";
export type { CellValue, Encoding, HeatmapOptions, LegendOptions } from "./figure/options.ts";
export type { Axis } from "./grid/axis.ts";
export type { Mask } from "./grid/blank.ts";
export type { Grid, GridInput } from "./grid/grid.ts";
export type { Source, SourceWindow } from "./grid/source.ts";
export type { Track, TrackValue } from "./grid/track.ts";
export * from "./shape/index.ts";
export * from "./shape/matrix/index.ts";
export type { NumberArray, Value, Values } from "./kernel/arrays.ts";
export type { Reduction } from "./kernel/reduce/reduce.ts";
export { type CanvasContext, draw } from "./render/draw.ts";
export { type Pixels, toPixels } from "./render/to-pixels.ts";
export { toSVG } from "./render/to-svg.ts";
export * from "./scale/index.ts";
export type { Messages } from "./text/messages.ts";
export { toTable } from "./render/to-table.ts";
