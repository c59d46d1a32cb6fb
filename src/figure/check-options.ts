import { check, checkKeys, checkName, isRecord } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import type { Axis } from "../grid/axis.ts";
import { REDUCTIONS } from "../kernel/reduce.ts";
import type { HeatmapOptions, LegendOptions, Theme } from "./options.ts";

/** The year 10000, in epoch milliseconds. */
const LAST_TIME = 2.534e14;

type Rule = (name: string, value: unknown) => void;
type Rules<Options> = Record<keyof Options, Rule>;

const is =
  (wanted: string, test: (value: unknown) => boolean): Rule =>
  (name, value) =>
    check(test(value), name, wanted, value);
const oneOf =
  (...names: readonly string[]): Rule =>
  (name, value) =>
    checkName(name, value, names);

const isText = (value: unknown): boolean => typeof value === "string";
const isPositive = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;
const isPoint = (value: unknown): boolean =>
  Number.isFinite(value instanceof Date ? +value : value);
const isTick = (tick: unknown): boolean =>
  isRecord(tick) && Number.isFinite(tick.at) && isText(tick.label);
const isList = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);
const isPair = (value: unknown, test: (item: unknown) => boolean): boolean =>
  isList(value, test) && value.length === 2;

const text = is("text", isText);
const flag = is("true or false", (value) => typeof value === "boolean");
const size = is("a number above 0", isPositive);
const length = is("a number of 0 or more", (value) => value === 0 || isPositive(value));
const format = is(
  "a d3-format specifier or a function",
  (value) => isText(value) || typeof value === "function",
);
const checkedWhereUsed: Rule = () => {};
const themeName = oneOf("light", "dark");

const AXIS: Rules<Axis> = {
  title: text,
  extent: is("two numbers or dates", (value) => isPair(value, isPoint)),
  type: oneOf("linear", "log", "symlog", "time"),
  timeZone: text,
  dateLabels: flag,
  edges: checkedWhereUsed,
  starts: checkedWhereUsed,
  step: checkedWhereUsed,
  groups: checkedWhereUsed,
  tree: checkedWhereUsed,
  position: checkedWhereUsed,
  size: checkedWhereUsed,
  ticks: is("an array of { at, label }", (value) => isList(value, isTick)),
  format,
};

const LEGEND: Rules<LegendOptions> = {
  title: text,
  position: oneOf("right", "bottom"),
  type: oneOf("continuous", "classed"),
  histogram: flag,
  alone: flag,
};

const THEME: Rules<Theme> = { base: themeName, background: text, text, font: text };

const axis: Rule = (name, value) => value === false || checkAll(name, value, AXIS);

const HEATMAP: Rules<HeatmapOptions> = {
  scale: checkedWhereUsed,
  palette: checkedWhereUsed,
  reverse: flag,
  evenLightness: flag,
  missing: text,
  zero: text,
  under: text,
  over: text,
  reduce: oneOf(...REDUCTIONS),
  width: size,
  height: size,
  pixelRatio: size,
  bare: flag,
  cellSize: is(
    "a number above 0, or two",
    (value) => isPositive(value) || isPair(value, isPositive),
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
  legend: (name, value) => typeof value === "boolean" || checkAll(name, value, LEGEND),
  cellLabels: flag,
  locale: checkedWhereUsed,
  messages: checkedWhereUsed,
  format,
  theme: (name, value) => (isText(value) ? themeName(name, value) : checkAll(name, value, THEME)),
  svgCells: oneOf("shapes", "image"),
  fonts: is("an array of file paths", (value) => isList(value, isText)),
};

/** Refuses unknown options and values of the wrong kind. */
export function checkOptions(options: HeatmapOptions): void {
  checkAll("heatmap", options, HEATMAP, "");
  if (options.cellSize && (options.width || options.height)) {
    const message = "cellSize decides the picture's size. Leave out width and height, or cellSize.";
    throw new FairheatError("option", message);
  }
}

/** The grid's own description of an axis under the caller's, or undefined if it is turned off. */
export function mergeAxis(
  name: string,
  own: Axis = {},
  given: Axis | false = {},
): Axis | undefined {
  if (given === false) return undefined;
  checkAll(`grid.${name}`, own, AXIS);
  const overrides = Object.entries(given).filter(([, value]) => value !== undefined);
  const merged: Axis = { ...own, ...Object.fromEntries(overrides) };
  const { extent, type } = merged;
  if (type) check(extent !== undefined, `${name}.extent`, `given on a ${type} axis`, extent);
  if (extent && type === "log") {
    check(+extent[0] > 0 && +extent[1] > 0, `${name}.extent`, "above 0 on a log axis", extent);
  }
  if (extent && type === "time") {
    const isInRange = extent.every((time) => Math.abs(+time) < LAST_TIME);
    check(isInRange, `${name}.extent`, "dates or epoch milliseconds", extent);
  }
  return extent?.[0] instanceof Date ? { type: "time", ...merged } : merged;
}

function checkAll(
  owner: string,
  options: unknown,
  rules: Record<string, Rule>,
  prefix = `${owner}.`,
): void {
  checkKeys(owner, options, Object.keys(rules));
  for (const [key, value] of Object.entries(options as object)) {
    if (value !== undefined) rules[key](prefix + key, value);
  }
}
