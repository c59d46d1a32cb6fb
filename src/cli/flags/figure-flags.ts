import type { Option } from "commander";
import { BLENDS } from "../../color/blend.ts";
import type { Palette } from "../../color/palette.ts";
import type { Theme } from "../../color/theme.ts";
import { contours } from "../../contour/contours.ts";
import type { HeatmapOptions, LegendOptions } from "../../figure/options.ts";
import { type AxisFlags, axisFlags, axisOptions } from "./axis-flags.ts";
import { choice, collect, flag, given, group, list, number, numbers, pairs, pick } from "./flag.ts";
import { type MarkFlags, markFlags, markOptions } from "./mark-flags.ts";
import type { ReadFlags } from "./read-flags.ts";

/** The flags that are renderer options under the same name. */
const SAME_NAME = [
  "reverse",
  "evenLightness",
  "blend",
  "missing",
  "zero",
  "under",
  "over",
  "reduce",
  "width",
  "height",
  "pixelRatio",
  "bare",
  "square",
  "gap",
  "radius",
  "title",
  "subtitle",
  "description",
  "cellLabels",
  "svgCells",
  "mask",
  "diagonal",
  "sizeBy",
  "opacityBy",
  "shape",
  "locale",
] as const;

export interface FigureFlags
  extends Pick<HeatmapOptions, (typeof SAME_NAME)[number]>, AxisFlags, MarkFlags {
  per?: "row" | "column" | "panel";
  panelColumns?: number;
  contours?: number[] | true;
  palette?: string;
  reverseAuto?: boolean;
  cellSize?: number[];
  flipY?: boolean;
  valueFormat?: string;
  legend?: boolean;
  legendTitle?: string;
  legendPosition?: LegendOptions["position"];
  legendType?: LegendOptions["type"];
  legendTicks?: LegendOptions["ticks"];
  legendLabels?: string[];
  legendOnly?: boolean;
  histogram?: boolean;
  theme?: Theme["base"];
  background?: string;
  textColor?: string;
  fontFamily?: string;
  fontFile?: string[];
  fontSize?: number;
  message?: Record<string, string>;
  legendSize?: number;
}

export function figureFlags(): Option[] {
  return [
    ...group("Scale", [
      choice("--per <line>", "fit each one on its own", ["row", "column", "panel"]),
    ]),
    ...group("Colour", [
      flag(
        "--palette <name>",
        'such as magma; "white,gold 20%,red" to blend; 0:white,250:gold at values; or ok=green,down=red',
      ),
      flag("--reverse", "run the palette from its end to its start"),
      flag(
        "--reverse-auto",
        "start the palette at the end that is nearer the background",
      ).conflicts("reverse"),
      choice("--blend <space>", "how a list of colours is blended", BLENDS),
      flag("--even-lightness", "respace the palette into equal steps of lightness"),
      flag("--missing <colour>", "the colour of missing cells"),
      flag("--zero <colour>", "a colour for cells that are exactly 0"),
      flag("--under <colour>", "a colour for cells below the domain"),
      flag("--over <colour>", "a colour for cells above the domain"),
      choice("--theme <name>", "the colours around the cells", ["light", "dark"]),
      flag("--background <colour>", "a CSS colour, or transparent"),
      flag("--text-color <colour>", "a CSS colour"),
    ]),
    ...group("Size and cells", [
      flag("--width <pixels>", "the whole picture's width", number),
      flag("--height <pixels>", "the whole picture's height", number),
      flag("--pixel-ratio <ratio>", "device pixels per pixel, such as 2", number),
      flag("--bare", "cells only; one pixel per cell unless a size is given"),
      flag("--cell-size <w[,h]>", "a fixed size for each cell", numbers),
      flag("--square", "keep cells square"),
      flag("--gap <pixels>", "the space between cells", number),
      flag("--radius <pixels>", "round the cells' corners", number),
      choice("--mask <triangle>", "leave it unpainted and out of the fit", ["upper", "lower"]),
      flag("--diagonal", "paint the diagonal (the default)").hideHelp(),
      flag("--no-diagonal", "leave the diagonal unpainted and out of the fit"),
      flag("--size-by <extra>", "each mark's area follows this extra, or value"),
      flag("--opacity-by <extra>", "each cell's opacity follows this extra, or value"),
      choice("--shape <name>", "the shape of each cell's mark", ["square", "circle"]),
      flag(
        "--contours [a,b,...]",
        "draw labelled lines at these values, or at round ones",
        numbers,
      ),
      flag("--panel-columns <count>", "how many panels stand side by side", number),
      flag("--flip-y", "put the first row at the bottom"),
      flag(
        "--reduce <name>",
        "how cells that share a pixel combine: max, min, mean, extreme, first",
      ),
      choice("--svg-cells <kind>", "how SVG and PDF hold the cells", ["shapes", "image"]),
    ]),
    ...group("Text", [
      flag("--title <text>", "the heading"),
      flag("--subtitle <text>", "a quieter line under the heading"),
      flag("--description <text>", "what a screen reader says of the picture"),
      flag("--cell-labels", "write each value in its cell where it fits"),
      flag("--no-cell-labels", "write no values in cells"),
      flag("--value-format <specifier>", "a d3-format specifier for values, such as .1%"),
      flag("--font-family <list>", "a CSS font-family list"),
      flag("--font-size <pixels>", "the ticks' size, which the rest follows", number),
      flag("--font-file <file>", "PNG and PDF: a font for more scripts; repeatable", collect),
      flag("--locale <tag>", "the language of numbers and dates, such as de"),
      flag("--message <name=text>", "your words for a fixed phrase; repeatable", pairs),
    ]),
    ...axisFlags(),
    ...markFlags(),
    ...group("Legend", [
      flag("--legend-title <text>", "the name of the value column by default"),
      choice("--legend-position <side>", "where it goes", ["right", "bottom"]),
      choice("--legend-type <kind>", "a ramp or swatches", ["continuous", "classed"]),
      flag(
        "--legend-ticks <a,b,...>",
        "values to label, each with optional words: 0,250=SLO",
        ticks,
      ),
      flag("--legend-labels <a,b,...>", "a name for each class", list),
      flag("--legend-size <pixels>", "a fixed depth, so that pictures line up", number),
      flag("--histogram", "show how the cells fill the levels"),
      flag("--legend-only", "paint the legend and nothing else").conflicts("legend"),
      flag("--no-legend", "leave out the legend"),
    ]),
  ];
}

