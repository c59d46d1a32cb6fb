import { checkTheme } from "../color/theme.ts";
import { COLOR_RULES } from "../colormap/options.ts";
import { checkColormapAlone } from "../colormap/picture-coloring.ts";
import { isRecord } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import * as rule from "../error/rules.ts";
import { checkAxis } from "../grid/check/check-axis.ts";
import { checkTracks } from "../grid/check/check-tracks.ts";
import { checkAnnotations } from "./annotation/locate.ts";
import type { HeatmapOptions, LegendOptions } from "./options.ts";

const { checkedWhereUsed, finite, flag, is, length, oneOf, shaped, size, text } = rule;

const legendTick: rule.Rule = (name, tick) =>
  (isRecord(tick) ? rule.complete({ at: finite, label: text }) : finite)(name, tick);

const magnitudes = is(
  "two rising numbers of 0 or more",
  (value) =>
    rule.isPair(value, Number.isFinite) && (([lo, hi]) => lo >= 0 && lo < hi)(value as number[]),
);

const encoding: rule.Rule = (name, value) =>
  (isRecord(value) ? rule.complete({ extra: text, domain: magnitudes }, ["domain"]) : text)(
    name,
    value,
  );

const LEGEND: rule.Rules<LegendOptions> = {
  title: text,
  position: oneOf("right", "bottom"),
  type: oneOf("continuous", "classed"),
  ticks: rule.listOf(legendTick),
  labels: rule.listOf(text),
  histogram: flag,
  alone: flag,
  size,
};

const axis: rule.Rule = (name, value) => value === false || checkAxis(name, value);

const HEATMAP: rule.Rules<HeatmapOptions> = {
  ...COLOR_RULES,
  colormap: checkedWhereUsed,
  mask: oneOf("upper", "lower"),
  diagonal: flag,
  sizeBy: encoding,
  opacityBy: encoding,
  shape: oneOf("square", "circle"),
  layers: rule.listOf(rule.callback),
  width: size,
  height: size,
  // Lengths are divided by it, so one near 0 would make them infinite.
  pixelRatio: is("a number above 0", (value) => rule.isPositive(value) && Number(value) > 1e-12),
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
  theme: checkTheme,
  svgCells: oneOf("shapes", "image"),
  fonts: is("an array of file paths", (value) => rule.isList(value, rule.isText)),
};

/** Refuses unknown options and values of the wrong kind. */
export function checkOptions(options: HeatmapOptions): void {
  shaped(HEATMAP, "")("heatmap", options);
  checkColormapAlone(options);
  if (options.cellSize && (options.width || options.height)) {
    const message = "cellSize decides the picture's size. Leave out width and height, or cellSize.";
    throw new FairheatError("option", message);
  }
}
