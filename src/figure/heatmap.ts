import type { ColorResolver } from "../color/rgba.ts";
import { TRANSPARENT } from "../color/rgba.ts";
import { type DenseGrid, denseGrid } from "../grid/dense-grid.ts";
import type { Axis } from "../grid/axis.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Reduction } from "../kernel/reduce.ts";
import { type Locale, resolveLocale } from "../text/locale.ts";
import { checkOptions, mergeAxis } from "./check-options.ts";
import { type Coloring, makeColoring } from "./color/coloring.ts";
import { fitGrid, type Fitted } from "./color/fit-grid.ts";
import { type LegendKey, legendKey } from "./legend/legend-key.ts";
import { brief, customFormat, exact, type Format } from "../text/number-format.ts";
import type { HeatmapOptions, LegendOptions } from "./options.ts";
import { resolveTheme, type Tones } from "./theme.ts";

/** All that can be known of a picture before its size: a live view keeps it while zooming. */
export interface Heatmap {
  grid: DenseGrid;
  options: HeatmapOptions;
  fitted: Fitted;
  coloring: Coloring;
  reduce: Reduction;
  tones: Tones;
  locale: Locale;
  xAxis?: Axis;
  yAxis?: Axis;
  format?: Format;
  legend?: LegendOptions & { key: LegendKey };
  hasData: boolean;
}

const DEFAULT_REDUCTIONS: Record<string, Reduction> = { diverging: "extreme", modulo: "first" };

/** Checks a grid and its options, fits the scale and settles the colours. */
export function prepare(
  input: GridInput,
  options: HeatmapOptions,
  resolve?: ColorResolver,
): Heatmap {
  checkOptions(options);
  const grid = denseGrid(input);
  const { bare, legend = true } = options;
  const tones = resolveTheme(options.theme, resolve);
  const fitted = fitGrid(grid, options);
  const coloring = makeColoring(fitted, options, bare ? TRANSPARENT : tones.missing, resolve);
  const { min, max, hasInfinite } = fitted.range;
  const heatmap: Heatmap = {
    grid,
    options,
    fitted,
    coloring,
    reduce: options.reduce ?? DEFAULT_REDUCTIONS[fitted.type] ?? "max",
    tones,
    locale: resolveLocale(options),
    xAxis: mergeAxis("xAxis", grid.xAxis, options.xAxis),
    yAxis: mergeAxis("yAxis", grid.yAxis, options.yAxis),
    format: customFormat("format", options.format),
    hasData: min <= max || hasInfinite,
  };
  const wanted = legend === true ? {} : legend;
  if (bare || !wanted || !(heatmap.hasData || wanted.alone)) return heatmap;
  return { ...heatmap, legend: { ...wanted, key: legendKey(grid, fitted, coloring, wanted) } };
}

/** What a screen reader says of the picture. */
export function describe({ grid, options, fitted, format, hasData }: Heatmap): string {
  if (options.description !== undefined) return options.description;
  const count = (n: number, noun: string): string => `${exact(n)} ${noun}${n === 1 ? "" : "s"}`;
  const shape = `Heatmap of ${count(grid.height, "row")} by ${count(grid.width, "column")}`;
  const { min, max } = fitted.range;
  if (!hasData) return `${shape}, with no data.`;
  if (fitted.per) return `${shape}, with a ${fitted.type} colour scale for each ${fitted.per}.`;
  const say = format ?? ((value: number): string => brief(value, 6));
  const values = min <= max ? ` Values run from ${say(min)} to ${say(max)}.` : "";
  return `${shape}, on a ${fitted.type} colour scale.${values}`;
}