/** Every renderer option but the scale. */
export function figureOptions(flags: FigureFlags & ReadFlags): HeatmapOptions {
  const { cellSize, theme, background, textColor, fontFamily, fontSize } = flags;
  const own = given({ background, text: textColor, font: fontFamily, fontSize });
  const legend = given({
    title: flags.legendTitle,
    position: flags.legendPosition,
    type: flags.legendType,
    ticks: flags.legendTicks,
    labels: flags.legendLabels,
    histogram: flags.histogram,
    size: flags.legendSize,
    alone: flags.legendOnly,
  });
  return given<HeatmapOptions>({
    ...pick(flags, SAME_NAME),
    layers: flags.contours && [
      contours({ levels: flags.contours === true ? undefined : flags.contours }),
    ],
    reverse: flags.reverseAuto ? "auto" : flags.reverse,
    palette: flags.palette === undefined ? undefined : toPalette(flags.palette),
    cellSize: cellSize?.length === 1 ? cellSize[0] : (cellSize as [number, number] | undefined),
    origin: flags.flipY ? "bottom" : undefined,
    format: flags.valueFormat,
    fonts: flags.fontFile,
    messages: flags.message,
    ...markOptions(flags),
    theme: Object.keys(own).length > 0 ? given({ base: theme, ...own }) : theme,
    xAxis: axisOptions("x", flags),
    yAxis: axisOptions("y", flags),
    legend: flags.legend !== false && legend,
  });
}

function toPalette(text: string): HeatmapOptions["palette"] {
  if (text.includes("=")) return pairs(text);
  // The commas inside rgb(0, 0, 0) do not separate colours.
  const colors = text.split(/,(?![^(]*\))/).map((color) => color.trim());
  if (colors.every((color) => color.includes(":"))) {
    return colors
      .map((stop) => stop.split(":"))
      .map(([at, color]) => ({ at: at.trim() ? Number(at) : NaN, color: color.trim() }));
  }
  return colors.length > 1 ? colors : (text.toLowerCase() as Palette);
}

function ticks(text: string): LegendOptions["ticks"] {
  return list(text).map((tick) => {
    const [at, ...words] = tick.split("=");
    return words.length > 0 ? { at: number(at), label: words.join("=") } : number(at);
  });
}
