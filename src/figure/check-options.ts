import { FairheatError } from "../error/fairheat-error.ts";
import * as rule from "../error/rules.ts";
import { checkAxis } from "../grid/check/check-axis.ts";
import { checkTracks } from "../grid/check/check-tracks.ts";
import { REDUCTIONS } from "../kernel/reduce/reduce.ts";
import { checkAnnotations } from "./annotation/locate.ts";
import type { HeatmapOptions, LegendOptions, Theme } from "./options.ts";

const { checkedWhereUsed, flag, is, length, oneOf, shaped, size, text } = rule;
const themeName = oneOf("light", "dark");

const LEGEND: rule.Rules<LegendOptions> = {
  title: text,
  position: oneOf("right", "bottom"),
  type: oneOf("continuous", "classed"),
  histogram: flag,
  alone: flag,
  size,
};

const THEME: rule.Rules<Theme> = {
  base: themeName,
  background: text,
  text,
  font: text,
  fontSize: size,
};

const axis: rule.Rule = (name, value) => value === false || checkAxis(name, value);

const HEATMAP: rule.Rules<HeatmapOptions> = {
  scale: checkedWhereUsed,
  palette: checkedWhereUsed,
  reverse: flag,
  evenLightness: flag,
  missing: text,
  zero: text,
  under: text,
  over: text,
  reduce: oneOf(...REDUCTIONS),
  mask: oneOf("upper", "lower"),
  width: size,
  height: size,
  pixelRatio: size,
  bare: flag,
  cellSize: is(
    "a number above 0, or two",
    (value) => rule.isPositive(value) || rule.isPair(value, rule.isPositive),
  ),
  square: flag,
  gap: length,
  radius: length,
  origin: oneOf("top", "bottom"),
  title: text,
  subtitle: text,
  description: text,
  xAxis: axis,
  yAxis: axis,
  legend: (name, value) => typeof value === "boolean" || shaped(LEGEND)(name, value),
  annotations: checkAnnotations,
  tracks: checkTracks,
  cellLabels: is("true, false or a function", (value) =>
    ["boolean", "function"].includes(typeof value),
  ),
  locale: checkedWhereUsed,
  messages: checkedWhereUsed,
  format: rule.format,
  theme: (name, value) => (rule.isText(value) ? themeName : shaped(THEME))(name, value),
  svgCells: oneOf("shapes", "image"),
  fonts: is("an array of file paths", (value) => rule.isList(value, rule.isText)),
};

/** Refuses unknown options and values of the wrong kind. */
export function checkOptions(options: HeatmapOptions): void {
  shaped(HEATMAP, "")("heatmap", options);
  if (options.cellSize && (options.width || options.height)) {
    const message = "cellSize decides the picture's size. Leave out width and height, or cellSize.";
    throw new FairheatError("option", message);
  }
}
