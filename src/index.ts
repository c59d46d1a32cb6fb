export type { PaletteName } from "./color/named-palettes.ts";
export {
  type CategoryColors,
  palette,
  type Palette,
  type PaletteOptions,
} from "./color/palette.ts";
export { type ErrorCode, FairheatError } from "./error/fairheat-error.ts";
export { fitScale, rankScales } from "./figure/color/fit-scale.ts";
export type { Annotation } from "./figure/annotation/annotation.ts";
export type { HeatmapOptions, LegendOptions, Theme } from "./figure/options.ts";
export type { Axis } from "./grid/axis.ts";
export type { Grid, GridInput } from "./grid/grid.ts";
export type { Source, SourceWindow } from "./grid/source.ts";
export type { Track } from "./grid/track.ts";
export * from "./shape/index.ts";
export * from "./shape/matrix/index.ts";
export type { Values } from "./kernel/arrays.ts";
export { type CanvasContext, draw } from "./render/draw.ts";
export { type Pixels, toPixels } from "./render/to-pixels.ts";
export { toSVG } from "./render/to-svg.ts";
export * from "./scale/index.ts";
export type { Messages } from "./text/messages.ts";
